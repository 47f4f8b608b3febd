namespace Goodfit;

/// <summary>
/// A Gaussian kernel estimate of a sample's density along an axis, which may be logarithmic. It works from binned counts, so
/// that a million values cost little.
/// </summary>
internal static class KernelEstimate
{
    private const int Cells = 240;

    /// <summary>The share of the sample per unit of position, at even steps from 0 to 1.</summary>
    /// <param name="sorted">The sample.</param>
    /// <param name="positionOf">An increasing map from values to the axis.</param>
    /// <param name="valueAt">Its inverse.</param>
    /// <param name="leastBandwidth">As a share of the axis.</param>
    public static (double Position, double Density)[] Along(
        SortedValues sorted, Func<double, double> positionOf, Func<double, double> valueAt, double leastBandwidth)
    {
        var cells = new (double Middle, double Share)[Cells];
        int start = OrderStatistics.CountBelow(sorted, valueAt(0));
        for (int i = 0; i < Cells; i++)
        {
            int end = OrderStatistics.CountBelow(sorted, valueAt((i + 1.0) / Cells));
            cells[i] = ((i + 0.5) / Cells, (end - start) / (double)sorted.Length);
            start = end;
        }

        // Silverman's rule of thumb.
        double total = Sum(_ => 1);
        double mean = Sum(middle => middle) / total;
        double sd = Math.Sqrt(Sum(middle => Math.Pow(middle - mean, 2)) / total);
        double lower = positionOf(OrderStatistics.Quantile(sorted, 0.25));
        double upper = positionOf(OrderStatistics.Quantile(sorted, 0.75));
        double rule = 0.9 * Math.Min(sd, (upper - lower) / 1.34) * Math.Pow(sorted.Length, -0.2);
        double bandwidth = Math.Max(rule, Math.Max(leastBandwidth, 1.0 / Cells));
        return Array.ConvertAll(cells, cell => (cell.Middle, Sum(middle => Kernel(cell.Middle - middle))));

        double Kernel(double gap) => Math.Exp(-0.5 * Math.Pow(gap / bandwidth, 2)) / (bandwidth * StandardNormal.RootTwoPi);

        double Sum(Func<double, double> term) => cells.Sum(cell => cell.Share * term(cell.Middle));
    }
}
