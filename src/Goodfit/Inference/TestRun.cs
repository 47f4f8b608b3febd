namespace Goodfit;

/// <summary>One family tested on one sample: which tests run, where each p-value comes from, and what to note.</summary>
internal sealed class TestRun
{
    private readonly AnalysisOptions options;
    private readonly DataSample data;
    private readonly FittedData fitted;
    private readonly TestOutcome[] outcomes;

    // The positions in outcomes of the tests that run.
    private readonly int[] running;
    private readonly List<string> notes;

    public TestRun(DataSample data, Family family, AnalysisOptions options)
    {
        this.data = data;
        this.options = options;
        var model = FittedData.Check(data, family);
        outcomes = [.. (options.Tests ?? DefaultTests.For(model))
            .Select(test => new TestOutcome(test) { Skipped = Obstacle(test, model) })];

        int[] candidates = Unskipped();
        fitted = FittedData.Create(data, family, [.. candidates.Select(index => outcomes[index].Test)], options);
        notes = [.. fitted.Result.Notes];
        var statistics = new double[candidates.Length];
        fitted.Workspace.Compute(statistics);
        for (int i = 0; i < candidates.Length; i++)
            outcomes[candidates[i]] = Observe(outcomes[candidates[i]], statistics[i], i);
        running = Unskipped();
    }

    public FitResult Fit => fitted.Result;

    private IReadOnlyList<Statistic> Tests => [.. running.Select(index => outcomes[index].Test)];

    public TestResult Finish(NullSimulator simulator, bool mayStopEarly, ReplicateLoop loop)
    {
        if (Fit.Resolution is null && Rounding.Warn(data, Tests) is { } warning)
            notes.Add(warning);

        // Only a comparison may stop early, and it has no place for the distance.
        if (!mayStopEarly)
            ModelDistance.AddTo(outcomes, fitted, data, options, loop, notes);
        if (fitted.Outcome.Status == FitStatus.OutsideSupport)
        {
            foreach (int index in running)
                outcomes[index] = outcomes[index] with { PValue = 0, Method = PValueMethod.Formula };
            return Result(0);
        }

        foreach (int index in running)
            outcomes[index] = outcomes[index] with { PValue = FormulaFor(outcomes[index]), Method = PValueMethod.Formula };
        bool large = Fit.Count > DefaultTests.LargeSample && options.PValues != PValuePolicy.Simulate && Fit.Resolution is null;
        bool standIn = large && data.Dimension <= NullSimulator.MostStandInColumns
            && Tests.All(test => test.LimitScale(Fit.Count) is not null);
        if (running.All(index => outcomes[index].PValue is not null)
            && (running.Length == 1 || options.PValues == PValuePolicy.Formula || (large && options.Replicates is null)))
        {
            return Bonferroni();
        }

        if (standIn)
        {
            notes.Add("To save time on so large a sample, the null distribution was simulated at "
                + $"n = {Text.Whole(NullSimulator.StandInCount)} and rescaled. Use --p-value simulate to simulate at full size.");
        }
        double[] observed = [.. running.Select(index => outcomes[index].Statistic.GetValueOrDefault())];
        var simulated = simulator.Simulate(
            Fit, Tests, standIn ? NullSimulator.StandInCount : Fit.Count, mayStopEarly ? observed : null, loop);
        return FromSimulation(simulated, observed) with { Simulation = new(simulated.Replicates, simulated.Failed, standIn) };
    }

    private static string? Obstacle(Statistic test, Model model) =>
        !test.Suits(model.Family) ? $"{test.Id} is not a test of {model.Family.Name}."
        : model.Count < test.LeastCount ? $"{test.Id} needs at least {test.LeastCount} values."
        : null;

    private int[] Unskipped()
    {
        int[] indices = [.. Enumerable.Range(0, outcomes.Length).Where(index => outcomes[index].Skipped is null)];
        return indices.Length > 0
            ? indices
            : throw new InvalidInputException(
                $"No test can run. {string.Join(' ', outcomes.Take(3).Select(outcome => outcome.Skipped))} "
                + "Choose other tests, or leave them out for the family's defaults.");
    }

