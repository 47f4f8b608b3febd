using MathNet.Numerics;
using Lanes = System.Numerics.Vector<double>;

namespace Goodfit.Tests.TwoPiece;

/// <summary>
/// sgn's maximum likelihood by exhaustion, from the closed-form profile alone: every observation and three points in every gap as
/// the location, a grid of shapes at each, and golden sections around the best.
/// </summary>
internal static class BruteForce
{
    public static double MaximumLikelihood(double[] data)
    {
        double[] x = [.. data.Order()];
        double[] locations = [.. x.Zip(x.Skip(1))
            .SelectMany(gap => new[] { 0, 0.03, 0.5, 0.97 }.Select(t => double.Lerp(gap.First, gap.Second, t))), x[^1]];
        double[] values = [.. locations.Select(location => AtLocation(x, location, 6))];
        int[] ends = [1, locations.Length - 2];
        return Enumerable.Range(0, locations.Length).OrderByDescending(i => values[i]).Take(6).Concat(ends).Max(i => Math.Max(
            AtLocation(x, locations[i], 25),
            Golden(location => AtLocation(x, location, 14),
                locations[Math.Max(i - 1, 0)], locations[Math.Min(i + 1, locations.Length - 1)], 18)));
    }

    /// <summary>For shapes from 0.3 to 1, where the location lies on an observation.</summary>
    public static double MaximumBelowOne(double[] data) => data.Max(location => AtLocation(data, location, 14, 0.3, 1));

    private static double AtLocation(double[] x, double location, int sections, double least = 1, double greatest = 20)
    {
        LaneArray[] sides = [.. new[] { 1, -1 }.Select(sign =>
            LaneArray.From([double.NegativeInfinity,
                .. x.Where(value => sign * (value - location) > 0).Select(value => Math.Log(Math.Abs(value - location)))]))];
        double first = Math.Log(least), last = Math.Log(greatest), step = (last - first) / 7;
        var (best, at) = Enumerable.Range(0, 8).Max(k => (Profile(first + k * step), first + k * step));
        return Math.Max(best, Golden(Profile, Math.Max(first, at - step), Math.Min(last, at + step), sections));

        double Profile(double logShape)
        {
            double b = Math.Exp(logShape), n = x.Length, above = PowerSum(sides[0], b), below = PowerSum(sides[1], b);
            double p = Math.Pow(above, 1 / (b + 1)), q = Math.Pow(below, 1 / (b + 1));
            double r = Math.Clamp((p - q) / (p + q), 1 / n - 1, 1 - 1 / n);
            double logScale = Math.Log(b / (2 * n) * (above / Math.Pow(1 + r, b) + below / Math.Pow(1 - r, b))) / b;
            return n * (logShape - (1 + 1 / b) * Math.Log(2) - SpecialFunctions.GammaLn(1 / b) - logScale - 1 / b);
        }
    }

    private static double PowerSum(LaneArray logs, double power)
    {
        var sum = Lanes.Zero;
        for (int i = 0; i < logs.Blocks; i++)
            sum += logs.Live(i, System.Numerics.Vector.Exp(System.Numerics.Vector.Max(power * logs[i], new Lanes(-700))));
        return System.Numerics.Vector.Sum(sum);
    }

    private static double Golden(Func<double, double> function, double low, double high, int sections)
    {
        const double Ratio = 0.6180339887498949;
        double left = high - Ratio * (high - low), right = low + Ratio * (high - low), atLeft = function(left);
        double atRight = function(right);
        for (int i = 0; i < sections; i++)
        {
            if (atLeft > atRight)
            {
                (high, right, atRight, left, atLeft) =
                    (right, left, atLeft, right - Ratio * (right - low), function(right - Ratio * (right - low)));
            }
            else
            {
                (low, left, atLeft, right, atRight) =
                    (left, right, atRight, left + Ratio * (high - left), function(left + Ratio * (high - left)));
            }
        }
        return Math.Max(atLeft, atRight);
    }
}
