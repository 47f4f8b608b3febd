namespace Goodfit;

/// <summary>
/// A simultaneous band for probability plots: if the family is right, every point lies within it in the stated share of
/// samples. Each replicate is refitted, so the band allows for estimation, and is narrower than one for a known law. Order
/// statistics are compared as log-odds of F(x) under each sample's own fit.
/// </summary>
/// <param name="Points">Ascending: all of the sample's, or a few hundred that include the extremes.</param>
/// <param name="Limits">What the points were held against.</param>
/// <param name="StandInCount">The size at which the replicates were refitted, if that is not the data's.</param>
internal sealed record QuantileBand(IReadOnlyList<BandPoint> Points, BandLimits Limits, int? StandInCount)
{
    private const int MostRanks = 300, ExtremeRanks = 20;

    // About this many observations are refitted in all.
    private const double ObservationBudget = 2.4e6;

    /// <summary>The simultaneous coverage.</summary>
    public double Confidence => Limits.Confidence;

    /// <summary>The refits behind the band; 0 when the points have no band.</summary>
    public int Replicates => Limits.Kept;

    /// <summary>Whether the sample has more points than these.</summary>
    public bool IsThinned { get; init; }

    public int Outside => Points.Count(point => point.IsOutside);

    public static QuantileBand Of(DataSample data, FitResult fit, AnalysisOptions options, ReplicateLoop loop)
    {
        if (!fit.Model.Scheme.IsExact)
            return RecordedBand.Of(data, fit, options, loop);

        var observed = RankedSample.Create(fit.Model);
        observed.Load(data, fit);
        int[] ranks = Ranks(observed.Count);
        int? standIn = fit.Model.StandInCount;
        var model = fit.Model with { Count = standIn ?? fit.Model.Count };
        var rows = new double[BandLimits.Replicates(ObservationBudget / model.Count / Square(data.Dimension))][];
        loop.Run(
            RandomStream.Key(options.Seed, "band"),
            0,
            rows.Length,
            () => RankedSample.Create(model),
            (RankedSample sample, long index, ref RandomStream random) => rows[index] = Simulate(sample, ref random));

        var limits = new BandLimits(rows, options.Alpha);
        var points = observed.Complete(ranks.Select((rank, i) => observed.Point(rank, limits[i])));
        return new QuantileBand(points, limits, standIn) { IsThinned = ranks.Length < observed.Count };

        double[] Simulate(RankedSample sample, ref RandomStream random)
        {
            if (!sample.Refit(fit.Source, ref random))
                return [];
            return standIn is null
                ? Array.ConvertAll(ranks, sample.LogOdds)
                : StandInRanks.LogOdds(sample, ranks, observed.Count, ref random);
        }
    }

    // Even steps in probability serve a P-P plot, and even steps in log-odds a Q-Q plot.
    private static int[] Ranks(int count)
    {
        const int Steps = MostRanks / 2;

        if (count <= MostRanks)
            return [.. Enumerable.Range(0, count)];
        var shares = Enumerable.Range(0, Steps).Select(step => (step + 0.5) / Steps).ToList();
        var inner = shares.Concat(shares.Select(share => 1 / (1 + Math.Pow(count, 1 - 2 * share))))
            .Select(share => (int)(share * count));
        return [.. inner.Union(Enumerable.Range(0, ExtremeRanks))
            .Union(Enumerable.Range(count - ExtremeRanks, ExtremeRanks))
            .Order()];
    }
}
