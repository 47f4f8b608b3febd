namespace Goodfit.Toolkit.Output;

/// <summary>
/// The descriptive figures of one column. The sd divides by n − 1; skewness and kurtosis are the plain moment ratios.
/// </summary>
internal sealed record SampleSummary(
    double Mean, double Sd, double Minimum, double Median, double Maximum, double Skewness, double ExcessKurtosis)
{
    public static SampleSummary Of(DataSample data, int column)
    {
        var sorted = column == 0 ? data.Sorted : DataSample.From([data.Columns[column]]).Sorted;

        // In these units no power overflows, and a large offset costs no digits.
        double median = OrderStatistics.Median(sorted), unit = sorted[^1] / 2 - sorted[0] / 2;
        if (unit == 0)
            return new SampleSummary(median, 0, sorted[0], median, sorted[^1], double.NaN, double.NaN);

        double first = 0, second = 0, third = 0, fourth = 0, n = sorted.Length;
        for (int row = 0; row < sorted.RowValues.Length; row++)
        {
            double z = (sorted.RowValues[row] / 2 - median / 2) / unit, weighted = sorted.CountIn(row) * z;
            first += weighted;
            second += weighted * z;
            third += weighted * z * z;
            fourth += weighted * z * z * z;
        }
        var moments = Moments.FromRaw(first / n, second / n, third / n, fourth / n);
        return new SampleSummary(
            median + 2 * moments.Mean * unit, 2 * Math.Sqrt(moments.Variance * n / (n - 1)) * unit,
            sorted[0], median, sorted[^1], moments.Skewness, moments.ExcessKurtosis);
    }
}
