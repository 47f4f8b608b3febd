namespace Goodfit;

/// <summary>Completes a fit or a comparison with the answers to the user's questions, and with confidence intervals.</summary>
internal static class Intervals
{
    public static FitResult AddTo(FitResult fit, DataSample data, AnalysisOptions options, ReplicateLoop loop) =>
        Complete(fit, data, options, IntervalPlan.For(fit, data, options), withParameters: true, loop);

    /// <summary>Every fitted family gets its answers, and those that are worth showing get intervals for them.</summary>
    public static Comparison AddTo(Comparison comparison, DataSample data, AnalysisOptions options, ReplicateLoop loop)
    {
        if (!Question.In(options).Any())
            return comparison;
        var shown = comparison.Answering;
        return new Comparison([.. comparison.Candidates.Select(WithAnswers)]);

        Candidate WithAnswers(Candidate candidate)
        {
            if (candidate.Result is not { } result)
                return candidate;
            var plan = shown.Contains(result) ? IntervalPlan.For(result.Fit, data, options) : null;

            // A survey has many flexible rivals, whose simulated cutoffs are dear. A cheaper cutoff would not cover.
            bool isAside = result != comparison.Leading && !comparison.Recommendation.IsFavoured(candidate);
            if (isAside && plan?.Method == IntervalMethod.SimulatedRatio)
                plan = null;

            // Figures of different populations could not be compared.
            var alike = result.Fit with { DescribesRecorded = comparison.Leading.Fit.DescribesRecorded };
            var fit = Complete(alike, data, options, plan, withParameters: false, loop with { Progress = null });

            // Without a recommendation no figure is shown, so none needs a note.
            var added = shown.Count == 0 ? [] : fit.Remarks.Skip(result.Fit.Remarks.Count);
            return candidate with { Result = result with { Fit = fit, Remarks = [.. result.Remarks, .. added] } };
        }
    }

    private static FitResult Complete(
        FitResult fit, DataSample data, AnalysisOptions options, IntervalPlan? plan, bool withParameters, ReplicateLoop loop)
    {
        var finder = IntervalFinder.For(fit, data, plan, loop);
        var questions = Question.In(options, fit.Family).ToList();
        ParameterEstimate[] parameters = [.. fit.Parameters];

        // The refits have reported their own progress, and are all the work there is.
        var progress = finder is RatioIntervals ? loop.Progress : null;
        double steps = parameters.Length + questions.Count;
        for (int index = 0; index < parameters.Length && withParameters; index++)
        {
            if (!parameters[index].IsFixed)
                parameters[index] = parameters[index] with { Limits = finder?.Of(index) };
            progress?.Report((index + 1) / steps);
        }
        int finished = parameters.Length;
        var derived = new Answers(fit, finder, options).To(questions, loop, () => progress?.Report(++finished / steps));

        List<Phrase> notes = [.. finder?.Notes ?? []];
        bool wantsIntervals = withParameters && options.Replicates != 0 && fit.FreeParameters > 0;
        if (wantsIntervals && fit.Family.Definition.WhyNoIntervals is { } why)
            notes.Add(why);
        var done = finder?.Plan ?? plan;
        if (done is { HasEnoughReplicates: false })
            notes.Add($"Intervals at this level need at least {Text.Exact(done.NeededReplicates)} replicates, so none is given.");
        if (OnOpenEnds(parameters) is { } onOpenEnds)
            notes.Add(onOpenEnds);
        if (derived.Exists(each => !double.IsFinite(each.Estimate)))
        {
            notes.Add("A figure that is infinite or undefined has no interval. For Pp and Ppk it means that the fitted quantiles "
                + "coincide, as when most values are zeros, or are too large to compute.");
        }
        if (derived.Count > 0)
            notes.AddRange(QuestionChecks.Notes(fit, options));
        return fit with
        {
            Parameters = parameters,
            Derived = derived,
            IntervalPlan = done is { HasEnoughReplicates: true } ? done : null,
            Remarks = [.. fit.Remarks, .. Note.All(NoteKind.Interval, notes)],
        };
    }

    private static string? OnOpenEnds(ParameterEstimate[] parameters)
    {
        var open = parameters.Where(each => each.IsLowerOpen || each.IsUpperOpen);
        string names = Text.List(open.Select(each => each.Name).Distinct());
        return names.Length == 0
            ? null
            : $"The interval is open for {names}: on that side the data rule out none of the values that the fit tries.";
    }
}
