using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>
/// Sorts a fixed number of doubles without a data-dependent branch. The <see cref="BitonicNetwork"/> orders runs that fit the
/// cache, and those are merged in pairs from both ends at once.
/// </summary>
internal sealed class Sorter
{
    // Both in vectors.
    private const int LongestRun = 8192;
    private readonly int runLength;
    private readonly Lanes[] front;
    private readonly Lanes[] back;

    public Sorter(int count)
    {
        int runs = 1;
        while ((long)runs * LongestRun * Lanes.Count < count)
            runs *= 2;
        runLength = Math.Max(1, (count - 1) / (runs * Lanes.Count) + 1);
        front = new Lanes[runs * runLength];
        back = runs > 1 ? new Lanes[front.Length] : [];
    }

    /// <summary>A sorted copy of values that hold no NaN.</summary>
    public static double[] Ascending(ReadOnlySpan<double> values)
    {
        double[] copy = [.. values];
        new Sorter(copy.Length).Sort(copy);
        return copy;
    }

    /// <summary>The values must hold no NaN.</summary>
    public void Sort(Span<double> values)
    {
        var source = MemoryMarshal.Cast<Lanes, double>(front.AsSpan());
        var target = MemoryMarshal.Cast<Lanes, double>(back.AsSpan());
        values.CopyTo(source);
        source[values.Length..].Fill(double.PositiveInfinity);
        for (int start = 0; start < front.Length; start += runLength)
            BitonicNetwork.Sort(front.AsSpan(start, runLength));

        for (int length = runLength * Lanes.Count; length < source.Length; length *= 2)
        {
            for (int start = 0; start < source.Length; start += 2 * length)
                MergeHalves(source.Slice(start, 2 * length), target.Slice(start, 2 * length));
            var merged = target;
            target = source;
            source = merged;
        }
        source[..values.Length].CopyTo(values);
    }

    // Each end takes exactly half of the values, so no cursor can leave its half and no bounds check is needed.
    private static void MergeHalves(Span<double> halves, Span<double> merged)
    {
        ref double source = ref MemoryMarshal.GetReference(halves);
        ref double target = ref MemoryMarshal.GetReference(merged);
        nint half = halves.Length / 2;
        nint left = 0, right = half, leftEnd = half - 1, rightEnd = 2 * half - 1;
        for (nint low = 0, high = rightEnd; low < half; low++, high--)
        {
            double a = Unsafe.Add(ref source, left), b = Unsafe.Add(ref source, right);
            nint takeRight = a > b ? 1 : 0;
            Unsafe.Add(ref target, low) = double.MinNative(b, a);
            right += takeRight;
            left += takeRight ^ 1;

            double c = Unsafe.Add(ref source, leftEnd), d = Unsafe.Add(ref source, rightEnd);
            nint takeLeft = c > d ? 1 : 0;
            Unsafe.Add(ref target, high) = double.MaxNative(c, d);
            leftEnd -= takeLeft;
            rightEnd -= takeLeft ^ 1;
        }
    }
}
