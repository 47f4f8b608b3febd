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
            var fit = Complete(result.Fit, data, options, plan, withParameters: false, loop with { Progress = null });
            var added = fit.Remarks.Skip(result.Fit.Remarks.Count);
            return candidate with { Result = result with { Fit = fit, Remarks = [.. result.Remarks, .. added] } };
        }
    }

    private static FitResult Complete(
        FitResult fit, DataSample data, AnalysisOptions options, IntervalPlan? plan, bool withParameters, ReplicateLoop loop)
    {
        var finder = IntervalFinder.For(fit, data, plan, loop);
        var parameters = fit.Parameters;
        if (withParameters && finder is not null)
            parameters = [.. parameters.Select((each, index) => each.IsFixed ? each : each with { Limits = finder.Of(index) })];
        DerivedEstimate[] derived = [.. Question.In(options).Select(Answer)];

        List<Phrase> notes = [.. finder?.Notes ?? []];
        var done = finder?.Plan ?? plan;
        if (done is { HasEnoughReplicates: false })
            notes.Add($"Intervals at this level need at least {Text.Exact(done.NeededReplicates)} replicates, so none is given.");
        if (derived.Length > 0)
            notes.AddRange(QuestionChecks.Notes(data, options));
        return fit with
        {
            Parameters = parameters,
            Derived = derived,
            IntervalPlan = done is { HasEnoughReplicates: true } ? done : null,
            Remarks = [.. fit.Remarks, .. Note.All(NoteKind.Interval, notes)],
        };

        DerivedEstimate Answer(Question question) =>
            new(question.Kind, question.At, question.Answer(Population.Of(fit, data))) { Limits = finder?.Of(question) };
    }
}
