namespace Goodfit;

/// <summary>
/// The zero-inflated negative binomial law, which holds every unbounded count law here: 0 with probability
/// <paramref name="Inflation"/>, and otherwise a count with mean m and variance m + dm². It is Poisson's at d = 0.
/// </summary>
/// <param name="Rate">The mean m of the counts that inflation does not replace.</param>
/// <param name="Dispersion">d.</param>
/// <param name="Inflation">The share of added zeros.</param>
internal readonly record struct NegativeBinomialForm(double Rate, double Dispersion, double Inflation) : IMassRatios
{
    /// <summary>The variance over the mean before inflation, less 1.</summary>
    public double Excess => Dispersion * Rate;

    /// <summary>ln P(X = 0) before inflation.</summary>
    public double LogPlainZero => Excess == 0 ? -Rate : -Rate * (Log1P(Excess) / Excess);

    public double PlainVariance => Rate * (1 + Excess);

    public double Variance => (1 - Inflation) * (PlainVariance + Inflation * Rate * Rate);

    [MethodImpl(Inline)]
    public Lanes RatioAt(Lanes k) => Rate * (1 + Dispersion * k) / ((1 + Excess) * (k + 1));
}
