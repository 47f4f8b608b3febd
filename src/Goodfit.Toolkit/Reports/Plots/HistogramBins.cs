using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The bars of a histogram, which are equally wide on its axis.</summary>
internal sealed class HistogramBins
{
    private const int Fewest = 5, Most = 60;

    private HistogramBins(double[] edges) => Edges = edges;

    public IReadOnlyList<double> Edges { get; }

    public int Count => Edges.Count - 1;

    public static HistogramBins Between(double low, double high, int count) =>
        new([.. Enumerable.Range(0, count + 1).Select(i => low + (high - low) / count * i)]);

    /// <summary>
    /// Bins for a sample. Those of rounded data each take the same number of steps, or the bars would look like a comb.
    /// </summary>
    public static HistogramBins For(SortedValues sorted, Window window, double? step)
    {
        int count = (int)Math.Clamp(Math.Round(3 * Math.Cbrt(sorted.Length)), Fewest, Most);
        if (window.IsLogarithmic)
        {
            double low = Math.Log(window.Low), high = Math.Log(window.High);
            double margin = 0.01 * (high - low) / count;
            return new HistogramBins([.. Between(low - margin, high + margin, count).Edges.Select(Math.Exp)]);
        }

        double wanted = (window.High - window.Low) / count;
        double width, start;
        if (step is { } grid && wanted < 20 * grid)
        {
            width = grid * Math.Max(1, Math.Round(wanted / grid));
            start = window.Low - grid / 2;
        }
        else
        {
            double unit = Figures.RoundStep(wanted / 5);
            width = unit * Math.Round(wanted / unit);
            start = Math.Min(window.Low, Math.Floor(window.Low / unit) * unit);
        }
        count = (int)((window.High - start) / width) + 1;
        return Between(start, start + count * width, count);
    }

    /// <summary>How many values lie in each bin. The last one includes its upper edge.</summary>
    public (double From, double To, double Height)[] Tally(SortedValues sorted)
    {
        var bars = new (double, double, double)[Count];
        for (int i = 0; i < Count; i++)
        {
            int end = i == Count - 1
                ? OrderStatistics.CountAtMost(sorted, Edges[i + 1])
                : OrderStatistics.CountBelow(sorted, Edges[i + 1]);
            bars[i] = (Edges[i], Edges[i + 1], end - OrderStatistics.CountBelow(sorted, Edges[i]));
        }
        return bars;
    }
}
