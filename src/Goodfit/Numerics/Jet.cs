using System.Runtime.Intrinsics;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// A value with its gradient and Hessian in up to four coordinates. Arithmetic applies the chain rule, so the scalar part of a
/// likelihood is written as its formula, and only sums over the data need derivatives by hand.
/// </summary>
internal readonly struct Jet(double value, Point gradient, Point row0, Point row1, Point row2, Point row3)
{
    public readonly Point Gradient = gradient;
    public readonly Point Row0 = row0, Row1 = row1, Row2 = row2, Row3 = row3;
    public readonly double Value = value;

    [MethodImpl(Inline)]
    public static Jet Constant(double value) => new(value, default, default, default, default, default);

    [MethodImpl(Inline)]
    public static Jet Coordinate(Point point, int index) =>
        new(point[index], Point.Zero.WithElement(index, 1), default, default, default, default);

    /// <summary>A function of the first three coordinates, with the Hessian's lower triangle by rows.</summary>
    [MethodImpl(Inline)]
    public static Jet Of(
        double value, (double X, double Y, double Z) slope, double xx, (double X, double Y) y,
        (double X, double Y, double Z) z = default) => new(
        value,
        Vector256.Create(slope.X, slope.Y, slope.Z, 0),
        Vector256.Create(xx, y.X, z.X, 0),
        Vector256.Create(y.X, y.Y, z.Y, 0),
        Vector256.Create(z.X, z.Y, z.Z, 0),
        default);

    [MethodImpl(Inline)]
    public static Jet operator +(in Jet f, in Jet g) =>
        new(f.Value + g.Value, f.Gradient + g.Gradient, f.Row0 + g.Row0, f.Row1 + g.Row1, f.Row2 + g.Row2, f.Row3 + g.Row3);

    [MethodImpl(Inline)]
    public static Jet operator -(in Jet f, in Jet g) =>
        new(f.Value - g.Value, f.Gradient - g.Gradient, f.Row0 - g.Row0, f.Row1 - g.Row1, f.Row2 - g.Row2, f.Row3 - g.Row3);

    [MethodImpl(Inline)]
    public static Jet operator +(in Jet f, double c) => new(f.Value + c, f.Gradient, f.Row0, f.Row1, f.Row2, f.Row3);

    [MethodImpl(Inline)]
    public static Jet operator -(in Jet f, double c) => f + -c;

    [MethodImpl(Inline)]
    public static Jet operator -(double c, in Jet f) => -1 * f + c;

    [MethodImpl(Inline)]
    public static Jet operator *(double c, in Jet f) =>
        new(c * f.Value, c * f.Gradient, c * f.Row0, c * f.Row1, c * f.Row2, c * f.Row3);

    [MethodImpl(Inline)]
    public static Jet operator *(in Jet f, in Jet g)
    {
        Point df = f.Gradient, dg = g.Gradient;
        return new(
            f.Value * g.Value,
            f.Value * dg + g.Value * df,
            f.Value * g.Row0 + g.Value * f.Row0 + df[0] * dg + dg[0] * df,
            f.Value * g.Row1 + g.Value * f.Row1 + df[1] * dg + dg[1] * df,
            f.Value * g.Row2 + g.Value * f.Row2 + df[2] * dg + dg[2] * df,
            f.Value * g.Row3 + g.Value * f.Row3 + df[3] * dg + dg[3] * df);
    }

    /// <summary>The Hessian times a vector.</summary>
    [MethodImpl(Inline)]
    public Point Bend(Point step) => step[0] * Row0 + step[1] * Row1 + step[2] * Row2 + step[3] * Row3;

    /// <summary>A function of this, given its value and two derivatives there.</summary>
    [MethodImpl(Inline)]
    public Jet Map(double value, double slope, double curvature)
    {
        var bent = curvature * Gradient;
        return new(
            value,
            slope * Gradient,
            slope * Row0 + Gradient[0] * bent,
            slope * Row1 + Gradient[1] * bent,
            slope * Row2 + Gradient[2] * bent,
            slope * Row3 + Gradient[3] * bent);
    }

    /// <summary>This function of three coordinates, where each is itself a function of others.</summary>
    public Jet After(in Jet x, in Jet y, in Jet z)
    {
        double fx = Gradient[0], fy = Gradient[1], fz = Gradient[2];
        Point dx = x.Gradient, dy = y.Gradient, dz = z.Gradient;
        var bentX = Row0[0] * dx + Row0[1] * dy + Row0[2] * dz;
        var bentY = Row1[0] * dx + Row1[1] * dy + Row1[2] * dz;
        var bentZ = Row2[0] * dx + Row2[1] * dy + Row2[2] * dz;
        return new(
            Value,
            fx * dx + fy * dy + fz * dz,
            fx * x.Row0 + fy * y.Row0 + fz * z.Row0 + dx[0] * bentX + dy[0] * bentY + dz[0] * bentZ,
            fx * x.Row1 + fy * y.Row1 + fz * z.Row1 + dx[1] * bentX + dy[1] * bentY + dz[1] * bentZ,
            fx * x.Row2 + fy * y.Row2 + fz * z.Row2 + dx[2] * bentX + dy[2] * bentY + dz[2] * bentZ,
            fx * x.Row3 + fy * y.Row3 + fz * z.Row3 + dx[3] * bentX + dy[3] * bentY + dz[3] * bentZ);
    }

    public Jet Reciprocal()
    {
        double inverse = 1 / Value;
        return Map(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
    }

    public Jet Sqrt()
    {
        double root = Math.Sqrt(Value);
        return Map(root, 0.5 / root, -0.25 / (root * Value));
    }

    public Jet Log() => Map(Math.Log(Value), 1 / Value, -1 / (Value * Value));

    public Jet Exp()
    {
        double power = Math.Exp(Value);
        return Map(power, power, power);
    }

    public Jet Sinh()
    {
        double sinh = Math.Sinh(Value);
        return Map(sinh, Math.Sqrt(1 + sinh * sinh), sinh);
    }

    public Jet LogGamma() => Map(GammaFunctions.LogGamma(Value), GammaFunctions.Digamma(Value), GammaFunctions.Trigamma(Value));
}
