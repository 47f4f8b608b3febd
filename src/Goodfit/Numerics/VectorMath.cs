using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Wasm;

namespace Goodfit;

/// <summary>
/// Elementary functions on vectors. Unlike the runtime's Exp and Log these inline into a loop, and an extreme value in one
/// lane neither slows nor changes its neighbours. scripts/derive-coefficients.py prints the polynomials.
/// </summary>
internal static class VectorMath
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public const double Ln2 = 0.6931471805599453;
    public const double SmallestNormal = 2.2250738585072014e-308;

    // The high part ends in zeros, so that its product with an exponent is exact.
    private const double Ln2High = 6.93147180369123816490e-01;
    private const double Ln2Low = 1.90821492927058770002e-10;

    [MethodImpl(Inline)] public static Lanes Abs(Lanes x) => Vector.Abs(x);

    [MethodImpl(Inline)] public static Lanes Sqrt(Lanes x) => Vector.SquareRoot(x);

    [MethodImpl(Inline)] public static Lanes Square(Lanes x) => x * x;

    [MethodImpl(Inline)] public static double Square(double x) => x * x;

    [MethodImpl(Inline)] public static double Sum(Lanes x) => Vector.Sum(x);

    /// <summary>The smaller value. A NaN survives in <paramref name="second"/> only.</summary>
    /// <remarks>WebAssembly's own minimum and maximum take a dozen instructions on x64, and its pseudo ones take one.</remarks>
    [MethodImpl(Inline)]
    public static Lanes Min(Lanes first, Lanes second) => PackedSimd.IsSupported
        ? PackedSimd.PseudoMin(second.AsVector128(), first.AsVector128()).AsVector()
        : Vector.MinNative(first, second);

    /// <summary>The larger value. A NaN survives in <paramref name="second"/> only.</summary>
    [MethodImpl(Inline)]
    public static Lanes Max(Lanes first, Lanes second) => PackedSimd.IsSupported
        ? PackedSimd.PseudoMax(second.AsVector128(), first.AsVector128()).AsVector()
        : Vector.MaxNative(first, second);

    [MethodImpl(Inline)] public static Lanes Min(Lanes x, double ceiling) => Min(new Lanes(ceiling), x);

    [MethodImpl(Inline)] public static Lanes Max(Lanes x, double floor) => Max(new Lanes(floor), x);

    [MethodImpl(Inline)] public static Lanes Select(Lanes mask, Lanes yes, Lanes no) => Vector.ConditionalSelect(mask, yes, no);

    [MethodImpl(Inline)]
    public static Lanes Select(Lanes mask, double yes, double no) => Select(mask, new Lanes(yes), new Lanes(no));

    /// <summary>A mask that no NaN passes, on either side.</summary>
    [MethodImpl(Inline)] public static Lanes AtMost(Lanes x, double limit) => Vector.LessThanOrEqual<double>(x, new Lanes(limit));

    /// <inheritdoc cref="AtMost"/>
    [MethodImpl(Inline)] public static Lanes AtLeast(Lanes x, double limit) => AtMost(-x, -limit);

    [MethodImpl(Inline)] public static bool Any(Lanes mask) => Vector.AsVectorInt64(mask) != Vector<long>.Zero;

    [MethodImpl(Inline)] public static bool All(Lanes mask) => !Any(~mask);

    /// <summary>a·b + c, fused where the processor can.</summary>
    [MethodImpl(Inline)] public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) => Vector.MultiplyAddEstimate(a, b, c);

    [MethodImpl(Inline)]
    public static Lanes Polynomial(Lanes x, double c0, double c1) =>
        Vector.MultiplyAddEstimate(x, new Lanes(c1), new Lanes(c0));

    [MethodImpl(Inline)]
    public static Lanes Polynomial(Lanes x, double c0, double c1, double c2) =>
        Vector.MultiplyAddEstimate(x, Vector.MultiplyAddEstimate(x, new Lanes(c2), new Lanes(c1)), new Lanes(c0));

    [MethodImpl(Inline)]
    public static Lanes Polynomial(Lanes x, double c0, double c1, double c2, double c3) =>
        Vector.MultiplyAddEstimate(
            x * x,
            Vector.MultiplyAddEstimate(x, new Lanes(c3), new Lanes(c2)),
            Vector.MultiplyAddEstimate(x, new Lanes(c1), new Lanes(c0)));

    /// <summary>c₀ + c₁x + …, for coefficients that are known only at run time.</summary>
    [MethodImpl(Inline)]
    public static Lanes Polynomial(Lanes x, ReadOnlySpan<double> coefficients)
    {
        // Four terms at a time, because each of Horner's steps waits for the one before.
        Lanes sum = Lanes.Zero, fourth = Square(x * x);
        int k = coefficients.Length;
        for (; k % 4 != 0; k--)
            sum = MultiplyAdd(sum, x, new Lanes(coefficients[k - 1]));
        for (; k > 0; k -= 4)
        {
            var c = coefficients.Slice(k - 4, 4);
            sum = MultiplyAdd(sum, fourth, Polynomial(x, c[0], c[1], c[2], c[3]));
        }
        return sum;
    }

    /// <summary>c₀ + c₁x + ….</summary>
    public static double Polynomial(double x, params ReadOnlySpan<double> coefficients)
    {
        double sum = 0;
        for (int k = coefficients.Length - 1; k >= 0; k--)
            sum = sum * x + coefficients[k];
        return sum;
    }

    /// <summary>A plain loop, as the runtime's search for a NaN is slow to start in a native build.</summary>
    [MethodImpl(Inline)]
    public static bool HasNaN(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (double.IsNaN(value))
                return true;
        }
        return false;
    }

    public static double LargestLane(Lanes x)
    {
        double largest = x[0];
        for (int lane = 1; lane < Lanes.Count; lane++)
            largest = Math.Max(largest, x[lane]);
        return largest;
    }

    /// <summary>eˣ. Results below about 3e-308 are zero, which keeps slow subnormal numbers out of the loops.</summary>
    [MethodImpl(Inline)]
    public static Lanes Exp(Lanes x)
    {
        var excess = ReduceExponential(x, out var halfPower);
        return Polynomial(excess, 2, 2) * halfPower;
    }

    /// <summary>eˣ − 1, accurate near zero.</summary>
    [MethodImpl(Inline)]
    public static Lanes ExpM1(Lanes x)
    {
        var excess = ReduceExponential(x, out var halfPower);
        return 2 * MultiplyAdd(excess, halfPower, halfPower - 0.5);
    }

    [MethodImpl(Inline)]
    public static Lanes Log(Lanes x)
    {
        var log = OrdinaryLog(x);

        // Zero, subnormal, infinite, negative or NaN.
        var unusual = ~(Vector.GreaterThanOrEqual<double>(x, new Lanes(SmallestNormal)) & (x < double.PositiveInfinity));
        return Any(unusual) ? Select(unusual, UnusualLog(x), log) : log;
    }

    /// <summary>ln x, unchecked: x must be finite and at least <see cref="SmallestNormal"/>.</summary>
    [MethodImpl(Inline)]
    public static Lanes OrdinaryLog(Lanes x)
    {
        const long LowestMantissa = 0x3FE6A09E667F3BCD; // The bits of √½.
        const long One = 0x3FF0000000000000;
        const long TwoTo52 = 0x4330000000000000;

        CallCounts.AddLogarithm();

        // x = 2ᵏ(1 + f), with √½ ≤ 1 + f < √2.
        var shifted = Vector.AsVectorInt64(x) + new Vector<long>(One - LowestMantissa);
        var k = Vector.AsVectorDouble((shifted >>> 52) | new Vector<long>(TwoTo52)) - new Lanes(4503599627370496.0 + 1023);
        var f =
            Vector.AsVectorDouble((shifted & new Vector<long>((1L << 52) - 1)) + new Vector<long>(LowestMantissa)) - Lanes.One;
        return MultiplyAdd(k, new Lanes(Ln2), f - SmallExcessOverLog(f));
    }

    /// <summary>ln(1 + x), accurate near zero.</summary>
    [MethodImpl(Inline)]
    public static Lanes Log1P(Lanes x)
    {
        var sum = x + 1;
        return Log(sum) + ((x - (sum - 1)) / sum & Abs(x) < 0.75);
    }

    /// <summary>t − ln(1 + t) without cancellation, given both t and ln(1 + t).</summary>
    [MethodImpl(Inline)]
    public static Lanes ExcessOverLog(Lanes t, Lanes log) => Select(Abs(t) < 0.29, SmallExcessOverLog(t), t - log);

    /// <summary>ln(1 + x), accurate near zero, which the runtime's LogP1 is not.</summary>
    public static double Log1P(double x)
    {
        double sum = x + 1;
        return Math.Log(sum) + (Math.Abs(x) < 0.75 ? (x - (sum - 1)) / sum : 0);
    }

    /// <summary>eˣ − 1, accurate near zero, which the runtime's ExpM1 is not.</summary>
    public static double ExpM1(double x) => ExpM1(new Lanes(x))[0];

    /// <summary>ln(eᵃ + eᵇ), where either may be −∞.</summary>
    [MethodImpl(Inline)]
    public static Lanes LogAddExp(Lanes a, Lanes b)
    {
        var larger = Max(a, b);
        return larger + (Log1P(Exp(-Abs(a - b))) & Abs(larger) < double.PositiveInfinity);
    }

    /// <summary>Applies a scalar function to every lane: for rare cases, off the hot path.</summary>
    public static Lanes EachLane(Lanes x, Func<double, double> function)
    {
        for (int lane = 0; lane < Lanes.Count; lane++)
            x = x.WithElement(lane, function(x[lane]));
        return x;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Lanes UnusualLog(Lanes x) => EachLane(x, Math.Log);

    // Writes x as k ln 2 + r, and gives eʳ − 1 and 2ᵏ⁻¹. Half the power stays finite up to the largest finite result.
    [MethodImpl(Inline)]
    private static Lanes ReduceExponential(Lanes x, out Lanes halfPower)
    {
        // Adding 1.5·2⁵² rounds to an integer, and leaves the biased exponent in the lowest bits.
        const double Rounder = 6755399441055744.0 + 1022;

        CallCounts.AddExponential();
        x = Min(Max(x, -708.4), 710);
        var rounded = Polynomial(x, Rounder, 1 / Ln2);
        halfPower = Vector.AsVectorDouble(IntoExponent(Vector.AsVectorInt64(rounded)));
        var k = rounded - new Lanes(Rounder);
        var r = MultiplyAdd(k, new Lanes(-Ln2Low), MultiplyAdd(k, new Lanes(-Ln2High), x));

        var square = r * r;
        var low = Polynomial(r, 0.5000000000000001, 0.16666666666666669, 0.041666666666624164, 0.008333333333330065);
        var middle = Polynomial(r, 1.3888888917196719e-3, 1.9841269863040545e-4, 2.4801521322368692e-5, 2.7557268480310024e-6);
        var high = Polynomial(r, 2.7620075879983367e-7, 2.5100375832561234e-8);
        var fourth = square * square;
        return MultiplyAdd(square, MultiplyAdd(fourth, MultiplyAdd(fourth, high, middle), low), r);
    }

    // Mono compiles the operator to a shift of each lane in turn.
    [MethodImpl(Inline)]
    private static Vector<long> IntoExponent(Vector<long> bits) =>
        PackedSimd.IsSupported ? PackedSimd.ShiftLeft(bits.AsVector128(), 52).AsVector() : bits << 52;

    // f − ln(1 + f) for −0.29 ≤ f ≤ 0.41, from ln(1 + f) = 2 atanh(s) with s = f/(2 + f).
    [MethodImpl(Inline)]
    private static Lanes SmallExcessOverLog(Lanes f)
    {
        var s = f / (f + new Lanes(2));
        var w = s * s;
        var low = Polynomial(w, 0.666666666666667, 0.39999999999899505, 0.28571428625975487, 0.2222221113479508);
        var high = Polynomial(w, 0.18182889125261723, 0.15331721600556042, 0.14616449685043406);
        return s * MultiplyAdd(-w, MultiplyAdd(w * w * (w * w), high, low), f);
    }
}
