namespace Goodfit;

/// <summary>Answers the user's questions from one fit, each with its interval and the data's own figure.</summary>
/// <param name="fit">The fit.</param>
/// <param name="finder">Null where there are no intervals.</param>
/// <param name="options">They ask the questions.</param>
internal sealed class Answers(FitResult fit, IntervalFinder? finder, AnalysisOptions options)
{
    public List<DerivedEstimate> To(IReadOnlyList<Question> questions, ReplicateLoop loop, Action afterEach)
    {
        // The indices come last.
        var indices = questions.Where(question => question is CapabilityQuestion).ToList();
        var source = indices.Count == 0 ? fit : CustomaryFigures.ForCapability(fit);
        if (ReferenceEquals(source, fit))
            return To(questions, afterEach);

        var plan = finder is null ? null : IntervalPlan.For(source, source.Data, options);
        var ofIndices = new Answers(source, IntervalFinder.For(source, source.Data, plan, loop with { Progress = null }), options);
        return [.. To([.. questions.Except(indices)], afterEach), .. ofIndices.To(indices, afterEach)];
    }

    private List<DerivedEstimate> To(IReadOnlyList<Question> questions, Action afterEach)
    {
        var limits = finder?.Of(questions, afterEach);
        var observed = questions.Count == 0 ? null : ObservedFigures.Of(fit, options.Alpha);
        return [.. questions.Select(Answer)];

        DerivedEstimate Answer(Question question, int index)
        {
            double estimate = CustomaryFigures.Estimate(question, fit);
            bool isOfRecorded = question.IsOfRecorded(Population.Of(fit, fit.Data));
            return new(question.Kind, question.At, estimate)
            {
                Limits = limits?[index]?.Holding(estimate),
                IsOfRecorded = isOfRecorded,
                Observed = isOfRecorded || fit.Data.Window == Interval.Real ? observed?.Answer(question) : null,
            };
        }
    }
}
