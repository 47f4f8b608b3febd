namespace Goodfit;

/// <summary>
/// The weighted distance between the characteristic functions of the whitened sample and of the standard normal (Henze and
/// Zirkler 1990). Its time grows as n².
/// </summary>
internal sealed class HenzeZirkler() : MultivariateNormalityStatistic("henze-zirkler", "Henze-Zirkler", Tail.Upper)
{
    internal override int MostCountByDefault => 1000;

    public override double Compute(CanonicalSample sample)
    {
        var z = sample.Coordinates;
        double n = sample.Count, d = sample.Dimension, h = SquaredFrequency(n, d);
        using var frame = sample.Scratch.Open();
        LaneArray norms = frame.Take(), exponents = frame.Take();
        Columns.SquaredNorms(z, norms);
        Lanes pairs = default, singles = default;
        for (int i = 0; i < norms.Blocks; i++)
        {
            singles += norms.Live(i, Exp(-h / (2 + 2 * h) * norms[i]));
            norms[i] *= -h / 2;
        }

        // Each point meets the later blocks twice, for both orders of a pair, and its own block once.
        for (int j = 0; j < sample.Count; j++)
        {
            int own = j / Lanes.Count;
            var later = ((Span<Lanes>)exponents)[own..];
            ((ReadOnlySpan<Lanes>)norms)[own..].CopyTo(later);
            foreach (var column in z)
                Columns.AddScaled(later, h * column.Padded[j], ((ReadOnlySpan<Lanes>)column)[own..]);
            Lanes shift = new(norms.Padded[j]), sum = default;
            for (int i = own; i < exponents.Blocks; i++)
                sum += exponents.Live(i, Exp(exponents[i] + shift)) * (i == own ? 1 : 2);
            pairs += sum;
        }
        return Sum(pairs) / n - 2 * Math.Pow(1 + h, -d / 2) * Sum(singles) + n * Math.Pow(1 + 2 * h, -d / 2);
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
