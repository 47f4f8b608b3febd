namespace Goodfit;

/// <summary>
/// The moment generating function of the canonical coordinates solves ∇M − tM = b e₁ exp(Σ aₖtₖ²/2), where b is the mean of the
/// first coordinate, a₁ = 1/(1 + α²) and every other aₖ is 1. This is n times the mean squared residual of the sample's own M,
/// over t ~ N(0, vI). Its time grows as n².
/// </summary>
internal sealed class CanonicalMgf(double v = Goodfit.CanonicalMgf.UsualVariance) : CanonicalStatistic(
    WeightSetting.Id("canonical-mgf", "v", v, UsualVariance), "Moment generating function of the canonical coordinates")
{
    private const double UsualVariance = 0.05;

    // A sum of terms with a larger exponent than this would overflow.
    private const double MostExponent = 680;

    // From ½ on, the expectation does not exist.
    private static Interval Variances => Interval.Closed(0.01, 0.49);

    internal override Statistic WithSettings(Notation.Call call) =>
        new CanonicalMgf(WeightSetting.Read(call, "v", Variances) ?? UsualVariance);

    protected override double Of(ReadOnlySpan<LaneArray> z, double slant, Scratch scratch)
    {
        using var frame = scratch.Open();
        var norms = frame.Take();
        Columns.SquaredNorms(z, norms);
        if (2 * v * Columns.Largest(norms) > MostExponent)
            return double.PositiveInfinity;

        double n = norms.Count, others = z.Length - 1;
        double a = 1 / (1 + slant * slant);
        double b = MeanAt(slant);
        double skewedRate = v / (1 - v * a);
        double normalRate = v / (1 - v);
        var cross = Lanes.Zero;
        for (int i = 0; i < norms.Blocks; i++)
        {
            var y = z[0][i];
            cross += norms.Live(i, y * Exp(0.5 * (normalRate * norms[i] + (skewedRate - normalRate) * y * y)));
        }

        double crossWeight = 2 * b * (1 - skewedRate) / Math.Sqrt((1 - v * a) * Math.Pow(1 - v, others));
        double ofLaw = b * b / Math.Sqrt((1 - 2 * v * a) * Math.Pow(1 - 2 * v, others));
        return Pairs(z, norms, scratch) / n - crossWeight * Sum(cross) + n * ofLaw;
    }

    // The sum of exp(vS/2) (zⱼ·zₖ − v(1 − v)S + dv) over all j and k, with S = |zⱼ + zₖ|².
    private double Pairs(ReadOnlySpan<LaneArray> z, LaneArray norms, Scratch scratch)
    {
        using var frame = scratch.Open();
        var products = frame.Take();
        var total = Lanes.Zero;
        for (int j = 0; j < norms.Count; j++)
        {
            int own = j / Lanes.Count;
            ((Span<Lanes>)products)[own..].Clear();
            GaussianPairs.AddProducts(z, j, 1, products);
            for (int i = own; i < products.Blocks; i++)
            {
                var squaredSum = norms[i] + norms.Padded[j] + 2 * products[i];
                var term = Exp(v / 2 * squaredSum) * (products[i] - v * (1 - v) * squaredSum + z.Length * v);
                total += products.Live(i, term) * (i == own ? 1 : 2);
            }
        }
        return Sum(total);
    }
}
