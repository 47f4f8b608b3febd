namespace Goodfit;

/// <summary>The gamma function's relatives, in forms that stay accurate for large and small positive arguments.</summary>
internal static class GammaFunctions
{
    public const double EulerGamma = 0.5772156649015329;

    // From here on the asymptotic series reach double precision.
    private const double Asymptotic = 12;

    // The steps of a recurrence that take any argument past that. They fill whole vectors of any width.
    private const int Shift = 16;

    /// <summary>ln Γ(a), with one logarithm at most. Math.NET's is too slow for the inner loops of fits.</summary>
    public static double LogGamma(double a)
    {
        if (!(a < Asymptotic))
            return (a - 0.5) * Math.Log(a) - a + StandardNormal.LogRootTwoPi + FarStirlingError(a);
        if (a < 1)
            return NearLogGamma1P(a) - Math.Log(a);
        double product = 1;
        for (; a >= 2; a--)
            product *= a - 1;
        return NearLogGamma1P(a - 1) + (product == 1 ? 0 : Math.Log(product));
    }

    /// <summary>ln Γ(1 + a), accurate near zero.</summary>
    public static double LogGamma1P(double a) => a <= 1 ? NearLogGamma1P(a) : LogGamma(1 + a);

    /// <summary>ln Γ(a) minus Stirling's (a − ½) ln a − a + ln √(2π).</summary>
    public static double StirlingError(double a) => a < Asymptotic
        ? LogGamma(a) - (a - 0.5) * Math.Log(a) + a - StandardNormal.LogRootTwoPi
        : FarStirlingError(a);

    public static double Digamma(double a) => a >= Asymptotic
        ? Math.Log(a) - FarLogMinusDigamma(a)
        : Math.Log(a + Shift) - SumOfReciprocals(a) - FarLogMinusDigamma(a + Shift);

    /// <summary>ln a − ψ(a), which falls like 1/(2a).</summary>
    public static double LogMinusDigamma(double a) => a >= Asymptotic
        ? FarLogMinusDigamma(a)
        : FarLogMinusDigamma(a + Shift) + (SumOfReciprocals(a) + Math.Log(a / (a + Shift)));

    public static double Trigamma(double a) => 1 / a + TrigammaMinusReciprocal(a);

    /// <summary>ψ′(a) − 1/a, which falls like 1/(2a²).</summary>
    public static double TrigammaMinusReciprocal(double a)
    {
        if (a >= Asymptotic)
            return FarTrigammaMinusReciprocal(a);
        var steps = Lanes.Zero;
        for (int k = 0; k < Shift; k += Lanes.Count)
        {
            var x = Lanes.Indices + (a + k);
            steps += 1 / (x * x * (x + 1));
        }
        return FarTrigammaMinusReciprocal(a + Shift) + Sum(steps);
    }

    // For 0 ≤ a ≤ 1: a rational function from scripts/derive-coefficients.py.
    private static double NearLogGamma1P(double a)
    {
        double above = Series(
            a, EulerGamma, 1.4304900098605462, 1.2840056610164519, 0.5059476274098506, 0.08359293753936806,
            0.004382647327604852, 1.7337467099311633e-05);
        double below = Series(
            a, 1, 2.903146051431208, 3.1887075303146153, 1.6490901724912792, 0.40617117894161625,
            0.0422286988935927, 0.0012804354383238244);
        return a * (a - 1) * above / below;
    }

    // ψ(a + Shift) − ψ(a).
    private static double SumOfReciprocals(double a)
    {
        var sum = Lanes.Zero;
        for (int k = 0; k < Shift; k += Lanes.Count)
            sum += 1 / (Lanes.Indices + (a + k));
        return Sum(sum);
    }

    [MethodImpl(Inline)]
    private static double FarStirlingError(double a) =>
        Series(1 / (a * a), 1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360, 1.0 / 156) / a;

    [MethodImpl(Inline)]
    private static double FarLogMinusDigamma(double a)
    {
        double inverse = 1 / a, w = inverse * inverse;
        return 0.5 * inverse + w * Series(w, 1.0 / 12, -1.0 / 120, 1.0 / 252, -1.0 / 240, 1.0 / 132, -691.0 / 32760, 1.0 / 12);
    }

    [MethodImpl(Inline)]
    private static double FarTrigammaMinusReciprocal(double a)
    {
        double inverse = 1 / a, w = inverse * inverse;
        return w * (0.5 + inverse * Series(w, 1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6));
    }

    // In pairs, because each of Horner's steps waits for the one before.
    [MethodImpl(Inline)]
    private static double Series(double w, double c0, double c1, double c2, double c3, double c4, double c5, double c6)
    {
        double square = w * w;
        return c0 + c1 * w + square * (c2 + c3 * w + square * (c4 + c5 * w + square * c6));
    }
}
