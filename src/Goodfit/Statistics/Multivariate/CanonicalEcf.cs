namespace Goodfit;

/// <summary>
/// n E|φₙ(t) − φ(t)|² over t ~ N(0, vI), between the characteristic functions of the canonical coordinates and of their fitted
/// law. Its time grows as n². Unless it is given, v is 2/d: a fixed v loses much of its power in many dimensions.
/// </summary>
internal sealed class CanonicalEcf(double? variance = null) : CanonicalStatistic(
    WeightSetting.Id("canonical-ecf", "v", variance, usual: null), "Characteristic function of the canonical coordinates")
{
    internal override int MostCountByDefault => GaussianPairs.MostCountByDefault;

    internal override Statistic WithSettings(Notation.Call call) => new CanonicalEcf(WeightSetting.Read(call, "v"));

    protected override double Of(ReadOnlySpan<LaneArray> z, double slant, Scratch scratch)
    {
        double n = z[0].Count, d = z.Length;
        double v = variance ?? 2 / d;
        using var frame = scratch.Open();
        var norms = frame.Take();
        Columns.SquaredNorms(z, norms);

        // In terms of δ = α/√(1 + α²) and 1 − δ², which stay finite at any slant.
        double delta = slant / double.Hypot(1, slant);
        double rest = 1 / (1 + slant * slant);
        double rate = delta * v / Math.Sqrt((1 + v) * (1 + v * rest));
        var cross = Lanes.Zero;
        for (int i = 0; i < norms.Blocks; i++)
            cross += norms.Live(i, Exp(-v / (2 + 2 * v) * norms[i]) * StandardNormal.TailsAt(rate * z[0][i]).Lower);

        double ofLaw = 1 + 2 / Math.PI * Math.Asin(delta * delta * v / (1 + v + v * rest));
        return GaussianPairs.Total(z, v, scratch) / n
            - 4 * Math.Pow(1 + v, -d / 2) * Sum(cross)
            + n * Math.Pow(1 + 2 * v, -d / 2) * ofLaw;
    }
}
