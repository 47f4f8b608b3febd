namespace Goodfit;

/// <summary>
/// The weighted distance between the characteristic functions of the whitened sample and of the standard normal (Henze and
/// Zirkler 1990). Its time grows as n².
/// </summary>
internal sealed class HenzeZirkler() : MultivariateNormalityStatistic("henze-zirkler", "Henze-Zirkler", Tail.Upper)
{
    internal override int MostCountByDefault => GaussianPairs.MostCountByDefault;

    public override double Compute(CanonicalSample sample)
    {
        var z = sample.Coordinates;
        double n = sample.Count, d = sample.Dimension;
        double h = SquaredFrequency(n, d);
        using var frame = sample.Scratch.Open();
        var norms = frame.Take();
        Columns.SquaredNorms(z, norms);
        var singles = Lanes.Zero;
        for (int i = 0; i < norms.Blocks; i++)
            singles += norms.Live(i, Exp(-h / (2 + 2 * h) * norms[i]));
        return GaussianPairs.Total(z, h, sample.Scratch) / n
            - 2 * Math.Pow(1 + h, -d / 2) * Sum(singles)
            + n * Math.Pow(1 + 2 * h, -d / 2);
    }

    // The lognormal law with the statistic's limiting mean and variance.
    protected override double ApproximatePValue(double statistic, double n, double d)
    {
        double h = SquaredFrequency(n, d), a = 1 + 2 * h, w = (1 + h) * (1 + 3 * h), h2 = h * h, moment = d * (d + 2);
        double mean = 1 - Math.Pow(a, -d / 2) * (1 + d * h / a + moment * h2 / (2 * a * a));
        double variance = 2 * Math.Pow(1 + 4 * h, -d / 2)
            + 2 * Math.Pow(a, -d) * (1 + 2 * d * h2 / (a * a) + 3 * moment * h2 * h2 / (4 * Square(a * a)))
            - 4 * Math.Pow(w, -d / 2) * (1 + 3 * d * h2 / (2 * w) + moment * h2 * h2 / (2 * w * w));
        double logVariance = Log1P(variance / (mean * mean));
        return StandardNormal.Cdf(-(Math.Log(statistic / mean) + logVariance / 2) / Math.Sqrt(logVariance));
    }

    // β², the variance of the Gaussian weight.
    private static double SquaredFrequency(double n, double d) => Math.Pow(n * (2 * d + 1) / 4, 2 / (d + 4)) / 2;
}
