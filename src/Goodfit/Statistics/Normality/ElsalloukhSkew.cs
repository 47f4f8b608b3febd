namespace Goodfit;

/// <summary>
/// ξ₁ + n g²/6, with g the sample skewness. The slant's score is degenerate at the normal law and its first live term is the
/// third moment, which here takes the place of <see cref="Elsalloukh"/>'s ξ₂.
/// </summary>
internal sealed class ElsalloukhSkew() : UnivariateStatistic("elsalloukh-skew", "Elsalloukh-Guardiola score, with skewness")
{
    internal override int LeastCount => 4;

    internal override bool IsTestOf(Family family) => family.Kernel is NormalKernel;

    public override double Compute(FittedSample sample) =>
        Goodfit.Elsalloukh.TailPart(sample) + sample.Count * Square(StandardScores.Of(sample).Skewness) / 6;

    internal override double? FormulaPValue(double statistic, Model model) => LimitPValue.ChiSquaredTwo(statistic);

    internal override bool TrustsFormula(Model model) => model.Count >= Goodfit.Elsalloukh.LeastTrustedCount;

    internal override double? LimitScale(int count) => 1;
}
