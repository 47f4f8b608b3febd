using System.Runtime.Intrinsics;

namespace Goodfit;

/// <summary>
/// Batcher's (1968) bitonic sort of whole vectors, in place and without a branch on the data. Every comparison puts the smaller
/// value first, so those that reach past the end can be left out, and the length need not be a power of two.
/// </summary>
internal static class BitonicNetwork
{
    /// <summary>The values must hold no NaN.</summary>
    public static void Sort(Span<Lanes> rows)
    {
        foreach (ref var row in rows)
            row = SortLanes(row);
        for (int half = 1; half < rows.Length; half *= 2)
        {
            Fold(rows, half);
            for (int distance = half / 2; distance > 0; distance /= 2)
                CompareRows(rows, distance);
            foreach (ref var row in rows)
                row = MergeLanes(row);
        }
    }

    // Compares each sorted run with its neighbour read backwards. The upper rows stay reversed, which does no later step harm.
    private static void Fold(Span<Lanes> rows, int half)
    {
        for (int high = half; (uint)high < (uint)rows.Length; high = (high + 1) | half)
        {
            ref var low = ref rows[high ^ (2 * half - 1)];
            Lanes first = low, second = Partners(rows[high], Lanes.Count - 1);
            (low, rows[high]) = (Min(first, second), Max(second, first));
        }
    }

    private static void CompareRows(Span<Lanes> rows, int distance)
    {
        for (int high = distance; (uint)high < (uint)rows.Length; high = (high + 1) | distance)
        {
            ref var low = ref rows[high - distance];
            Lanes first = low, second = rows[high];
            (low, rows[high]) = (Min(first, second), Max(second, first));
        }
    }

    [MethodImpl(Inline)]
    private static Lanes SortLanes(Lanes x)
    {
        x = CompareLanes(x, 1, 1);
        if (Lanes.Count >= 4)
            x = CompareLanes(CompareLanes(x, 3, 2), 1, 1);
        if (Lanes.Count >= 8)
            x = CompareLanes(CompareLanes(CompareLanes(x, 7, 4), 2, 2), 1, 1);
        return x;
    }

    // Sorts lanes that rise and then fall.
    [MethodImpl(Inline)]
    private static Lanes MergeLanes(Lanes x)
    {
        if (Lanes.Count >= 8)
            x = CompareLanes(x, 4, 4);
        if (Lanes.Count >= 4)
            x = CompareLanes(x, 2, 2);
        return CompareLanes(x, 1, 1);
    }

    // Of two partners, the one whose index has the high bit takes the larger value.
    [MethodImpl(Inline)]
    private static Lanes CompareLanes(Lanes x, long pattern, long highBit)
    {
        var partners = Partners(x, pattern);
        var isLow = Vector.Equals(Vector<long>.Indices & new Vector<long>(highBit), Vector<long>.Zero);
        return Vector.ConditionalSelect(isLow, Min(x, partners), Max(x, partners));
    }

    // Lane i takes the value of lane i XOR pattern.
    [MethodImpl(Inline)]
    private static Lanes Partners(Lanes x, long pattern)
    {
        if (Lanes.Count == 8)
            return Vector512.Shuffle(x.AsVector512(), Vector512<long>.Indices ^ Vector512.Create(pattern)).AsVector();
        if (Lanes.Count == 4)
            return Vector256.Shuffle(x.AsVector256(), Vector256<long>.Indices ^ Vector256.Create(pattern)).AsVector();
        return Vector128.Shuffle(x.AsVector128(), Vector128.Create(1L, 0L)).AsVector();
    }
}
