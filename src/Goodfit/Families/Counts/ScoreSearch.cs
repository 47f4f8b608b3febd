namespace Goodfit;

/// <summary>A profile of the likelihood that also gives a positive multiple of its slope.</summary>
internal interface IScoredProfile : IProfile
{
    double ScoreAt(double x);
}

/// <summary>
/// Maxima found as roots of a score. They are exact to rounding, as the ties between samples of counts require, and a maximum
/// on a bound is exactly that bound.
/// </summary>
internal static class ScoreSearch
{
    private const int MostSteps = 200;
    private const double Tolerance = 1e-13;

    /// <summary>A score as the difference of two positive terms, which is 0 where they are equal but for rounding.</summary>
    public static double Difference(double gain, double loss) => Math.Abs(gain - loss) <= 4e-15 * (gain + loss) ? 0 : gain - loss;

    /// <summary>The highest peak that a grid brackets, or NaN. The profile's values are needed only if it has several.</summary>
    /// <param name="profile">The profile.</param>
    /// <param name="range">The first and the last point of the grid.</param>
    /// <param name="second">The second point, above 0.</param>
    /// <param name="factor">The ratio of each later point to the one before, above 1.</param>
    /// <param name="hasOnePeak">Whether the search may end at the first.</param>
    public static double Highest<TProfile>(ref TProfile profile, Interval range, double second, double factor, bool hasOnePeak)
        where TProfile : struct, IScoredProfile
    {
        var left = new GraphPoint(range.Lower, profile.ScoreAt(range.Lower));
        double? best = left.Value <= 0 ? left.X : null;
        for (double next = second; left.X < range.Upper && !(hasOnePeak && best is not null); next *= factor)
        {
            double x = Math.Min(next, range.Upper);
            var right = new GraphPoint(x, profile.ScoreAt(x));
            if (double.IsNaN(left.Value + right.Value))
                return double.NaN;
            if (left.Value > 0 && right.Value <= 0)
                best = Higher(ref profile, best, Root(ref profile, left, right));
            left = right;
        }
        return left.Value > 0 ? Higher(ref profile, best, left.X) : best ?? double.NaN;
    }

    private static double Higher<TProfile>(ref TProfile profile, double? best, double peak)
        where TProfile : struct, IScoredProfile =>
        best is { } earlier && !double.IsNaN(peak) && !(profile.At(peak) > profile.At(earlier)) ? earlier : peak;

    /// <summary>
    /// The root between two points from 0 up whose scores differ in sign, or NaN. It follows Chandrupatla (1997): inverse
    /// parabolas where the last three points allow them, and otherwise bisection.
    /// </summary>
    public static double Root<TProfile>(ref TProfile profile, GraphPoint latest, GraphPoint opposite)
        where TProfile : struct, IScoredProfile
    {
        double share = latest.Value / (latest.Value - opposite.Value);
        for (int step = 0; step < MostSteps; step++)
        {
            var nearer = Math.Abs(latest.Value) < Math.Abs(opposite.Value) ? latest : opposite;
            double least = Tolerance * Math.Max(latest.X, opposite.X) / Math.Abs(opposite.X - latest.X);
            if (nearer.Value == 0 || least > 0.5)
                return nearer.X;

            double x = latest.X + Math.Clamp(share, least, 1 - least) * (opposite.X - latest.X);
            var next = new GraphPoint(x, profile.ScoreAt(x));
            if (double.IsNaN(next.Value))
                break;
            bool isSameSide = next.Value > 0 == latest.Value > 0;
            var dropped = isSameSide ? latest : opposite;
            opposite = isSameSide ? opposite : latest;
            latest = next;
            share = NextShare(latest, opposite, dropped);
        }
        return double.NaN;
    }

    // How far to go from the latest point towards the opposite one.
    private static double NextShare(GraphPoint latest, GraphPoint opposite, GraphPoint dropped)
    {
        double along = (latest.X - opposite.X) / (dropped.X - opposite.X);
        double up = (latest.Value - opposite.Value) / (dropped.Value - opposite.Value);
        if (!(up * up < along && Square(1 - up) < 1 - along))
            return 0.5;
        double toOpposite = latest.Value / (opposite.Value - latest.Value) * dropped.Value / (opposite.Value - dropped.Value);
        double toDropped = latest.Value / (dropped.Value - latest.Value) * opposite.Value / (dropped.Value - opposite.Value);
        return toOpposite + toDropped * (dropped.X - latest.X) / (opposite.X - latest.X);
    }
}
