namespace Goodfit;

/// <summary>W = (Σ aᵢzᵢ)²/n, with the weights and the p-value of Royston (1995).</summary>
internal sealed class ShapiroWilk() : NormalityStatistic("shapiro-wilk", "Shapiro-Wilk", leastCount: 3, Tail.Lower)
{
    /// <summary>The end of the range to which Royston fitted his p-values.</summary>
    public const int GreatestFormulaCount = 5000;

    private static readonly PerCount<LaneArray> Weights = new(n => LaneArray.From(Weigh(n)));

    // Towards the end of its range the formula turns conservative.
    protected override (int From, int To)? Trusted => (3, 2000);

    /// <summary>Blom's scores with the outer one or two pairs corrected, scaled to unit length.</summary>
    public static double[] Weigh(int n)
    {
        if (n == 3)
            return [-Math.Sqrt(0.5), 0, Math.Sqrt(0.5)];

        double[] m = NormalOrderStatistics.Blom(n);
        double length = Math.Sqrt(m.Sum(Square)), t = 1 / Math.Sqrt(n);
        double last = m[^1] / length + Polynomial(t, 0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056);
        double next = m[^2] / length + Polynomial(t, 0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633);
        double[] outer = n > 5 ? [last, next] : [last];
        double factor = Math.Sqrt((1 - 2 * outer.Sum(Square)) / (length * length - 2 * m[..outer.Length].Sum(Square)));
        double[] weights = [.. m.Select(score => score * factor)];
        for (int i = 0; i < outer.Length; i++)
            (weights[i], weights[n - 1 - i]) = (-outer[i], outer[i]);
        return weights;
    }

    /// <summary>W of ascending values in any units. It is 0 for values that are all the same.</summary>
    public static double Of(LaneArray sorted)
    {
        double squares = sorted.Count * sorted.MeanSquareAbout(sorted.Mean());
        return sorted.Last > sorted.First ? Math.Min(1, Square(sorted.Dot(Weights[sorted.Count])) / squares) : 0;
    }

    public override double Compute(FittedSample sample) =>
        Math.Min(1, Square(StandardScores.Of(sample).Z.Dot(Weights[sample.Count])) / sample.Count);

    protected override double? PValue(double statistic, double n)
    {
        // Three values with a tie give the least W, ¾, but only up to rounding.
        const double LeastOfThree = 0.75 + 1e-15;

        if (n > GreatestFormulaCount)
            return null;
        if (n == 3)
            return statistic <= LeastOfThree ? 0 : Math.Clamp(6 / Math.PI * Math.Asin(Math.Sqrt(statistic)) - 2, 0, 1);

        double shortfall = Math.Log(1 - statistic), logN = Math.Log(n);
        var (y, mean, logSd) = n <= 11
            ? (-Math.Log(0.459 * n - 2.273 - shortfall),
                Polynomial(n, 0.5440, -0.39978, 0.025054, -0.0006714),
                Polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322))
            : (shortfall,
                Polynomial(logN, -1.5861, -0.31082, -0.083751, 0.0038915),
                Polynomial(logN, -0.4803, -0.082676, 0.0030302));
        return StandardNormal.Cdf((mean - y) / Math.Exp(logSd));
    }
}
