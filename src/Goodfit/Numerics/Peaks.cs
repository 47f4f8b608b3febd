namespace Goodfit;

/// <summary>A function of one variable to maximise. Implement it as a struct, so that searching allocates nothing.</summary>
internal interface IProfile
{
    /// <summary>−∞ marks a point to stay away from.</summary>
    double At(double x);
}

/// <summary>A point of a profile, and the value there.</summary>
internal readonly record struct GraphPoint(double X, double Value);

/// <summary>Maxima of functions of one variable, without derivatives.</summary>
internal static class Peaks
{
    private const int MostSteps = 100;
    private const double GoldenShare = 0.3819660112501051;
    private const double RelativeTolerance = 1e-6;

    /// <summary>The best of some evenly spaced points, refined between its neighbours. An end is returned exactly.</summary>
    public static GraphPoint Search<TProfile>(ref TProfile profile, double lower, double upper, int points, double tolerance)
        where TProfile : struct, IProfile, allows ref struct
    {
        Span<GraphPoint> grid = stackalloc GraphPoint[points];
        int best = 0;
        for (int i = 0; i < points; i++)
        {
            double x = double.Lerp(lower, upper, i / (points - 1.0));
            grid[i] = new GraphPoint(x, profile.At(x));
            if (grid[i].Value > grid[best].Value)
                best = i;
        }
        return Refine(ref profile, grid[Math.Max(best - 1, 0)], grid[best], grid[Math.Min(best + 1, points - 1)], tolerance);
    }

    /// <summary>
    /// The peak between <paramref name="left"/> and <paramref name="right"/>, by parabolas through the three best points with
    /// golden sections as a safeguard (Brent 1973). <paramref name="best"/> is no lower than either, and may be one of them.
    /// </summary>
    /// <returns>A point within about <paramref name="tolerance"/>, plus a millionth of its own size, of the peak.</returns>
    public static GraphPoint Refine<TProfile>(
        ref TProfile profile, GraphPoint left, GraphPoint best, GraphPoint right, double tolerance)
        where TProfile : struct, IProfile, allows ref struct
    {
        var (lower, upper) = (left.X, right.X);
        var (second, third) = left.Value > right.Value ? (left, right) : (right, left);
        double lastStep = upper - lower;
        double earlierStep = lastStep;
        for (int count = 0; count < MostSteps; count++)
        {
            double least = tolerance + RelativeTolerance * Math.Abs(best.X);
            double room = upper - best.X > best.X - lower ? upper - best.X : lower - best.X;
            if (Math.Abs(room) <= 2 * least)
                break;

            double step = StepToVertex(best, second, third);
            bool trusted = Math.Abs(step) < 0.5 * Math.Abs(earlierStep) && best.X + step > lower && best.X + step < upper;
            earlierStep = trusted ? lastStep : room;
            if (!trusted)
                step = GoldenShare * room;

            // The shortest step either closes the bracket on its side, or shows that an end is not the peak.
            bool onEnd = best.X == lower || best.X == upper;
            if (onEnd || Math.Abs(step) < least)
                step = Math.CopySign(least, room);
            lastStep = step;

            var next = new GraphPoint(best.X + step, profile.At(best.X + step));
            if (next.Value > best.Value)
            {
                (lower, upper) = step > 0 ? (best.X, upper) : (lower, best.X);
                third = second.X == best.X ? third : second;
                (best, second) = (next, best);
                continue;
            }

            (lower, upper) = step > 0 ? (lower, next.X) : (next.X, upper);
            if (next.Value > second.Value)
                (second, third) = (next, second);
            else if (next.Value > third.Value)
                third = next;
        }
        return best;
    }

    // NaN where the three points make no parabola.
    private static double StepToVertex(GraphPoint best, GraphPoint second, GraphPoint third)
    {
        double toSecond = second.X - best.X;
        double toThird = third.X - best.X;
        double bySecond = toSecond * (best.Value - third.Value);
        double byThird = toThird * (best.Value - second.Value);
        return 0.5 * (toSecond * bySecond - toThird * byThird) / (bySecond - byThird);
    }
}
