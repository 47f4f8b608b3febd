namespace Goodfit.Toolkit.Reports;

/// <summary>
/// The density contours of two columns under a multivariate fit. That margin is an affine image of (u, v), where u is
/// skew-normal and v an independent standard normal, so each contour is v = ±√(level − depth(u)), with no grid to trace.
/// </summary>
internal sealed class PairContours
{
    private const int Steps = 40;

    // No contour that holds under 99.99% reaches further along u.
    private const double Reach = 6;

    // A steeper slant looks the same.
    private const double SteepestSlant = 1e4;

    private readonly Func<double, double, (double X, double Y)> place;
    private readonly double slant, mode;

    public PairContours(FitResult result, int first, int second)
    {
        var fit = new CanonicalFit(result.State.Parameters, result.Law.Dimension);
        double[] across = UnitRow(first), up = UnitRow(second);
        double correlation = Math.Clamp(SmallMatrix.Dot(across, up), -1, 1);
        double rest = Math.Sqrt(Math.Max(1 - correlation * correlation, 1e-30));

        // The skewed coordinate's direction in the whitened plane of the two columns, and how much of it lies in that plane.
        double towardsX = across[0], towardsY = (up[0] - correlation * across[0]) / rest;
        double delta = Math.Min(double.Hypot(towardsX, towardsY), 1) * fit.Slant / double.Hypot(1, fit.Slant);
        var (sine, cosine) = Math.SinCos(Math.Atan2(towardsY, towardsX));
        slant = Math.Min(delta / Math.Sqrt(1 - delta * delta), SteepestSlant);
        mode = Roots.FirstWhere(u => Depth(u + 1e-6) > Depth(u), 0, 1);

        var (x, y, xScale, yScale) = (fit.Location[first], fit.Location[second], fit.Scale(first), fit.Scale(second));
        place = (u, v) => (cosine * u - sine * v, sine * u + cosine * v) is var (a, b)
            ? (x + xScale * a, y + yScale * (correlation * a + rest * b))
            : default;

        double[] UnitRow(int column) =>
            [.. fit.Axes.Row(column, fit.Dimension).ToArray().Select(entry => entry / fit.Scale(column))];
    }

    /// <summary>The closed contour that holds this share of the law.</summary>
    public List<(double X, double Y)> Holding(double share)
    {
        double low = Depth(mode), high = Reach * Reach - 2;
        for (int halving = 0; halving < 14; halving++)
            (low, high) = (low + high) / 2 is var level && Mass(level) < share ? (level, high) : (low, level);
        var half = UpperHalf(high);
        return [.. half.Select(point => place(point.U, point.V)), .. half.Reverse().Select(point => place(point.U, -point.V))];
    }

    // Minus twice the log-density of u, but for a constant.
    private double Depth(double u) => u * u - 2 * Math.Log(2 * StandardNormal.Cdf(slant * u));

    private double Mass(double level)
    {
        var half = UpperHalf(level);
        return half.Zip(half.Skip(1), (from, to) => (to.U - from.U) * (Slice(from) + Slice(to)) / 2).Sum();

        double Slice((double U, double V) point) =>
            Math.Exp(-Depth(point.U) / 2) / StandardNormal.RootTwoPi * (1 - 2 * StandardNormal.Cdf(-point.V));
    }

    // The steps close up at both ends, where the contour turns.
    private (double U, double V)[] UpperHalf(double level)
    {
        double start = Roots.FirstWhere(u => Depth(u) <= level, -Reach, mode);
        double end = Roots.FirstWhere(u => Depth(u) >= level, mode, Reach);
        return [.. Enumerable.Range(0, Steps + 1)
            .Select(step => start + (end - start) * (1 - double.CosPi((double)step / Steps)) / 2)
            .Select(u => (u, Math.Sqrt(Math.Max(level - Depth(u), 0))))];
    }
}
