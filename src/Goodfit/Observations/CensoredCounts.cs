namespace Goodfit;

/// <summary>How many units of a sample are not known exactly, by kind.</summary>
/// <param name="Left">Known only to lie below a limit.</param>
/// <param name="Right">Known only to lie above a limit.</param>
/// <param name="Interval">Known only to lie between two limits: in a bin, between two inspections, or rounded.</param>
public readonly record struct CensoredCounts(int Left, int Right, int Interval)
{
    /// <summary>All three kinds together.</summary>
    public int Total => Left + Right + Interval;

    internal static CensoredCounts Of(ReadOnlySpan<Observation> rows)
    {
        int left = 0, right = 0, interval = 0;
        foreach (var row in rows)
        {
            if (double.IsInfinity(row.Lower))
                left += row.Count;
            else if (double.IsInfinity(row.Upper))
                right += row.Count;
            else if (!row.IsExact)
                interval += row.Count;
        }
        return new CensoredCounts(left, right, interval);
    }
}
