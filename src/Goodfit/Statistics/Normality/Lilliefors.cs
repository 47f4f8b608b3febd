namespace Goodfit;

/// <summary>The Kolmogorov-Smirnov distance D, on the scores with divisor n − 1.</summary>
internal sealed class Lilliefors() : NormalityStatistic("lilliefors", "Lilliefors", leastCount: 5)
{
    protected override (int From, int To)? Trusted => (6, 500);

    public override double Compute(FittedSample sample)
    {
        var (above, below) = Goodfit.KolmogorovSmirnov.Gaps(StandardScores.ProbabilitiesOf(sample).Lower);
        return Math.Max(above, below);
    }

    // The constant takes out the leading term of the approach to the limit.
    internal override double? LimitScale(int count) => Math.Sqrt(count) + 0.2;

    // Dallal and Wilkinson's formula holds up to 0.1. Larger p-values come from polynomials in Stephens' modified statistic.
    protected override double? PValue(double statistic, double n)
    {
        double capped = Math.Min(n, 100);
        double t = statistic * Math.Pow(n / capped, 0.49) * Math.Sqrt(capped + 2.78019);
        double small = Math.Exp(Polynomial(t, -0.122119 + 0.974598 / Math.Sqrt(capped) + 1.67997 / capped, 2.99587, -7.01256));
        if (small <= 0.1)
            return small;

        double k = statistic * (Math.Sqrt(n) - 0.01 + 0.85 / Math.Sqrt(n));
        double large = k switch
        {
            <= 0.302 => 1,
            <= 0.5 => Polynomial(k, 2.76773, -19.828315, 80.709644, -138.55152, 81.218052),
            <= 0.9 => Polynomial(k, -4.901232, 40.662806, -97.490286, 94.029866, -32.355711),
            <= 1.31 => Polynomial(k, 6.198765, -19.558097, 23.186922, -12.234627, 2.423045),
            _ => 0,
        };
        return Math.Clamp(large, 0, 1);
    }
}
