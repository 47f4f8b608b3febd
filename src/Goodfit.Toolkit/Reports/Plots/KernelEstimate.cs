namespace Goodfit.Toolkit.Reports;

/// <summary>
/// A Gaussian kernel estimate of a sample's density along an axis, from binned counts, so that a million values cost little.
/// </summary>
internal static class KernelEstimate
{
    private const int Cells = 240;

    /// <summary>The share of the sample per unit of position, at even steps from 0 to 1.</summary>
    /// <param name="sorted">The sample.</param>
    /// <param name="axis">The axis.</param>
    /// <param name="leastBandwidth">As a share of the axis.</param>
    public static (double Position, double Density)[] Along(ReadOnlySpan<double> sorted, Scale axis, double leastBandwidth)
    {
        var shares = new double[Cells];
        for (int i = 0, start = OrderStatistics.CountBelow(sorted, axis.ValueAt(0)); i < Cells; i++)
        {
            int end = OrderStatistics.CountBelow(sorted, axis.ValueAt((i + 1.0) / Cells));
            (shares[i], start) = ((end - start) / (double)sorted.Length, end);
        }

        // Silverman's rule of thumb.
        double mean = Sum(i => Middle(i)) / shares.Sum(), sd = Math.Sqrt(Sum(i => Math.Pow(Middle(i) - mean, 2)) / shares.Sum());
        double lower = axis.PositionOf(OrderStatistics.Quantile(sorted, 0.25));
        double upper = axis.PositionOf(OrderStatistics.Quantile(sorted, 0.75));
        double rule = 0.9 * Math.Min(sd, (upper - lower) / 1.34) * Math.Pow(sorted.Length, -0.2);
        double bandwidth = Math.Max(rule, Math.Max(leastBandwidth, 1.0 / Cells));
        return [.. Enumerable.Range(0, Cells).Select(Middle).Select(place => (place, Sum(i => Kernel(place - Middle(i)))))];

        double Kernel(double gap) => Math.Exp(-0.5 * Math.Pow(gap / bandwidth, 2)) / (bandwidth * StandardNormal.RootTwoPi);

        double Sum(Func<int, double> term) => shares.Select((share, i) => share * term(i)).Sum();
    }

    private static double Middle(int cell) => (cell + 0.5) / Cells;
}
