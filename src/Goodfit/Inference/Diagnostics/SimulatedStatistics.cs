namespace Goodfit;

/// <summary>The null distributions of a result's tests, to draw each statistic among its simulated values.</summary>
/// <param name="Null">One column for each of the <paramref name="Outcomes"/>; null when there are none.</param>
/// <param name="Outcomes">The tests that can be drawn.</param>
/// <param name="LeftOut">Those whose p-value came from a formula, and that would take long to simulate.</param>
/// <param name="IsBehindPValues">False if the result kept no simulation, and a short one was made.</param>
internal sealed record SimulatedStatistics(
    NullDistribution? Null, IReadOnlyList<TestOutcome> Outcomes, IReadOnlyList<TestOutcome> LeftOut, bool IsBehindPValues)
{
    private const int FewestReplicates = 199, MostReplicates = 1999;
    private const double ObservationBudget = 2e7;

    public static SimulatedStatistics Of(TestResult result, AnalysisOptions options, ReplicateLoop loop)
    {
        var outcomes = result.Ran.ToList();
        if (result.Null is { } kept)
            return new SimulatedStatistics(kept, outcomes, [], IsBehindPValues: true);

        var model = result.Fit.Model;
        bool isAffordable = (double)model.Count * FewestReplicates <= ObservationBudget;
        bool hasStandIn = model.StandInCount is not null;
        var drawn = outcomes.FindAll(each => isAffordable || (hasStandIn && Calibration.HasLimit(each.Test, model)));
        if (drawn.Count == 0)
            return new SimulatedStatistics(null, [], outcomes, IsBehindPValues: false);

        var calibration = Calibration.OfSimulation(model, [.. drawn.Select(outcome => outcome.Test)]);
        int replicates = (int)Math.Min(ObservationBudget / calibration.ReplicateModel.Count, MostReplicates);
        var simulator = new NullSimulator(options with { Replicates = replicates });
        var simulated = simulator.Simulate(calibration, result.Fit.Source, observed: [], Precision.Full, loop);
        return new SimulatedStatistics(simulated, drawn, [.. outcomes.Except(drawn)], IsBehindPValues: false);
    }
}
