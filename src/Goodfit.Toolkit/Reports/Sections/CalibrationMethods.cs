using static Goodfit.Toolkit.Reports.MethodsSection;

namespace Goodfit.Toolkit.Reports;

/// <summary>How p-values were obtained, for a methods paragraph. Each sentence prints the results' own record of it.</summary>
internal static class CalibrationMethods
{
    public static IEnumerable<string> Of(IReadOnlyList<TestResult> results)
    {
        var calibrations = results.Select(result => result.Calibration).OfType<Calibration>().ToList();
        var simulations = results.Select(result => result.Simulation).OfType<SimulationSummary>().ToList();
        string?[] sentences =
        [
            Formulas(calibrations),
            Simulation(calibrations, simulations),
            Source(calibrations),
            StandIn(calibrations),
            Stopping(simulations),
            Redrawn(simulations),
            Failures(simulations),
            Combination(calibrations),
            Impossible(results),
        ];
        return sentences.OfType<string>();
    }

    private static string? Impossible(IReadOnlyList<TestResult> results) =>
        results.Any(result => result.IsImpossible) ? "A law that could not produce an observation was rejected outright." : null;

    private static List<string> TestsBy(PValueMethod method, List<Calibration> calibrations) =>
    [
        .. calibrations.SelectMany(each => each.Tests.Where((_, test) => each.Methods[test] == method))
            .Select(test => test.Id)
            .Distinct(),
    ];

    private static string? Formulas(List<Calibration> calibrations)
    {
        var ids = TestsBy(PValueMethod.Formula, calibrations);
        if (ids.Count == 0)
            return null;
        bool isAlways = !ids.Intersect(TestsBy(PValueMethod.Simulation, calibrations)).Any();
        string subject = ids.Count == 1 ? "p-value" : "p-values";
        string scope = isAlways ? "" : " where those applied";
        return $"The {subject} of {Text.List(ids)} came from closed-form approximations{scope}.";
    }

    private static string? Simulation(List<Calibration> calibrations, List<SimulationSummary> simulations)
    {
        if (simulations.Count == 0)
            return null;
        string kind = calibrations.TrueForAll(each => each.Model.Family.Free.IsEmpty)
            ? "samples simulated from the law under test"
            : "parametric bootstrap samples, with the parameters estimated anew in each";
        string samples = $"{Range(simulations.Select(each => (long)each.Replicates))} {kind}";
        if (TestsBy(PValueMethod.Simulation, calibrations).Count == 0)
            return $"Their joint null distribution came from {samples}.";
        return $"{(TestsBy(PValueMethod.Formula, calibrations).Count > 0 ? "Other p" : "P")}-values came from {samples}.";
    }

    private static string? Source(List<Calibration> calibrations) =>
        calibrations.Exists(each => each is { Simulates: true, UndoesPenalty: true })
            ? "For a penalised fit, they were drawn with the penalty's pull on the estimates undone."
            : null;

    private static string? StandIn(List<Calibration> calibrations)
    {
        var counts = calibrations.Select(each => (long?)each.StandInCount).OfType<long>().ToList();
        bool isPartial = counts.Count < calibrations.Count(each => each.Simulates);
        string scope = isPartial ? "Where the statistics allowed, these" : "These";
        return counts.Count == 0 ? null : $"{scope} samples had n = {Range(counts)}, and their statistics were rescaled.";
    }

    private static string? Stopping(List<SimulationSummary> simulations)
    {
        var stops = simulations.Select(each => each.Stop).Where(stop => stop != Stop.Complete).Distinct().Order();
        string sizes = Text.List(stops.Select(stop => stop == Stop.ClearlyLarge ? "clearly large" : "clearly small"), "or");
        return sizes.Length == 0
            ? null
            : $"A simulation ended early once its p-value was {sizes}, by a rule that keeps the level.";
    }

    private static string? Redrawn(List<SimulationSummary> simulations)
    {
        long redrawn = simulations.Sum(each => each.Redrawn);
        return redrawn == 0 ? null : $"We replaced {Text.Count(redrawn, "sample")} with too few distinct values to be tested.";
    }

    private static string? Failures(List<SimulationSummary> simulations)
    {
        long failed = simulations.Sum(each => (long)each.Failed);
        return failed == 0 ? null : $"We left out {Text.Count(failed, "further sample")} in which the fit or a statistic failed.";
    }

    private static string? Combination(List<Calibration> calibrations)
    {
        var ways = calibrations.Where(each => each.Tests.Count > 1)
            .Select(each => each.Simulates ? "by referring the smallest to its own null distribution" : "by Bonferroni's bound");
        string way = Text.List(ways.Distinct(), "or");
        return way.Length == 0 ? null : $"The p-values of a fit were combined into one {way}.";
    }
}
