namespace Goodfit;

/// <summary>
/// A law's tails at ascending points, which unlike a kernel's may be infinite or lie outside the support. A buffer for one
/// thread: each <see cref="Evaluate"/> overwrites the last.
/// </summary>
internal sealed class PointTails(int capacity)
{
    private readonly LaneList inside = new(capacity);
    private readonly LaneList lower = new(capacity), upper = new(capacity), logLower = new(capacity), logUpper = new(capacity);

    public ReadOnlySpan<double> Lower => lower.Values;

    public ReadOnlySpan<double> Upper => upper.Values;

    public ReadOnlySpan<double> LogLower => logLower.Values;

    public ReadOnlySpan<double> LogUpper => logUpper.Values;

    /// <summary>All four, for a loop.</summary>
    public TailValues Values
    {
        [MethodImpl(Inline)]
        get => new(Lower, Upper, LogLower, LogUpper);
    }

    public void Evaluate(DistributionKernel kernel, ReadOnlySpan<double> parameters, ReadOnlySpan<double> points)
    {
        var support = kernel.Support(parameters);
        int first = 0, end = points.Length;
        while (first < end && points[first] <= support.Lower)
            first++;
        while (end > first && points[end - 1] >= support.Upper)
            end--;

        inside.CopyFrom(points[first..end]);
        lower.Resize(inside.Count);
        upper.Resize(inside.Count);
        logLower.Resize(inside.Count);
        logUpper.Resize(inside.Count);
        var tails = new TailSpans(lower.Blocks, upper.Blocks, logLower.Blocks, logUpper.Blocks);
        if (inside.Count > 0)
            kernel.TailsAt(parameters, inside.Blocks, tails);

        Extend(lower, first, points.Length, below: 0, above: 1);
        Extend(upper, first, points.Length, below: 1, above: 0);
        Extend(logLower, first, points.Length, below: double.NegativeInfinity, above: 0);
        Extend(logUpper, first, points.Length, below: 0, above: double.NegativeInfinity);
    }

    /// <summary>The logarithm of the probability between two of the points, from the smaller tail.</summary>
    public double LogBetween(int from, int to)
    {
        var (outer, inner) = Values.NestedLogTails(from, to);
        return inner == double.NegativeInfinity ? outer : outer + Math.Log(-ExpM1(inner - outer));
    }

    // Moves the values inside the support to their places, and fills in those on either side.
    private static void Extend(LaneList list, int first, int count, double below, double above)
    {
        int inside = list.Count;
        list.Resize(count);
        var values = list.Values;
        values[..inside].CopyTo(values[first..]);
        for (int i = 0; i < first; i++)
            values[i] = below;
        for (int i = first + inside; i < count; i++)
            values[i] = above;
    }
}
