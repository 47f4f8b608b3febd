namespace Goodfit;

/// <summary>
/// A start for tails near −1. In that limit the skew exponential power density has two levels, the one twice the other, and
/// spans the sample. Any value can be where it steps, which gives the likelihood maxima that a profile at milder tails does not
/// see.
/// </summary>
internal readonly record struct StepShape(double LogLikelihood, double Location, double AsinhSlant)
{
    // Added to the logarithm of the ratio of the two levels' lengths.
    private const double AsinhSlantOffset = 0.15;

    /// <summary>
    /// The likeliest steps above <paramref name="floor"/>, among those that beat the steps at both neighbouring values.
    /// </summary>
    public static Span<StepShape> Likeliest(LaneArray sample, double floor, Span<StepShape> storage)
    {
        var x = sample.Values;
        int n = x.Length, count = 0;
        double range = x[^1] - x[0];
        foreach (int side in (ReadOnlySpan<int>)[1, -1])
        {
            // The lower level holds the first values from one end, and is as long as their distance to the step.
            double end = side > 0 ? x[0] : x[^1];
            double before = double.NegativeInfinity, here = double.NegativeInfinity, length = 0;
            for (int low = 1; low < n; low++)
            {
                double nextLength = Math.Abs(x[side > 0 ? low : n - 1 - low] - end);
                double next = (n - low) * Ln2 - n * Math.Log(2 * range - nextLength);
                if (here > floor && here > before && here >= next && length > 0)
                {
                    double asinhSlant = side * (AsinhSlantOffset + Math.Log(2 * range / length - 1));
                    count = Math.Min(count + 1, storage.Length);
                    ReplaceLast(storage[..count], new StepShape(here, end + 0.5 * side * length, asinhSlant));
                    if (count == storage.Length)
                        floor = storage[^1].LogLikelihood;
                }
                (before, here, length) = (here, next, nextLength);
            }
        }
        return storage[..count];
    }

    // Keeps the steps in order of falling likelihood.
    private static void ReplaceLast(Span<StepShape> steps, StepShape step)
    {
        int at = steps.Length - 1;
        for (; at > 0 && steps[at - 1].LogLikelihood < step.LogLikelihood; at--)
            steps[at] = steps[at - 1];
        steps[at] = step;
    }
}
