using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>
/// The stretch of a sample that a figure shows, and on what kind of axis, so that no tail or outlier flattens the rest.
/// </summary>
/// <param name="Low">The smallest value shown.</param>
/// <param name="High">The largest value shown.</param>
/// <param name="Centre">The median.</param>
/// <param name="Spread">The width of the bulk of the sample, above zero unless all values are equal.</param>
/// <param name="IsLogarithmic">Whether the values are positive and so skewed that ratios show them better.</param>
internal readonly record struct Window(double Low, double High, double Centre, double Spread, bool IsLogarithmic)
{
    // In widths of the bulk beyond its edge: over seven standard deviations from the mean of a normal law.
    private const double Reach = 2.5;

    public static Window Of(double[] sorted) => Of(new SortedValues(sorted));

    public static Window Of(SortedValues sorted)
    {
        double median = OrderStatistics.Median(sorted);
        double first = OrderStatistics.Quantile(sorted, 0.05), last = OrderStatistics.Quantile(sorted, 0.95);
        double lower = sorted[sorted.Length / 10], upper = sorted[^(1 + sorted.Length / 10)];
        double spread = upper > lower ? upper - lower : sorted[^1] - sorted[0];
        bool spansRatios = sorted[0] > 0 && sorted[sorted.Length * 3 / 4] > 2 * sorted[sorted.Length / 4];
        if (spansRatios && last - median > 8 * (median - first))
            return new Window(sorted[0], sorted[^1], median, spread, IsLogarithmic: true);
        return new Window(
            sorted[OrderStatistics.CountBelow(sorted, lower - Reach * spread)],
            sorted[OrderStatistics.CountAtMost(sorted, upper + Reach * spread) - 1],
            median,
            spread,
            IsLogarithmic: false);
    }

    /// <summary>Another stretch, on the same kind of axis if that can hold it.</summary>
    public Window Between(double low, double high) =>
        this with { Low = low, High = high, IsLogarithmic = IsLogarithmic && low > 0 && high > low };

    /// <summary>An axis for the values in the window.</summary>
    public Scale Axis(string name) => IsLogarithmic ? LogScale.Around(name, Low, High) : LinearScale.Around(name, Low, High);

    /// <summary>An axis for all values between two ends, which compresses its tails if they lie far outside the window.</summary>
    public Scale AxisFor(string name, double low, double high)
    {
        if (IsLogarithmic && low > 0)
            return LogScale.Around(name, low, high);
        bool isFarOut = high - low > (2 * Reach + 3) * Spread;
        return isFarOut ? new CompressedScale(name, low, high, Centre, Spread / 2) : LinearScale.Around(name, low, high);
    }

    /// <summary>A sentence, with a leading space, about the values beyond the window; empty when there are none.</summary>
    public string Beyond(SortedValues sorted)
    {
        int below = OrderStatistics.CountBelow(sorted, Low);
        int above = sorted.Length - OrderStatistics.CountAtMost(sorted, High);
        List<string> sides = [];
        if (below > 0)
            sides.Add($"{Text.Count(below, "value")} to the left, down to {Figures.Beside(sorted[0], Centre - sorted[0], 3)}");
        if (above > 0)
            sides.Add($"{Text.Count(above, "value")} to the right, up to {Figures.Beside(sorted[^1], sorted[^1] - Centre, 3)}");
        return sides.Count == 0 ? "" : $" Too far out to show: {string.Join("; ", sides)}.";
    }
}