    private TestOutcome Observe(TestOutcome outcome, double statistic, int indexInWorkspace)
    {
        if (double.IsNaN(statistic))
            return outcome with { Skipped = $"{outcome.Id} is not defined for these data." };
        if (double.IsInfinity(statistic))
        {
            // Where the density is positive, a value on the edge is no more evidence against the law than one just inside it.
            if (Fit.LogLikelihood > double.NegativeInfinity && fitted.Workspace.ValueOnEdge is { } value)
            {
                return outcome with
                {
                    Skipped = $"{outcome.Id} cannot take the value {Text.Exact(value)}, at the very end of the law's range. "
                        + "If the data were rounded, use --resolution.",
                };
            }
            notes.Add($"The {outcome.Id} statistic is infinite: a value lies where the law has no probability, "
                + "or too little to compute.");
        }

        var explanation = fitted.Workspace.Explain(indexInWorkspace, options.Alpha);
        string words = $"{explanation?.Words} {Untested(outcome.Test)}".Trim();
        return outcome with
        {
            Statistic = statistic,
            Details = explanation?.Details ?? outcome.Details,
            Interpretation = words.Length > 0 ? words : null,
        };
    }

    private string? Untested(Statistic test)
    {
        if (!test.SeesShapeAlone || Fit.Family.Definition is not Fitter fitter)
            return null;
        var names = fitter.Kernel.Parameters.Where((parameter, i) => parameter.Role != Role.Shape && Fit.Parameters[i].IsFixed)
            .Select(parameter => parameter.Name).ToList();
        return names.Count == 0
            ? null
            : $"This test sees the shape alone, not whether the fixed {Text.List(names)} can be right.";
    }

    // No formula allows for rounding.
    private double? FormulaFor(TestOutcome outcome) =>
        Fit.Resolution is null
        && (options.PValues == PValuePolicy.Formula
            || (options.PValues == PValuePolicy.Auto && outcome.Test.TrustsFormula(Fit.Model)))
            ? outcome.Test.FormulaPValue(outcome.Statistic.GetValueOrDefault(), Fit.Model)
            : null;

    private TestResult Bonferroni()
    {
        if (running.Length > 1)
        {
            notes.Add("The combined p-value is Bonferroni's bound, the smallest p-value times the number of tests, "
                + "which errs on the large side.");
        }
        return Result(Math.Min(1, running.Length * running.Min(index => outcomes[index].PValue.GetValueOrDefault())));
    }

    private TestResult FromSimulation(NullDistribution simulated, double[] observed)
    {
        string failures = $"{Text.Whole(simulated.Failed)} of {Text.Whole(simulated.Failed + simulated.Replicates)} replicates";
        if (simulated.Failed > simulated.Replicates)
        {
            throw new InvalidInputException(
                $"The fit of {Fit.Family} failed in {failures}, so no p-value would be reliable. Choose another family.");
        }
        if (simulated.Failed > 0)
            notes.Add($"The fit or a statistic failed in {failures}. The p-values rest on the others.");
        if ((simulated.Replicates + 1) * options.Alpha < running.Length)
        {
            notes.Add($"{Text.Count(simulated.Replicates, "replicate")} may be too few to reject at this level, "
                + "whatever the data. Use more.");
        }

        var withoutFormula = running.Where(index => outcomes[index].PValue is null).ToList();
        if (options.PValues == PValuePolicy.Formula)
        {
            notes.Add($"No formula applies here to {Text.List(withoutFormula.Select(index => outcomes[index].Id))}, "
                + "so simulation was used.");
        }
        foreach (int index in withoutFormula)
        {
            int test = Array.IndexOf(running, index);
            double pValue = simulated.PValue(test, observed[test]);
            outcomes[index] = outcomes[index] with
            {
                PValue = pValue,
                PValueError = simulated.Error(pValue, outcomes[index].Test.Tail),
                Method = PValueMethod.Simulation,
                Replicates = simulated.Replicates,
            };
        }

        double combined = simulated.CombinedPValue(observed);
        double? error = running.Length == 1 ? outcomes[running[0]].PValueError : simulated.Error(combined);
        return Result(combined) with { CombinedPValueError = error, Null = simulated };
    }

    private TestResult Result(double combinedPValue) => new(Fit, outcomes, combinedPValue, options.Alpha) { Notes = notes };
}
