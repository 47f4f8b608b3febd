namespace Goodfit;

/// <summary>Hyperbolic functions on vectors, accurate near zero.</summary>
internal static class Hyperbolic
{
    // From here on 1 + x² is x², and soon after that x² overflows.
    private const double Far = 1e150;

    [MethodImpl(Inline)]
    public static Lanes Sinh(Lanes x)
    {
        var excess = ExpM1(Abs(x));
        return Vector.CopySign(0.5 * excess * (1 + 1 / (1 + excess)), x);
    }

    /// <summary>ln cosh x, which does not overflow.</summary>
    [MethodImpl(Inline)]
    public static Lanes LogCosh(Lanes x) => Abs(x) + Log1P(0.5 * ExpM1(-2 * Abs(x)));

    [MethodImpl(Inline)]
    public static Lanes Asinh(Lanes x)
    {
        var size = Abs(x);
        var near = Min(size, Far);
        var result = Log1P(near + near * near / (1 + Sqrt(1 + near * near)));
        if (Any(size > Far))
            result = Select(size > Far, Log(size) + Ln2, result);
        return Vector.CopySign(result, x);
    }
}
