using System.Runtime.Intrinsics;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>A mean log-likelihood to maximise. Implement it as a struct, so that climbing allocates nothing.</summary>
internal interface IObjective
{
    /// <summary>NaN marks a point to stay away from. A constant ends the climb there, if it is reached.</summary>
    Jet At(Point point);
}

/// <summary>The bounds of each coordinate, which are equal for one that is held still, and its longest step.</summary>
internal readonly record struct SearchBox(Point Lower, Point Upper, Point Reach)
{
    public static SearchBox Around(Point point) => new(point, point, Point.One);

    /// <summary>Lets one more coordinate move.</summary>
    public SearchBox Open(int index, double lower, double upper, double reach, bool when = true) =>
        when ? new(Lower.WithElement(index, lower), Upper.WithElement(index, upper), Reach.WithElement(index, reach)) : this;

    public Point Clamp(Point point) => Vector256.MinNative(Upper, Vector256.MaxNative(Lower, point));
}

/// <summary>Where a climb ended. The gradient is zero except along coordinates that could not move.</summary>
internal readonly record struct LocalMaximum(Point Point, double Value, Point Gradient, bool Converged)
{
    public static LocalMaximum None => new(default, double.NegativeInfinity, default, false);

    public LocalMaximum OrHigher(in LocalMaximum other) => other.Value > Value ? other : this;
}

/// <summary>Newton's method with backtracking for a local maximum in a box of up to four dimensions.</summary>
internal static class NewtonAscent
{
    /// <summary>A gain per observation this small leaves the next step within rounding of the maximum.</summary>
    public const double Tight = 1e-10;

    private const int MostEvaluations = 400;
    private const double Rounding = 1e-14;

    /// <summary>Stops when a step promises less than <paramref name="tolerance"/>, and takes that step on trust.</summary>
    public static LocalMaximum Climb<TObjective>(
        ref TObjective objective, Point start, in SearchBox box, double tolerance = Tight)
        where TObjective : struct, IObjective, allows ref struct
    {
        var point = box.Clamp(start);
        var here = objective.At(point);
        if (!IsUsable(here))
            return LocalMaximum.None with { Point = point };

        for (int evaluations = 1; evaluations < MostEvaluations;)
        {
            var step = Direction(here, point, box, out bool concave);
            double noise = Rounding * Magnitude(here);
            double rise = Vector256.Dot(step, here.Gradient), length = Largest(Vector256.Abs(step) / box.Reach);
            var room = (Vector256.ConditionalSelect(Vector256.LessThan(step, Point.Zero), box.Lower, box.Upper) - point) / step;
            double share = 1 / Math.Max(Math.Max(1, length), Largest(Point.One / room & Vector256.GreaterThan(room, Point.Zero)));
            if (rise < 2 * tolerance + noise && concave && share == 1 && length < 0.3)
                return new LocalMaximum(box.Clamp(point + step), here.Value + 0.5 * rise, here.Gradient + here.Bend(step), true);

            // Overshooting by a hair lands exactly on a bound that cuts the step short.
            for (share *= share < 1 ? 1 + 1e-9 : 1; ; evaluations++)
            {
                if (!(rise > noise) || evaluations == MostEvaluations)
                    return new LocalMaximum(point, here.Value, here.Gradient, rise <= noise);
                var next = box.Clamp(point + share * step);
                var there = objective.At(next);
                double gain = there.Value - here.Value, promised = share * rise;
                if (IsUsable(there) && gain >= 0.01 * promised - noise && next != point)
                {
                    if (gain < noise && !Vector256.EqualsAny(Untouched(point, next, box), Point.Zero))
                        return new LocalMaximum(next, there.Value, there.Gradient, true);
                    (point, here) = (next, there);
                    evaluations++;
                    break;
                }
                if (promised < noise)
                    return new LocalMaximum(point, here.Value, here.Gradient, true);
                share *= gain < 0 ? Math.Max(0.1, 0.5 * promised / (promised - gain)) : 0.3;
            }
        }
        return new LocalMaximum(point, here.Value, here.Gradient, false);
    }

