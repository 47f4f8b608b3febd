using MathNet.Numerics;

namespace Goodfit;

/// <summary>
/// The paper's approximation to <see cref="ElvLimit"/>: the Pearson curve with the limit's first four cumulants. It is of
/// type VI, a beta law of the second kind.
/// </summary>
internal static class ElvPearsonCurve
{
    public const double Variance = 109.0 / 4050;
    public const double ThirdCumulant = 502883.0 / 40540500;
    public const double FourthCumulant = 200311667.0 / 23260111875;

    private static readonly (double Start, double Scale, double A, double B) Curve = Fit();

    public static double[] Cumulants => [ElvLimit.Mean, Variance, ThirdCumulant, FourthCumulant];

    public static double Survival(double x) =>
        x <= Curve.Start ? 1 : SpecialFunctions.BetaRegularized(Curve.B, Curve.A, Curve.Scale / (Curve.Scale + x - Curve.Start));

    // About the mean, f′/f = −(x + c₁)/(c₀ + c₁x + c₂x²). The curve starts at the nearer root of the quadratic.
    private static (double, double, double, double) Fit()
    {
        double beta1 = Square(ThirdCumulant) / (Variance * Square(Variance)), beta2 = 3 + FourthCumulant / Square(Variance);
        double divisor = 10 * beta2 - 12 * beta1 - 18;
        double c0 = Variance * (4 * beta2 - 3 * beta1) / divisor;
        double c1 = Math.Sqrt(Variance * beta1) * (beta2 + 3) / divisor;
        double c2 = (2 * beta2 - 3 * beta1 - 6) / divisor;
        double root = Math.Sqrt(c1 * c1 - 4 * c0 * c2), nearer = -2 * c0 / (c1 + root);
        return (ElvLimit.Mean + nearer, root / c2, 1 - (nearer + c1) / root, 1 / c2 - 1);
    }
}
