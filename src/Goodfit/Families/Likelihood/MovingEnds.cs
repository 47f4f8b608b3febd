namespace Goodfit;

/// <summary>
/// The exact values on which a moving end of the support can close in, making the likelihood unbounded. A censored row further
/// out keeps the end away, and has a bounded probability, so binned and rounded data have no such value.
/// </summary>
internal readonly record struct MovingEnds(Extreme Lowest, Extreme Highest, Interval Admitted)
{
    public bool IsEmpty => Lowest.Ties == 0 && Highest.Ties == 0;

    public static MovingEnds Of(Fitter fitter, ParameterSet free, RecordedSample sample, in SampleExtent extent)
    {
        Span<double> exact = sample.Exact.Values, weights = sample.ExactWeights.Values;
        if (exact.IsEmpty || !fitter.HasMovingEnd(free))
            return default;

        // An end that is estimated by the least value rests on it, and needs no penalty.
        bool movesBelow = exact[0] == extent.LeastUpper && fitter.EndPoints(free).Lowest is null;
        int atLowest = OrderStatistics.CountAtMost(exact, exact[0]), belowHighest = OrderStatistics.CountBelow(exact, exact[^1]);
        double above = atLowest < exact.Length ? exact[atLowest] : extent.GreatestLower;
        double below = belowHighest > 0 ? exact[belowHighest - 1] : extent.LeastUpper;
        return new MovingEnds(
            movesBelow ? ExtremeAt(exact[0], above, weights[..atLowest]) : default,
            exact[^1] == extent.GreatestLower ? ExtremeAt(exact[^1], below, weights[belowHighest..]) : default,
            extent.Admitted);
    }

    /// <summary>The penalties of both ends.</summary>
    public double Penalty(Interval support) => Lowest.Penalty(Below(support)) + Highest.Penalty(Above(support));

    public bool IsTouchedBy(Interval support) => Lowest.IsTouchedAt(Below(support)) || Highest.IsTouchedAt(Above(support));

    // An end that every member of the family has does not move.
    private double Below(Interval support) =>
        support.Lower > Admitted.Lower ? Lowest.Value - support.Lower : double.PositiveInfinity;

    private double Above(Interval support) =>
        support.Upper < Admitted.Upper ? support.Upper - Highest.Value : double.PositiveInfinity;

    private static Extreme ExtremeAt(double value, double next, ReadOnlySpan<double> weights)
    {
        double ties = 0;
        foreach (double weight in weights)
            ties += weight;
        return new Extreme(value, ties, Math.Abs(next - value));
    }
}
