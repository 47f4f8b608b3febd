namespace Goodfit;

/// <summary>One end of a sample, as the penalty on a nearby end point sees it.</summary>
/// <param name="Value">The smallest or the largest value.</param>
/// <param name="Ties">How many values lie there.</param>
/// <param name="Gap">The distance to the next distinct value.</param>
internal readonly record struct Extreme(double Value, double Ties, double Gap)
{
    /// <summary>A likelihood that still rises this close to the extreme, as a share of the gap (e⁻⁷), has no peak.</summary>
    public const double ClosestShare = 9.118819655545162e-4;

    /// <summary>The low end of ascending values, which may begin above <paramref name="origin"/>.</summary>
    /// <param name="sorted">The values.</param>
    /// <param name="origin">The smallest value, or a known bound below it.</param>
    /// <param name="resolution">Values this close to the origin count as ties. Less than the range.</param>
    public static Extreme Lowest(ReadOnlySpan<double> sorted, double origin, double resolution)
    {
        int ties = OrderStatistics.CountAtMost(sorted[..^1], origin + resolution);
        return new Extreme(origin, ties, sorted[ties] - origin);
    }

    /// <summary>The high end of ascending values.</summary>
    public static Extreme Highest(ReadOnlySpan<double> sorted, double resolution)
    {
        int others = 1 + OrderStatistics.CountBelow(sorted[1..], sorted[^1] - resolution);
        return new Extreme(sorted[^1], sorted.Length - others, sorted[^1] - sorted[others - 1]);
    }

    /// <summary>
    /// What is added to the log-likelihood of an end point at this distance δ beyond the extreme: ties · ln(δ/(δ + gap)), after
    /// Hall &amp; Wang (2005). It cancels the density's pole, so the sum is bounded.
    /// </summary>
    public double Penalty(double distance) => Ties == 0 ? 0 : -Ties * Log1P(Gap / distance);

    /// <summary>Whether an end point at this distance has come too close for a peak to remain.</summary>
    public bool IsTouchedAt(double distance) => Ties > 0 && distance < ClosestShare * Gap;
}
