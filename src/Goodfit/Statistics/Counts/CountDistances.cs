namespace Goodfit;

/// <summary>
/// The distances between the CDF of some counts and the fitted one, H (Choulakian, Lockhart &amp; Stephens 1994). Z is the number
/// of observations up to a value less its expectation, and t the mean mass of that value and the next (Lockhart, Spinelli &amp;
/// Stephens 2007).
/// </summary>
internal static class CountDistances
{
    // Below this a product of tails has underflowed, or nearly.
    private const double LeastVariance = 1e-300;

    /// <summary>Σ Z² t/(n H(1 − H)).</summary>
    public static double AndersonDarling(FittedCounts fitted)
    {
        ReadOnlySpan<Lanes> gaps = fitted.Gaps, weights = fitted.Weights;
        ReadOnlySpan<Lanes> lower = fitted.Table.Lower.Blocks, upper = fitted.Table.Upper.Blocks;
        var sum = Lanes.Zero;
        for (int i = 0; i < gaps.Length; i++)
        {
            var variance = lower[i] * upper[i];
            sum += (Square(gaps[i]) * (weights[i] / variance)) & ~(variance < LeastVariance);
        }
        return Sum(sum) / fitted.Sample.Size;
    }

    /// <summary>Σ Z² t/n.</summary>
    public static double CramerVonMises(FittedCounts fitted)
    {
        ReadOnlySpan<Lanes> gaps = fitted.Gaps, weights = fitted.Weights;
        var sum = Lanes.Zero;
        for (int i = 0; i < gaps.Length; i++)
            sum += Square(gaps[i]) * weights[i];
        return Sum(sum) / fitted.Sample.Size;
    }

    /// <summary>max |Z|/n.</summary>
    public static double KolmogorovSmirnov(FittedCounts fitted)
    {
        var greatest = Lanes.Zero;
        foreach (var gaps in fitted.Gaps)
            greatest = Vector.Max(greatest, Abs(gaps));
        return LargestLane(greatest) / fitted.Sample.Size;
    }
}
