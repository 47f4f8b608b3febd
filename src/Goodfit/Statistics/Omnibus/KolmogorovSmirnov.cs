namespace Goodfit;

/// <summary>D = max(D⁺, D⁻), with D⁺ = max(i/n − uᵢ) and D⁻ = max(uᵢ − (i − 1)/n).</summary>
internal sealed class KolmogorovSmirnov(ProbabilitySource source)
    : UniformityStatistic("ks", "Kolmogorov-Smirnov", source), ICountStatistic
{
    /// <summary>
    /// The farthest that the empirical distribution function of u rises above the diagonal, and falls below it.
    /// </summary>
    public static (double Above, double Below) Gaps(LaneArray u)
    {
        double step = 1.0 / u.Count;
        Lanes above = Lanes.Zero, below = Lanes.Zero;
        for (int i = 0; i < u.Blocks; i++)
        {
            var gap = u.Ranks(i) * step - u[i];
            above = Max(above, gap);
            below = Max(below, step - gap);
        }

        // A maximum can drop a NaN that came early, so its sum carries one through.
        double poison = 0 * u.Mean();
        return (LargestLane(above) + poison, LargestLane(below) + poison);
    }

    public override double Compute(Probabilities probabilities)
    {
        var (above, below) = Gaps(probabilities.Lower);
        return Math.Max(above, below);
    }

    public double Compute(FittedCounts fitted) => CountDistances.KolmogorovSmirnov(fitted);

    internal override double? LimitScale(int count) => Math.Sqrt(count);
}
