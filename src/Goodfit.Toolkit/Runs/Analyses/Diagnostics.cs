namespace Goodfit.Toolkit;

/// <summary>What the figures of one analysis need beyond its results: everything that takes a fit or a simulation.</summary>
/// <param name="Index">The analysis's place in the findings.</param>
/// <param name="Band">For the probability plots.</param>
/// <param name="Scores">Null unless normality was tested.</param>
/// <param name="Statistics">Null if no test was run.</param>
internal sealed record Diagnostics(int Index, QuantileBand Band, ShapeScores? Scores, SimulatedStatistics? Statistics)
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
            .OrderBy(each => each.Item.Rejected ? each.Item.Test!.CombinedPValue : 1)
            .Take(most)
            .ToList();
        var loop = new ReplicateLoop(findings.Options.Threads, progress, cancellation);
        progress?.Report(0);
        foreach (var (done, (index, analysis)) in chosen.Index())
        {
            var part = loop.Part((double)done / chosen.Count, (done + 1.0) / chosen.Count);
            yield return Compute(index, analysis, findings.Options, part) with
            {
                ReturnLevels = ReturnLevelBand.Of(analysis.Data, analysis.Fit!, findings.Options, part with { Progress = null }),
            };
        }
    }

    private static Diagnostics Compute(int index, Analysis analysis, AnalysisOptions options, ReplicateLoop loop)
    {
        var band = QuantileBand.Of(analysis.Data, analysis.Fit!, options, loop);
        if (analysis.Test is not { IsTested: true } result)
            return new Diagnostics(index, band, Scores: null, Statistics: null);
        var scores = ShapeScores.Of(analysis.Data, result, options);
        return new Diagnostics(index, band, scores, SimulatedStatistics.Of(result, options, loop));
    }
}
