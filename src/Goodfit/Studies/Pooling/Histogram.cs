namespace Goodfit;

/// <summary>The positions, in a statistic's <see cref="Bins"/>, below and above which a test rejects.</summary>
internal readonly record struct RejectionRegion(double? Lower, double? Upper);

/// <summary>
/// One statistic's simulated distribution, with each bin's values taken as evenly spread over it, or else as tied.
/// </summary>
internal sealed class Histogram
{
    // Element i holds the number of values in the bins before i.
    private readonly double[] cumulative = new double[Bins.Count + 1];

    public Histogram(Bins bins, ReadOnlySpan<long> counts)
    {
        Bins = bins;
        for (int bin = 0; bin < counts.Length; bin++)
        {
            Total += counts[bin];
            cumulative[bin + 1] = Total;
        }
    }

    public Bins Bins { get; }

    public long Total { get; }

    /// <summary>Whether the values of a bin are tied, so that it rejects as a whole or not at all.</summary>
    public bool HasTies { get; init; }

    /// <summary>The number of values below a position.</summary>
    public double Below(double position)
    {
        int bin = Math.Min((int)position, Bins.Count - 1);
        return cumulative[bin] + (position - bin) * (cumulative[bin + 1] - cumulative[bin]);
    }

    /// <summary>The numbers of values up to a position and from it on, without so many that are the value itself.</summary>
    public (double Below, double Above) AsExtremeAs(double position, int own)
    {
        double start = Math.Floor(position);
        if (HasTies)
            return (Below(start + 1) - own, Total - own - Below(start));
        double below = Below(position) - own * (position - start);
        return (below, Total - own - below);
    }

    public double CountIn(RejectionRegion region) =>
        (region.Lower is { } lower ? Below(lower) : 0) + (region.Upper is { } upper ? Total - Below(upper) : 0);

    /// <summary>
    /// Where a new value from this distribution falls with probability alpha, split evenly if there are two tails.
    /// </summary>
    public RejectionRegion Region(Tail tail, double alpha)
    {
        // The k-th most extreme value has k − ½ values beyond it here, and cuts off k/(N + 1) of the distribution on average.
        double beyond = Math.Min((tail == Tail.Both ? alpha / 2 : alpha) * (Total + 1) - 0.5, Total);
        double lower = beyond > 0 ? PositionOf(beyond) : 0;
        double upper = beyond > 0 ? PositionOf(Total - beyond) : Bins.Count;
        if (HasTies)
            (lower, upper) = (Math.Floor(lower), Math.Ceiling(upper));
        return new RejectionRegion(tail == Tail.Upper ? null : lower, tail == Tail.Lower ? null : upper);
    }

    /// <summary>
    /// The standard error that a figure inherits from the estimated region: its slope in alpha times the error of the region's
    /// true level (Woodruff 1952).
    /// </summary>
    public double ErrorIn(Tail tail, double alpha, Func<RejectionRegion, double> figure)
    {
        double levelError = Math.Sqrt(alpha * (1 - alpha) / Math.Max(Total, 1));
        double step = Math.Min(2 * levelError, Math.Min(alpha, 1 - alpha) / 2);
        return Math.Abs(figure(Region(tail, alpha + step)) - figure(Region(tail, alpha - step))) / (2 * step) * levelError;
    }

    // Nothing is known of the order within the two unbounded bins, so neither is ever split.
    private double PositionOf(double below)
    {
        int bin = OrderStatistics.CountBelow(cumulative, below) - 1;
        if (bin <= 0)
            return 0;
        if (bin >= Bins.Count - 1)
            return Bins.Count;
        return bin + (below - cumulative[bin]) / (cumulative[bin + 1] - cumulative[bin]);
    }
}
