namespace Goodfit.Toolkit.Reports;

/// <summary>
/// Each test's statistic among its simulated values. Where the run kept none, a short simulation is made for the figures.
/// </summary>
internal sealed class NullSection(AnalysisOptions options)
{
    private const int FewestReplicates = 199, MostReplicates = 1999;
    private const double ObservationBudget = 2e7;

    public void Write(Html html, TestResult result, ReplicateLoop loop)
    {
        var outcomes = result.Tests.Where(outcome => outcome.Skipped is null).ToList();
        var (simulated, drawn) = result.Null is { } kept ? (kept, outcomes) : Simulate(result.Fit, outcomes, loop);
        html.Heading("How unusual are these data?");
        if (simulated is { Replicates: > 0 })
        {
            html.Panels([.. drawn.Select((outcome, i) => NullPlot.Create(outcome, simulated.Sorted(i)))]);
            if (result.Null is null)
            {
                html.Aside($"These {Text.Whole(simulated.Replicates)} samples were simulated for the figures alone. The "
                    + "p-values do not rest on them.");
            }
        }
        else if (drawn.Count > 0)
        {
            html.Aside("There are no figures, because no simulated sample could be fitted.");
        }
        if (drawn.Count < outcomes.Count)
        {
            html.Aside($"There is no figure for {Text.List(outcomes.Except(drawn).Select(outcome => outcome.Id))}: the p-value "
                + "came from a formula, and simulating so large a sample would take long. Add --p-value simulate to see it.");
        }
    }

    private (NullDistribution?, List<TestOutcome>) Simulate(FitResult fit, List<TestOutcome> outcomes, ReplicateLoop loop)
    {
        var rescalable = outcomes.FindAll(outcome => outcome.Test.LimitScale(fit.Count) is not null);
        bool standIn = (double)fit.Count * FewestReplicates > ObservationBudget
            || (fit.Count > DefaultTests.LargeSample && rescalable.Count == outcomes.Count);
        var drawn = !standIn ? outcomes : fit.Resolution is null ? rescalable : [];
        int count = standIn ? NullSimulator.StandInCount : fit.Count;
        var simulator = new NullSimulator(options with { Replicates = (int)Math.Min(ObservationBudget / count, MostReplicates) });
        Statistic[] tests = [.. drawn.Select(outcome => outcome.Test)];
        return (tests.Length == 0 ? null : simulator.Simulate(fit, tests, count, stopEarlyFor: null, loop), drawn);
    }
}
