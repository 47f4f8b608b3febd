namespace Goodfit.Toolkit.Input;

/// <summary>Checks whether a row's numbers are the sums, means or counts of a range of other rows.</summary>
internal sealed class ColumnSums(List<ColumnBuilder> columns)
{
    // A total is often rounded for display.
    private const double Tolerance = 1e-4;

    // Fewer values add up to the next by chance.
    private const int FewestSummed = 5;

    public bool HasNumber(int row) => columns.Exists(column => !double.IsNaN(column.Values[row]));

    public bool IsSumInAny(int row, Range of) =>
        columns.Exists(column => IsSum(column.Values[row], column.Values.AsSpan(of)));

    /// <summary>Whether the last row is the sum of those above it, in every column in which it has a number.</summary>
    public bool EndInTotal()
    {
        var filled = columns.ConvertAll(column => column.Values).FindAll(values => !double.IsNaN(values[^1]));
        return filled.Count > 0 && !columns.Exists(column => column.HasBounds) && filled.TrueForAll(values =>
            values.SkipLast(1).All(value => !(Math.Abs(value) >= Math.Abs(values[^1])))
            && values.SkipLast(1).Count(value => Math.Abs(value) > 0) >= FewestSummed
            && IsSum(values[^1], values.AsSpan(..^1)));
    }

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
