namespace Goodfit;

/// <summary>A value in the data's units, and its probability under the fitted law.</summary>
internal readonly record struct Quantile(double Value, double Probability);

/// <summary>
/// One order statistic of the data, beside where the fitted law expects it and the limits within which it should lie.
/// </summary>
internal sealed record BandPoint(Quantile Observed, Quantile Expected, Quantile Lower, Quantile Upper, bool IsOutside);

/// <summary>
/// A simultaneous band for Q-Q and P-P plots: if the family is right, every point lies within it in the stated share of
/// samples. Each replicate is refitted, so the band allows for estimation, and is narrower than one for a known law.
/// </summary>
/// <remarks>
/// The order statistics are compared as log-odds of F(x) under each sample's own fit. A third of the replicates give each one's
/// centre and its spread on either side. The others find the multiple of those spreads that holds a whole sample; as they had no
/// part in the shape, the coverage is exact wherever the null distribution is free of the parameters.
/// </remarks>
/// <param name="Points">Ascending: every observation, or a few hundred that include the extremes.</param>
/// <param name="Confidence">The simultaneous coverage.</param>
/// <param name="Replicates">The refits behind the band; 0 when too many failed, and the points have no band.</param>
/// <param name="Failed">The further replicates whose fit failed.</param>
/// <param name="StandInCount">The size at which the replicates were refitted, if that is not the data's.</param>
internal sealed record QuantileBand(
    IReadOnlyList<BandPoint> Points, double Confidence, int Replicates, int Failed, int? StandInCount)
{
    private const int FewestReplicates = 150, MostReplicates = 1200, MostRanks = 300, ExtremeRanks = 20;
    private const double SmallestAlpha = 0.01;

    // About this many observations are refitted in all.
    private const double ObservationBudget = 2.4e6;

    public int Outside => Points.Count(point => point.IsOutside);

    public static QuantileBand Of(DataSample data, FitResult fit, AnalysisOptions options, ReplicateLoop loop)
    {
        var observed = RankedSample.Create(fit.Model);
        observed.Load(data, fit);
        int[] ranks = Ranks(observed.Count);

        // Rounding distorts the ranks by an amount that does not shrink with n, so no smaller sample can stand in.
        int? standIn = fit.Model.Scheme.IsExact ? fit.Model.StandInCount : null;
        var model = fit.Model with { Count = standIn ?? fit.Model.Count };
        double affordable = ObservationBudget / model.Count / Square(data.Dimension);
        var rows = new double[(int)Math.Clamp(affordable, FewestReplicates, MostReplicates)][];
        loop.Run(
            RandomStream.Key(options.Seed, "band"),
            0,
            rows.Length,
            () => RankedSample.Create(model),
            (RankedSample sample, long index, ref RandomStream random) => rows[index] =
                !sample.Refit(fit.Source, ref random) ? []
                : standIn is null ? Array.ConvertAll(ranks, sample.LogOdds)
                : StandInRanks.LogOdds(sample, ranks, observed.Count, ref random));

        double[][] kept = [.. rows.Where(row => row.Length > 0)];
        double alpha = Math.Max(options.Alpha, SmallestAlpha);
        bool reliable = 2 * kept.Length > rows.Length;
        var limits = reliable ? Limits(kept, alpha) : null;
        var points = ranks.Select((rank, i) => observed.Point(rank, limits?[i]));
        return new QuantileBand(
            observed.Complete(points), 1 - alpha, reliable ? kept.Length : 0, rows.Length - kept.Length, standIn);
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

    private static (double Lower, double Upper)[] Limits(double[][] rows, double alpha)
    {
        double[][] shaping = rows[..(rows.Length / 3)], calibrating = rows[(rows.Length / 3)..];
        var shapes = Enumerable.Range(0, rows[0].Length).Select(i => Shape.Of([.. shaping.Select(row => row[i])])).ToList();
        double[] farthest =
            [.. calibrating.Select(row => shapes.Zip(row, (shape, value) => shape.Distance(value)).Max()).Order()];
        double multiple = farthest[Math.Min((int)Math.Ceiling((farthest.Length + 1) * (1 - alpha)), farthest.Length) - 1];
        return [.. shapes.Select(shape => (shape.Centre - multiple * shape.Below, shape.Centre + multiple * shape.Above))];
    }

    private readonly record struct Shape(double Centre, double Below, double Above)
    {
        // A fit can pin an order statistic, as a Laplace fit does the median. Rounding errors must not then count as misfit.
        private const double LeastSpread = 1e-6;

        // Spreads are read far out, where the limits will lie, because the laws of the extremes are skewed.
        private const double Far = 0.02;

        public static Shape Of(double[] values)
        {
            Array.Sort(values);
            double centre = OrderStatistics.Median(values);
            double below = centre - OrderStatistics.Quantile(values, Far);
            double above = OrderStatistics.Quantile(values, 1 - Far) - centre;

            // Rounded data pile a rank onto a few values, which can leave one side with next to no spread.
            double least = Math.Max(Math.Max(below, above) / 3, LeastSpread);
            return new Shape(centre, Math.Max(below, least), Math.Max(above, least));
        }

        public double Distance(double value) => value < Centre ? (Centre - value) / Below : (value - Centre) / Above;
    }
}
