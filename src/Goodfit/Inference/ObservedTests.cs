namespace Goodfit;

/// <summary>A family fitted to one sample, and each test's statistic on it or the reason why it has none.</summary>
/// <param name="Fitted">The fit.</param>
/// <param name="Outcomes">One for each test that was asked for, without p-values.</param>
/// <param name="Notes">On the fit and the statistics.</param>
internal sealed record ObservedTests(FittedData Fitted, IReadOnlyList<TestOutcome> Outcomes, IReadOnlyList<Note> Notes)
{
    public IEnumerable<TestOutcome> Running => Outcomes.Where(outcome => outcome.Reason is null);

    /// <exception cref="InvalidInputException">The family cannot be fitted, or none of the tests can run.</exception>
    public static ObservedTests Create(DataSample data, Family family, AnalysisOptions options)
    {
        var model = FittedData.ModelFor(data, family, options);
        var tests = options.Tests ?? DefaultTests.For(model);
        TestOutcome[] outcomes = [.. tests.Select(test => new TestOutcome(test) { Reason = Obstacle(test, model) })];
        RequireAny(outcomes);

        int[] suited = [.. Enumerable.Range(0, outcomes.Length).Where(index => outcomes[index].Reason is null)];
        var fitted = FittedData.Create(data, model, [.. suited.Select(index => tests[index])], options);
        if (fitted.Outcome.Succeeded && WhyUntestable(fitted, options) is { } why)
            return Untestable(fitted, outcomes, why);
        var statistics = new double[suited.Length];
        fitted.Workspace.Compute(statistics);
        for (int i = 0; i < suited.Length; i++)
            outcomes[suited[i]] = Observe(tests[suited[i]], statistics[i], fitted, fitted.Workspace.Explain(i, options.Alpha));
        RequireAny(outcomes);

        var infinite = outcomes.Where(outcome => outcome.Statistic is { } value && double.IsInfinity(value));
        return new ObservedTests(fitted, outcomes, [.. fitted.Result.Remarks, .. infinite.Select(OnInfinite)]);
    }

    private static Phrase? WhyUntestable(FittedData fitted, AnalysisOptions options)
    {
        var model = fitted.Result.Model;
        if (model.Family.Kind == DataKind.Continuous && Rounding.IsTooCoarseToTest(fitted.Data, options))
            return "The data have only two values, one step apart, so they show no shape. Record them more finely.";
        return fitted.Workspace.IsTestable
            ? null
            : $"A test of {model.Family} needs at least {model.LeastPlaces} values or intervals that the data tell apart, "
                + "and they have fewer.";
    }

    private static ObservedTests Untestable(FittedData fitted, TestOutcome[] outcomes, Phrase reason)
    {
        var note = new Note(NoteKind.PValue, reason) { Caveat = "The data tell too few values apart." };
        var skipped = outcomes.Select(each => each with { Reason = each.Reason ?? $"{each.Id} has nothing left to test." });
        return new ObservedTests(fitted, [.. skipped], [.. fitted.Result.Remarks, note]);
    }

    private static Phrase? Obstacle(Statistic test, Model model)
    {
        if (!test.Suits(model.Family))
            return $"{test.Id} is not a test of {model.Family.Name}.";
        return model.Count < test.LeastCount ? $"{test.Id} needs at least {test.LeastCount} values." : test.Obstacle(model);
    }

    private static void RequireAny(TestOutcome[] outcomes)
    {
        if (Array.TrueForAll(outcomes, outcome => outcome.Reason is not null))
        {
            throw new InvalidInputException("No test can run. " + Phrase.Join(outcomes.Take(3).Select(outcome => outcome.Reason))
                + " Choose other tests, or leave them out for the family's defaults.");
        }
    }

    private static TestOutcome Observe(Statistic test, double statistic, FittedData fitted, Explanation? explanation)
    {
        var outcome = new TestOutcome(test);
        if (double.IsNaN(statistic))
            return outcome with { Reason = $"{test.Id} is not defined for these data." };

        // Where the density is positive, a value on the edge is no more evidence against the law than one just inside it.
        bool isPossible = fitted.Result.LogLikelihood > double.NegativeInfinity;
        if (double.IsInfinity(statistic) && isPossible && fitted.Workspace.ValueOnEdge is { } value)
        {
            return outcome with
            {
                Reason = $"{test.Id} cannot take the value {Text.Exact(value)}, at the very end of the law's range. "
                    + "If the data were rounded, give the step with " + Remedies.Resolution() + ".",
            };
        }

        string words = $"{explanation?.Words} {Untested(test, fitted.Result.Family)}".Trim();
        return outcome with
        {
            Statistic = statistic,
            Details = explanation?.Details ?? outcome.Details,
            Interpretation = words.Length > 0 ? words : null,
        };
    }

    private static string? Untested(Statistic test, Family family)
    {
        if (!test.SeesShapeAlone || family.Kernel is not { } kernel)
            return null;
        var unseen = kernel.Parameters.Where((parameter, i) => parameter.Role != Role.Shape && !family.Free.Contains(i));
        string names = Text.List(unseen.Select(parameter => parameter.Name));
        return names.Length == 0 ? null : $"This test sees the shape alone, not whether the fixed {names} can be right.";
    }

    private static Note OnInfinite(TestOutcome outcome) => new(
        NoteKind.PValue,
        $"The {outcome.Id} statistic is infinite: a value lies where the law has no probability, or too little to compute.");
}