    // Zero in each coordinate that has just arrived on a bound.
    private static Point Untouched(Point from, Point to, in SearchBox box) =>
        Point.One & (Vector256.Equals(from, to) | ~(Vector256.Equals(to, box.Lower) | Vector256.Equals(to, box.Upper)));

    // Parameters fixed far from the data can make the objective enormous.
    private static double Magnitude(in Jet jet) => Math.Max(1, Math.Abs(jet.Value));

    private static bool IsUsable(in Jet jet) =>
        double.IsFinite(jet.Value + Vector256.Sum(jet.Gradient + jet.Row0 + jet.Row1 + jet.Row2 + jet.Row3));

    private static double Largest(Point x) => Math.Max(Math.Max(x[0], x[1]), Math.Max(x[2], x[3]));

    // The Newton step in the coordinates that neither the gradient nor the step itself pushes against a bound.
    private static Point Direction(in Jet jet, Point point, in SearchBox box, out bool concave)
    {
        uint atLower = Vector256.LessThanOrEqual(point, box.Lower).ExtractMostSignificantBits();
        uint atUpper = Vector256.GreaterThanOrEqual(point, box.Upper).ExtractMostSignificantBits();
        uint held = atLower & atUpper | Blocked(jet.Gradient);
        while (true)
        {
            var step = Solve(jet, held, out concave);
            if ((Blocked(step) & ~held) == 0)
                return step;
            held |= Blocked(step);
        }

        uint Blocked(Point direction) => atLower & Vector256.LessThan(direction, Point.Zero).ExtractMostSignificantBits()
            | atUpper & Vector256.GreaterThan(direction, Point.Zero).ExtractMostSignificantBits();
    }

    // Gaussian elimination, written out so that it stays in registers. Each row holds the curvatures with their signs changed.
    private static Point Solve(in Jet jet, uint held, out bool concave)
    {
        var pivots = new Pivots(held, 1e-6 / Magnitude(jet));
        Point row0 = -jet.Row0, right0 = jet.Gradient;
        double inverse0 = pivots.Invert(0, row0[0], right0[0]);
        var factors0 = row0 * inverse0;

        Point row1 = -jet.Row1 - factors0[1] * row0, right1 = right0 - right0[0] * factors0;
        double inverse1 = pivots.Invert(1, row1[1], right1[1]);
        var factors1 = row1 * inverse1;

        Point row2 = -jet.Row2 - factors0[2] * row0 - factors1[2] * row1, right2 = right1 - right1[1] * factors1;
        double inverse2 = pivots.Invert(2, row2[2], right2[2]);
        double factor2 = row2[3] * inverse2;

        double corner = -jet.Row3[3] - factors0[3] * row0[3] - factors1[3] * row1[3] - factor2 * row2[3];
        double right3 = right2[3] - right2[2] * factor2;
        double step3 = right3 * pivots.Invert(3, corner, right3);
        double step2 = right2[2] * inverse2 - factor2 * step3;
        double step1 = right1[1] * inverse1 - factors1[3] * step3 - factors1[2] * step2;
        double step0 = right0[0] * inverse0 - factors0[3] * step3 - factors0[2] * step2 - factors0[1] * step1;
        concave = pivots.AreConcave;
        return Vector256.Create(step0, step1, step2, step3);
    }

    private struct Pivots(uint held, double leastShare)
    {
        public bool AreConcave { get; private set; } = true;

        // Zero for a coordinate that is held. A pivot of the wrong sign is turned round, so that the step climbs regardless.
        [MethodImpl(Inline)]
        public double Invert(int index, double pivot, double slope)
        {
            if ((held >> index & 1) != 0)
                return 0;
            AreConcave &= pivot > 0;
            return 1 / double.MaxNative(Math.Abs(pivot), leastShare * slope * slope + SmallestNormal);
        }
    }
}
