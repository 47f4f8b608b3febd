namespace Goodfit;

/// <summary>
/// Observations in ascending order, found by their rank. Those of a frequency table are held as its rows, so that millions
/// cost no more than a few.
/// </summary>
internal sealed class SortedValues
{
    private readonly double[] values;

    // For each value, the observations up to and including it; null where each is one observation.
    private readonly int[]? totals;

    /// <param name="ascending">One value for each observation. The array is kept, and never changed.</param>
    public SortedValues(double[] ascending) => values = ascending;

    /// <param name="rows">Values, each with its number of observations, in any order.</param>
    public SortedValues(IEnumerable<(double Value, int Count)> rows)
    {
        var filled = rows.Where(row => row.Count > 0).ToArray();
        values = Array.ConvertAll(filled, row => row.Value);
        totals = Array.ConvertAll(filled, row => row.Count);
        Array.Sort(values, totals);
        for (int row = 1; row < totals.Length; row++)
            totals[row] += totals[row - 1];
    }

    /// <summary>The number of observations.</summary>
    public int Length => CountBefore(values.Length);

    public bool IsEmpty => values.Length == 0;

    /// <summary>The ascending values of the rows, which may repeat. <see cref="CountIn"/> gives the weight of each.</summary>
    public ReadOnlySpan<double> RowValues => values;

    /// <summary>The observation of this rank, from 0.</summary>
    public double this[int rank]
    {
        get
        {
            int found = totals is null ? rank : Array.BinarySearch(totals, rank + 1);
            return values[found >= 0 ? found : ~found];
        }
    }

    /// <summary>The number of observations in a row.</summary>
    public int CountIn(int row) => CountBefore(row + 1) - CountBefore(row);

    /// <summary>The number of observations in the rows before this one.</summary>
    public int CountBefore(int row) => totals is null || row == 0 ? row : totals[row - 1];

    /// <summary>How often the commonest value occurs.</summary>
    public int MostTies() => totals is null ? OrderStatistics.MostTies(values) : Ties().Select(row => row.Count).Append(1).Max();

    /// <summary>Each distinct value, and how often it occurs.</summary>
    public IEnumerable<(double Value, int Count)> Ties()
    {
        int start = 0;
        for (int end = 1; end <= values.Length; end++)
        {
            if (end < values.Length && values[end] == values[start])
                continue;
            yield return (values[start], CountBefore(end) - CountBefore(start));
            start = end;
        }
    }

    /// <summary>Those that are greater than <paramref name="x"/>.</summary>
    public SortedValues Above(double x) => new(Ties().Where(row => row.Value > x));

    /// <summary>One value for each observation, at a cost in proportion to their number.</summary>
    public ReadOnlySpan<double> Expanded()
    {
        if (totals is null)
            return values;
        var each = new double[Length];
        for (int row = 0; row < values.Length; row++)
            each.AsSpan(CountBefore(row), CountIn(row)).Fill(values[row]);
        return each;
    }
}
