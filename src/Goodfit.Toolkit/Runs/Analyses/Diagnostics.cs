namespace Goodfit.Toolkit;

/// <summary>What the figures of one analysis need beyond its results: everything that takes a fit or a simulation.</summary>
/// <param name="Index">The analysis's place in the findings.</param>
/// <param name="Band">For the probability plots; null for counts.</param>
/// <param name="Scores">Null unless normality was tested.</param>
/// <param name="Statistics">Null if no test was run.</param>
/// <param name="Rootogram">Null except for counts.</param>
internal sealed record Diagnostics(
    int Index, QuantileBand? Band, ShapeScores? Scores, SimulatedStatistics? Statistics, Rootogram? Rootogram)
{
    /// <summary>Null unless return periods were asked about.</summary>
    public ReturnLevelBand? ReturnLevels { get; private init; }

    /// <summary>
    /// Those of up to <paramref name="most"/> analyses, the most clearly rejected first, as they are the ones to look into.
    /// Each is computed when it is asked for, so a caller that stops early saves the rest.
    /// </summary>
    public static IEnumerable<Diagnostics> Of(
        AnalysisFindings findings, int most, IProgress<double>? progress, CancellationToken cancellation)
    {
        var chosen = findings.Analyses.Index()
            .Where(each => each.Item.Skipped is null)
            .OrderBy(each => each.Item.Rejected ? (each.Item.Test ?? each.Item.Fit!.Test)!.CombinedPValue : 1)
            .Take(most)
            .ToList();
        var loop = new ReplicateLoop(findings.Options.Threads, progress, cancellation);
        progress?.Report(0);
        foreach (var (done, (index, analysis)) in chosen.Index())
        {
            var part = loop.Part((double)done / chosen.Count, (done + 1.0) / chosen.Count);
            yield return Compute(index, analysis, findings.Options, part);
        }
    }

    private static Diagnostics Compute(int index, Analysis analysis, AnalysisOptions options, ReplicateLoop loop)
    {
        var (data, fit) = (analysis.Data, analysis.Fit!);
        var rootogram = fit.Family.Kind == DataKind.Counts ? Rootogram.Of(data, fit).WithBand(fit, options, loop) : null;
        var band = rootogram is null ? QuantileBand.Of(data, fit, options, loop) : null;
        var figures = new Diagnostics(index, band, Scores: null, Statistics: null, rootogram)
        {
            ReturnLevels = ReturnLevelBand.Of(data, fit, options, loop with { Progress = null }),
        };
        if (analysis.Test is not { IsTested: true } result)
            return figures;
        return figures with
        {
            Scores = ShapeScores.Of(data, result, options),
            Statistics = SimulatedStatistics.Of(result, options, loop),
        };
    }
}
