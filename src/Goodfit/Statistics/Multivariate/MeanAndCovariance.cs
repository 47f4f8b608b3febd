namespace Goodfit;

/// <summary>
/// n |z̄ − m|² + (n/2) |S − I|², where m is the mean of the canonical coordinates z under the law, and S the mean of zz′, which
/// is I at any slant. For the normal family this is the score test of the fixed parameters: a fitted one adds nothing.
/// </summary>
internal sealed class MeanAndCovariance()
    : Statistic("mean-covariance", "Fixed mean and covariance", Tail.Upper), IMultivariateStatistic
{
    public double Compute(CanonicalSample sample)
    {
        var z = sample.Coordinates;
        double sum = 0;
        for (int i = 0; i < z.Length; i++)
        {
            double expected = i == 0 ? CanonicalStatistic.MeanAt(sample.Slant) : 0;
            sum += Square(z[i].Mean() - expected) + Square(z[i].MeanSquareAbout(0) - 1) / 2;
            for (int j = 0; j < i; j++)
                sum += Square(z[i].Dot(z[j]) / sample.Count);
        }
        return sample.Count * sum;
    }

    internal override bool IsTestOf(Family family) => family.IsMultivariate;

    internal override string? Obstacle(Model model) =>
        model.Family.HasFixed ? null : $"{Id} tests fixed parameters, and {model.Family} has none.";

    internal override double? LimitScale(int count) => 1;
}
