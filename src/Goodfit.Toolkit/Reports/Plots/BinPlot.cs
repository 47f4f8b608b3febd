using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The histogram of data that came in bins, with the fitted densities. A bar's area is its count.</summary>
internal static class BinPlot
{
    private const int FewestBars = 2, MostBars = 60;

    // Edges that span this ratio are usually spaced by ratios too.
    private const double LogarithmicSpan = 100;

    /// <summary>Null unless the data came in bins, of which enough are closed.</summary>
    /// <param name="data">One column.</param>
    /// <param name="fits">The fit that the report is about, then its rivals.</param>
    public static Plot? Create(DataSample data, IReadOnlyList<FitResult> fits)
    {
        var bins = GivenBins.Of(data)?.Joined(MostBars) ?? [];
        var closed = bins.Where(bin => double.IsFinite(bin.Upper - bin.Lower)).ToList();
        if (closed.Count < FewestBars)
            return null;

        double low = closed[0].Lower, high = closed[^1].Upper;
        string name = data.ColumnNames[0];
        bool isLogarithmic = low > 0 && high > LogarithmicSpan * low;
        Scale x = isLogarithmic ? LogScale.Around(name, low, high) : LinearScale.Around(name, low, high);
        double[] widths = [.. closed.Select(bin => x.PositionOf(bin.Upper) - x.PositionOf(bin.Lower))];
        double usual = OrderStatistics.Median([.. widths.Order()]);
        bool isEven = widths.Max() < 1.01 * widths.Min();
        var bars = closed.Select((bin, i) => (From: bin.Lower, To: bin.Upper, Height: bin.Count * usual / widths[i])).ToList();

        string heights = isEven ? "Number of units" : "Units, scaled to a usual width";
        var chart = HistogramPlot.Draw(x, heights, bars, fits, perDensity: data.Count * usual, bars.Max(bar => bar.Height));
        string open = Text.List(bins.Except(closed).Select(bin => $"{Text.Count(bin.Count, "unit")} at {bin.Range()}"));
        return new Plot(
            "histogram",
            "Counts in the bins, and the fit",
            $"The {(isEven ? "height" : "area")} of a bar is its count. A good fit follows the outline of the bars, though not "
                + $"every bump.{(open.Length > 0 ? $" Open bins have no bar: {open}." : "")}",
            chart.Draw());
    }
}
