namespace Goodfit;

/// <summary>
/// Λ = ξ₁ + ξ₂, the score test of normality within the skew exponential power family (Elsalloukh &amp; Guardiola), on
/// u = (x − mean)/sd with the parameters as fitted or fixed. ξ₂ = (Σu)²/n vanishes when the mean is fitted.
/// </summary>
internal sealed class Elsalloukh() : UnivariateStatistic("elsalloukh", "Elsalloukh-Guardiola score")
{
    /// <summary>From this size on, the χ² limits of both score tests were found to hold.</summary>
    public const int LeastTrustedCount = 2000;

    private const int Mean = 0, Sd = 1;

    internal override int LeastCount => 4;

    internal override bool IsTestOf(Family family) => family.Kernel is NormalKernel;

    /// <summary>ξ₁ = (n/2 − 0.8648 Σu² + Σu² ln|u|)²/(0.2011 n), the score for the tails.</summary>
    public static double TailPart(FittedSample sample)
    {
        if (sample.Family.Free.Count == 2)
            return Square(SecondPower.Of(sample).AsymptoticKurtosisScore);

        var x = sample.Sorted;
        double mean = sample.Parameters[Mean], sd = sample.Parameters[Sd];
        var sum = Lanes.Zero;
        for (int i = 0; i < x.Blocks; i++)
        {
            // The cap lets a wildly wrong fixed parameter give an infinite statistic, not ∞ − ∞.
            var u = Min(Abs(x[i] - mean) / sd, 1e140);
            sum += x.Live(i, 0.5 - (SecondPower.KurtosisMean + 0.5) * u * u + SecondPower.KurtosisTerm(u));
        }
        return Square(Sum(sum)) / (SecondPower.KurtosisVariance * x.Count);
    }

    public override double Compute(FittedSample sample) => TailPart(sample) + (sample.Family.Free.Contains(Mean)
        ? 0
        : sample.Count * Square((sample.Sorted.Mean() - sample.Parameters[Mean]) / sample.Parameters[Sd]));

    internal override double? FormulaPValue(double statistic, Model model) =>
        model.Family.Free.Contains(Mean) ? LimitPValue.ChiSquaredOne(statistic) : LimitPValue.ChiSquaredTwo(statistic);

    internal override bool TrustsFormula(Model model) => model.Count >= LeastTrustedCount;

    internal override double? LimitScale(int count) => 1;
}
