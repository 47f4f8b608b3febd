namespace Goodfit;

/// <summary>Limits for each of a sample's points that hold all of them at once in a stated share of replicates.</summary>
/// <remarks>
/// A third of the replicates give each point's centre and its spread on either side. The others find the multiple of those
/// spreads that holds a whole sample; as they had no part in the shape, the coverage is exact wherever the null distribution
/// is free of the parameters.
/// </remarks>
internal sealed class BandLimits
{
    private const int FewestReplicates = 150, MostReplicates = 1200;
    private const double SmallestAlpha = 0.01;

    private readonly (double Lower, double Upper)[]? limits;

    /// <param name="replicates">A figure for each point, or none where the fit failed.</param>
    /// <param name="alpha">The share of samples that may leave the limits.</param>
    public BandLimits(double[][] replicates, double alpha)
    {
        double[][] kept = Array.FindAll(replicates, replicate => replicate.Length > 0);
        Confidence = 1 - Math.Max(alpha, SmallestAlpha);
        Failed = replicates.Length - kept.Length;
        if (kept.Length <= Failed)
            return;
        Kept = kept.Length;
        limits = Find(kept, Confidence);
    }

    public double Confidence { get; }

    /// <summary>The replicates behind the limits; 0 when there are no limits.</summary>
    public int Kept { get; }

    public int Failed { get; }

    /// <summary>Null when most of the fits failed.</summary>
    public (double Lower, double Upper)? this[int point] => limits?[point];

    /// <summary>How many replicates to run, given how many would be cheap.</summary>
    public static int Replicates(double affordable) => (int)Math.Clamp(affordable, FewestReplicates, MostReplicates);

    private static (double Lower, double Upper)[] Find(double[][] rows, double confidence)
    {
        double[][] shaping = rows[..(rows.Length / 3)], calibrating = rows[(rows.Length / 3)..];
        var shapes = Enumerable.Range(0, rows[0].Length).Select(i => Shape.Of([.. shaping.Select(row => row[i])])).ToList();
        double[] farthest =
            [.. calibrating.Select(row => shapes.Zip(row, (shape, value) => shape.Distance(value)).Max()).Order()];
        double multiple = farthest[Math.Min((int)Math.Ceiling((farthest.Length + 1) * confidence), farthest.Length) - 1];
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
