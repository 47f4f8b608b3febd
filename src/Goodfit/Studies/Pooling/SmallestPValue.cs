namespace Goodfit;

/// <summary>
/// The statistic of the combined test: a sample's smallest p-value, from its ranks among a fixed set of null samples.
/// </summary>
internal sealed class SmallestPValue(IReadOnlyList<(int Column, Tail Tail, Histogram Null)> members)
{
    private readonly (int Column, Tail Tail, Histogram Null)[] members = [.. members];

    /// <param name="statistics">One sample's. If a member is NaN, so is the result.</param>
    /// <param name="amongNull">
    /// Whether the sample is one of the null samples. It must not count against itself, or the test would be liberal.
    /// </param>
    public double Of(ReadOnlySpan<double> statistics, bool amongNull)
    {
        double smallest = 1;
        foreach (var (column, tail, histogram) in members)
        {
            if (double.IsNaN(statistics[column]))
                return double.NaN;
            double position = histogram.Bins.PositionOf(statistics[column]);
            var (below, above) = histogram.AsExtremeAs(position, amongNull ? 1 : 0);
            double asExtreme = tail switch
            {
                Tail.Upper => above + 1,
                Tail.Lower => below + 1,
                _ => 2 * (double.MinNative(above, below) + 1),
            };
            smallest = double.MinNative(smallest, asExtreme / (histogram.Total + 1));
        }
        return smallest;
    }
}
