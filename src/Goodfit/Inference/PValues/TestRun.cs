namespace Goodfit;

/// <summary>Gives observed statistics their p-values, as their <see cref="Calibration"/> prescribes.</summary>
internal sealed class TestRun
{
    private readonly ObservedTests observed;
    private readonly AnalysisOptions options;
    private readonly FitResult fit;
    private readonly Statistic[] tests;
    private readonly double[] statistics;

    public TestRun(ObservedTests observed, AnalysisOptions options)
    {
        this.observed = observed;
        this.options = options;
        fit = observed.Fitted.Result;
        tests = [.. observed.Running.Select(outcome => outcome.Test)];
        statistics = [.. observed.Running.Select(outcome => outcome.Statistic.GetValueOrDefault())];
    }

    public TestResult Finish(NullSimulator simulator, Precision precision, ReplicateLoop loop)
    {
        if (tests.Length == 0)
            return Result(double.NaN, (outcome, _) => outcome, []);
        if (observed.Fitted.Outcome.Status == FitStatus.OutsideSupport)
            return Result(0, (outcome, _) => outcome with { PValue = 0, Method = PValueMethod.Formula }, []);

        var calibration = Calibration.For(fit.Model, tests, options.PValues, replicatesGiven: options.Replicates is not null);
        var result = calibration.Simulates
            ? FromSimulation(calibration, simulator.Simulate(calibration, fit.Source, statistics, precision, loop))
            : FromFormulas();
        return result with { Calibration = calibration };
    }

    private TestResult FromFormulas()
    {
        const string Bound = "The combined p-value is Bonferroni's bound, the smallest p-value times the number of tests, "
            + "which errs on the large side.";

        double smallest = observed.Running.Min(outcome => ByFormula(outcome).PValue.GetValueOrDefault());
        double combined = Calibration.Bonferroni(smallest, tests.Length);
        return Result(combined, (outcome, _) => ByFormula(outcome), tests.Length > 1 ? [Bound] : []);
    }

    private TestResult FromSimulation(Calibration calibration, NullDistribution simulated)
    {
        if (simulated.Failed > simulated.Replicates)
        {
            throw new InvalidInputException($"The fit of {fit.Family} failed in {Failures(simulated)}, "
                + "so no p-value would be reliable. Choose another family.");
        }

        double combined = simulated.CombinedPValue(statistics);
        var result = Result(combined, Complete, NotesOn(calibration, simulated));
        return result with
        {
            CombinedPValueError = tests.Length == 1 ? result.Ran.Single().PValueError : simulated.Error(combined),
            Null = simulated,
            Simulation = new SimulationSummary(simulated.Replicates, simulated.Failed, simulated.Redrawn, simulated.Stop)
            {
                Planned = simulated.Stop == Stop.Complete ? simulated.Replicates : ReplicateBudget.For(options, tests.Length),
            },
        };

        TestOutcome Complete(TestOutcome outcome, int test) =>
            calibration.Methods[test] == PValueMethod.Formula ? ByFormula(outcome) : BySimulation(outcome, simulated, test);
    }

    private TestOutcome ByFormula(TestOutcome outcome) => outcome with
    {
        PValue = outcome.Test.FormulaPValue(outcome.Statistic.GetValueOrDefault(), fit.Model),
        Method = PValueMethod.Formula,
    };

    private TestOutcome BySimulation(TestOutcome outcome, NullDistribution simulated, int test)
    {
        double pValue = simulated.PValue(test, statistics[test]);
        return outcome with
        {
            PValue = pValue,
            PValueError = simulated.Error(pValue, outcome.Test.Tail),
            Method = PValueMethod.Simulation,
            Replicates = simulated.Replicates,
        };
    }

    private IEnumerable<Phrase> NotesOn(Calibration calibration, NullDistribution simulated)
    {
        if (calibration.StandInCount is { } count)
        {
            yield return $"To save time on so large a sample, the null distribution was simulated at n = {Text.Whole(count)} "
                + "and rescaled. Use " + Remedies.Simulate + " to simulate at full size.";
        }
        if (simulated.Failed > 0)
            yield return $"The fit or a statistic failed in {Failures(simulated)}. The p-values rest on the others.";
        if (simulated.Redrawn > 0)
        {
            yield return $"{Text.Count(simulated.Redrawn, "replicate")} told too few values apart to be tested, "
                + "and so had to be drawn again.";
        }
        if (fit.Model.Scheme.Censoring is { Borrowed.HasConverged: false })
        {
            yield return "Turnbull's estimate, which says how replicates are censored, "
                + "was cut short a little before it converged.";
        }
        if (options.PValues == PValuePolicy.Formula)
        {
            var lacking = tests.Where((_, test) => calibration.Methods[test] == PValueMethod.Simulation);
            yield return $"No formula applies here to {Text.List(lacking.Select(test => test.Id))}, so simulation was used.";
        }
    }

    private static string Failures(NullDistribution simulated) =>
        $"{Text.Whole(simulated.Failed)} of {Text.Whole(simulated.Failed + simulated.Replicates)} replicates";

    // The function completes an outcome, given its position among the tests that run.
    private TestResult Result(double combined, Func<TestOutcome, int, TestOutcome> complete, IEnumerable<Phrase> notes)
    {
        var outcomes = observed.Outcomes.Select(outcome =>
            outcome.Reason is null ? complete(outcome, Array.IndexOf(tests, outcome.Test)) : outcome);
        var result = new TestResult(fit, [.. outcomes], combined, options.Alpha);
        var onData = observed.Fitted.Workspace.Review(result, observed.Fitted.Data);
        return result with { Remarks = [.. observed.Notes, .. onData, .. Note.All(NoteKind.PValue, notes)] };
    }
}
