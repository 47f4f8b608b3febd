namespace Goodfit;

/// <summary>Quantiles of sorted values.</summary>
internal static class OrderStatistics
{
    /// <summary>Interpolates at the zero-based position (n − 1)p: type 7 of Hyndman &amp; Fan (1996).</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double probability)
    {
        double position = (sorted.Length - 1) * probability;
        int below = (int)position;
        double share = position - below;
        return share == 0 || sorted[below] == sorted[below + 1]
            ? sorted[below]
            : (1 - share) * sorted[below] + share * sorted[below + 1];
    }

    public static double Median(ReadOnlySpan<double> sorted) => Quantile(sorted, 0.5);

    /// <summary>The sorted value closest to <paramref name="x"/>.</summary>
    public static double Nearest(ReadOnlySpan<double> sorted, double x)
    {
        int above = Math.Min(CountBelow(sorted, x), sorted.Length - 1);
        return above > 0 && x - sorted[above - 1] < sorted[above] - x ? sorted[above - 1] : sorted[above];
    }

    /// <summary>How many of the sorted values are less than <paramref name="x"/>.</summary>
    public static int CountBelow(ReadOnlySpan<double> sorted, double x)
    {
        int low = 0, high = sorted.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < x)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>How many of the sorted values are at most <paramref name="x"/>.</summary>
    public static int CountAtMost(ReadOnlySpan<double> sorted, double x) =>
        double.IsPositiveInfinity(x) ? sorted.Length : CountBelow(sorted, Math.BitIncrement(x));

    /// <summary>How many of the sorted values equal <paramref name="x"/>.</summary>
    public static int CountEqual(ReadOnlySpan<double> sorted, double x) => CountAtMost(sorted, x) - CountBelow(sorted, x);

    /// <summary>How often the commonest of the sorted values occurs.</summary>
    public static int MostTies(ReadOnlySpan<double> sorted)
    {
        int most = 1;
        for (int i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] == sorted[i - most])
                most++;
        }
        return most;
    }
}
