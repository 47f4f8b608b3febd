namespace Goodfit;

/// <summary>Quantiles of sorted values.</summary>
internal static class OrderStatistics
{
    /// <summary>Interpolates at the zero-based position (n − 1)p: type 7 of Hyndman &amp; Fan (1996).</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double probability)
    {
        double position = (sorted.Length - 1) * probability;
        int below = (int)position;
        return Interpolate(sorted[below], sorted[(int)Math.Ceiling(position)], position - below);
    }

    public static double Quantile(SortedValues sorted, double probability)
    {
        double position = (sorted.Length - 1) * probability;
        return Interpolate(sorted[(int)position], sorted[(int)Math.Ceiling(position)], position % 1);
    }

    public static double Median(SortedValues sorted) => Quantile(sorted, 0.5);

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

    public static int CountBelow(SortedValues sorted, double x) => sorted.CountBefore(CountBelow(sorted.RowValues, x));

    public static int CountAtMost(SortedValues sorted, double x) => sorted.CountBefore(CountAtMost(sorted.RowValues, x));

    public static int CountEqual(SortedValues sorted, double x) => CountAtMost(sorted, x) - CountBelow(sorted, x);

    private static double Interpolate(double below, double above, double share) =>
        below == above ? below : (1 - share) * below + share * above;
}
