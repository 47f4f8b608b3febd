namespace Goodfit;

/// <summary>The number of successes in trials that are correlated. It is binomial where they are not.</summary>
/// <param name="Trials">N.</param>
/// <param name="Probability">The chance p of a success.</param>
/// <param name="Odds">ρ/(1 − ρ), for the correlation ρ of two trials. The beta shapes are p and 1 − p over this.</param>
internal readonly record struct BetaBinomialForm(double Trials, double Probability, double Odds) : IMassRatios
{
    public double Correlation => Odds / (1 + Odds);

    public double Mean => Trials * Probability;

    public double Variance => Mean * (1 - Probability) * (1 + (Trials - 1) * Correlation);

    /// <summary>Whether the correlation is too small to change any mass.</summary>
    public bool IsBinomial => Odds * Trials * Trials <= 1e-17 * Probability * (1 - Probability);

    [MethodImpl(Inline)]
    public Lanes RatioAt(Lanes k) =>
        (Trials - k) * (Probability + Odds * k) / ((k + 1) * (1 - Probability + Odds * (Trials - 1 - k)));

    /// <summary><see cref="RatioAt(Lanes)"/> of one count.</summary>
    public double RatioAt(double k) => RatioAt(new Lanes(k))[0];
}
