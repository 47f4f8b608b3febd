namespace Goodfit.Toolkit.Input;

/// <summary>Checks whether a row's numbers are the sums, means or counts of a range of other rows.</summary>
internal sealed class ColumnSums(List<ColumnBuilder> columns)
{
    // A total is often rounded for display.
    private const double Tolerance = 1e-4;

    public bool HasNumber(int row) => columns.Exists(column => !double.IsNaN(column.Values[row]));

    public bool IsSumInAny(int row, Range of) =>
        columns.Exists(column => IsSum(column.Values[row], column.Values.AsSpan(of)));

    public bool IsSumInAll(int row, Range of) =>
        columns.TrueForAll(column => IsSum(column.Values[row], column.Values.AsSpan(of)));

    public bool IsMeanInAny(int row, Range of) =>
        columns.Exists(column => IsMean(column.Values[row], column.Values.AsSpan(of)));

    public bool IsCountInAll(int row, Range of) =>
        columns.TrueForAll(column => column.Values[row] == Add(column.Values.AsSpan(of)).Count);

    private static bool IsSum(double shown, ReadOnlySpan<double> values)
    {
        double sum = Add(values).Sum;
        return sum != 0 && Math.Abs(sum - shown) <= Tolerance * Math.Abs(sum);
    }

    private static bool IsMean(double shown, ReadOnlySpan<double> values)
    {
        var (sum, count) = Add(values);
        double mean = sum / count;
        bool IsRoundedTo(int decimals) => Math.Abs(Math.Round(mean, decimals) - shown) <= 1e-12 * Math.Abs(shown);
        return Math.Abs(mean - shown) <= Tolerance * Math.Abs(mean) || Enumerable.Range(1, 6).Any(IsRoundedTo);
    }

    private static (double Sum, int Count) Add(ReadOnlySpan<double> values)
    {
        double sum = 0;
        int count = 0;
        foreach (double value in values)
        {
            if (double.IsNaN(value))
                continue;
            sum += value;
            count++;
        }
        return (sum, count);
    }
}
