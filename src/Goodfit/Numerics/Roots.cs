namespace Goodfit;

/// <summary>An increasing function and its slope. Implement it as a struct, so that solving allocates nothing.</summary>
internal interface IIncreasingFunction
{
    (double Value, double Slope) At(double x);
}

/// <summary>Roots of increasing functions of one variable.</summary>
internal static class Roots
{
    private const int MostSteps = 200;

    /// <summary>
    /// Newton's method, kept inside a bracket that shrinks as it goes. An end may be infinite; the search then widens from
    /// steps of about 1, so scale the variable to suit. A root beyond a finite end gives that end.
    /// </summary>
    /// <returns>The root once a step is below <paramref name="tolerance"/>, or NaN when none is found.</returns>
    public static double Newton<TFunction>(TFunction function, double start, double lower, double upper, double tolerance)
        where TFunction : IIncreasingFunction, allows ref struct
    {
        double x = start, reach = 2, previous = double.PositiveInfinity;
        for (int step = 0; step < MostSteps; step++)
        {
            var (value, slope) = function.At(x);
            if (value == 0)
                return x;
            if (double.IsNaN(value))
                return double.NaN;
            (lower, upper) = value < 0 ? (x, upper) : (lower, x);

            double next = x - value / slope;
            bool bracketed = double.IsFinite(upper - lower);
            double longest = bracketed ? 0.75 * previous : reach;
            bool isSafe = next >= lower && next <= upper && Math.Abs(next - x) <= longest;
            if (!isSafe && bracketed)
            {
                next = 0.5 * (lower + upper);
            }
            else if (!isSafe)
            {
                next = x - Math.CopySign(reach, value);
                reach *= 2;
            }
            previous = Math.Abs(next - x);
            if (previous <= tolerance)
                return next;
            x = next;
        }
        return double.NaN;
    }

    /// <summary>
    /// The least double in an interval at which a rising condition holds. Bisecting the bit patterns takes at most 64 steps
    /// at any magnitude.
    /// </summary>
    public static double FirstWhere(Func<double, bool> holds, double lower, double upper)
    {
        long low = Ordinal(BitConverter.DoubleToInt64Bits(lower)), high = Ordinal(BitConverter.DoubleToInt64Bits(upper));
        while (low < high)
        {
            long middle = (low & high) + ((low ^ high) >> 1);
            if (holds(BitConverter.Int64BitsToDouble(Ordinal(middle))))
                high = middle;
            else
                low = middle + 1;
        }
        return BitConverter.Int64BitsToDouble(Ordinal(low));

        // Its own inverse: negative doubles order backwards.
        static long Ordinal(long bits) => bits < 0 ? long.MinValue - bits : bits;
    }
}
