namespace Goodfit;

/// <summary>
/// The density contours of two columns under a multivariate fit. That margin is an affine image of (u, v), where u is
/// skew-normal and v an independent standard normal, so each contour is v = ±√(level − deviance(u)), with no grid.
/// </summary>
internal sealed class PairContours
{
    private const int Steps = 40;

    // No contour that holds under 99.99% reaches further along u.
    private const double Reach = 6;

    // A steeper slant looks the same.
    private const double SteepestSlant = 1e4;

    private readonly (double X, double Y) location, scale;
    private readonly double correlation, rest, sine, cosine, slant, mode;

    public PairContours(FitResult result, int first, int second)
    {
        var fit = new CanonicalFit(result.State.Parameters, result.Law.Dimension);
        double[] across = UnitRow(first), up = UnitRow(second);
        correlation = Math.Clamp(SmallMatrix.Dot(across, up), -1, 1);
        rest = Math.Sqrt(Math.Max(1 - correlation * correlation, 1e-30));

        // The skewed coordinate's direction in the whitened plane of the two columns, and how much of it lies in that plane.
        double towardsX = across[0], towardsY = (up[0] - correlation * across[0]) / rest;
        double delta = Math.Min(double.Hypot(towardsX, towardsY), 1) * fit.Slant / double.Hypot(1, fit.Slant);
        (sine, cosine) = Math.SinCos(Math.Atan2(towardsY, towardsX));
        slant = Math.Min(delta / Math.Sqrt(1 - delta * delta), SteepestSlant);
        mode = Roots.FirstWhere(u => Deviance(u + 1e-6) > Deviance(u), 0, 1);
        location = (fit.Location[first], fit.Location[second]);
        scale = (fit.Scale(first), fit.Scale(second));

        double[] UnitRow(int column) =>
            [.. fit.Axes.Row(column, fit.Dimension).ToArray().Select(entry => entry / fit.Scale(column))];
    }

    /// <summary>The other column that is most strongly correlated with this one in the fit's scale matrix.</summary>
    public static int MostCorrelated(FitResult result, int column)
    {
        var fit = new CanonicalFit(result.State.Parameters, result.Law.Dimension);
        return Enumerable.Range(0, fit.Dimension).Where(other => other != column).MaxBy(Strength);

        double Strength(int other) =>
            Math.Abs(SmallMatrix.Dot(fit.Axes.Row(column, fit.Dimension), fit.Axes.Row(other, fit.Dimension))) / fit.Scale(other);
    }

    /// <summary>The closed contour that holds this share of the law.</summary>
    public List<(double X, double Y)> Holding(double share)
    {
        double low = Deviance(mode), high = Reach * Reach - 2;
        for (int halving = 0; halving < 14; halving++)
        {
            double level = (low + high) / 2;
            (low, high) = Mass(level) < share ? (level, high) : (low, level);
        }
        var half = UpperHalf(high);
        return [.. half.Select(point => Place(point.U, point.V)), .. half.Reverse().Select(point => Place(point.U, -point.V))];
    }

    private (double X, double Y) Place(double u, double v)
    {
        double across = cosine * u - sine * v;
        double up = sine * u + cosine * v;
        return (location.X + scale.X * across, location.Y + scale.Y * (correlation * across + rest * up));
    }

    // Minus twice the log-density of u, but for a constant.
    private double Deviance(double u) => u * u - 2 * Math.Log(2 * StandardNormal.Cdf(slant * u));

    private double Mass(double level)
    {
        var half = UpperHalf(level);
        return half.Zip(half.Skip(1), (from, to) => (to.U - from.U) * (Slice(from) + Slice(to)) / 2).Sum();

        double Slice((double U, double V) point) =>
            Math.Exp(-Deviance(point.U) / 2) / StandardNormal.RootTwoPi * (1 - 2 * StandardNormal.Cdf(-point.V));
    }

    // The steps close up at both ends, where the contour turns.
    private (double U, double V)[] UpperHalf(double level)
    {
        double start = Roots.FirstWhere(u => Deviance(u) <= level, -Reach, mode);
        double end = Roots.FirstWhere(u => Deviance(u) >= level, mode, Reach);
        return [.. Enumerable.Range(0, Steps + 1)
            .Select(step => start + (end - start) * (1 - double.CosPi((double)step / Steps)) / 2)
            .Select(u => (u, Math.Sqrt(Math.Max(level - Deviance(u), 0))))];
    }
}
