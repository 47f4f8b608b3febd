namespace Goodfit.Toolkit.Reports;

/// <summary>The histogram, with the fitted densities and a kernel estimate, all scaled to counts.</summary>
internal static class HistogramPlot
{
    private const int Steps = 240;

    /// <param name="data">One column.</param>
    /// <param name="fits">The fit that the report is about, then its rivals.</param>
    /// <param name="limits">To draw on it.</param>
    public static Plot Create(DataSample data, IReadOnlyList<FitResult> fits, LimitLines limits)
    {
        var window = Window.Of(data.Sorted);
        double? step = fits[0].Resolution ?? data.DetectedGrid?.Step;
        var bins = HistogramBins.For(data.Sorted, window, step);
        var x = limits.Around(window with { Low = bins.Edges[0], High = bins.Edges[^1] }).Axis(data.ColumnNames[0]);
        double barWidth = x.PositionOf(bins.Edges[1]) - x.PositionOf(bins.Edges[0]);
        double perDensity = data.Count * barWidth;

        var bars = bins.Tally(data.Sorted);
        double stepWidth = x.PositionOf(window.Centre + step.GetValueOrDefault()) - x.PositionOf(window.Centre);
        double leastBandwidth = Math.Max(0.6 * stepWidth, barWidth / 2.5);
        var smoothed = Counts(KernelEstimate.Along(data.Sorted, x.PositionOf, x.ValueAt, leastBandwidth), x, perDensity);
        double tallest = Math.Max(bars.Max(bar => bar.Height), smoothed.Max(point => point.Y));
        var chart = Draw(x, "Number of values", bars, fits, perDensity, tallest);

        // The kernel would carry the data across a bound of truncation.
        bool isTruncated = data.Window != Interval.Real;
        if (!isTruncated)
            chart.Line(smoothed, Pen.Smoothed, "data, smoothed");
        string farLimits = limits.Draw(chart, x);

        string fitted = fits.Count == 1 ? "blue curve is the fitted law" : "coloured curves are the fitted laws";
        string curves = isTruncated
            ? $"and the {fitted}, truncated likewise"
            : $"the dotted curve smooths them, and the {fitted}";
        return new Plot(
            "histogram",
            "Shape of the data and the fit",
            $"The bars count the data, {curves}. A good fit follows the outline of the bars, though not every bump."
                + window.Beyond(data.Sorted) + farLimits,
            chart.Draw());
    }

    /// <summary>The bars and the fitted curves, which <paramref name="perDensity"/> takes to the height of the bars.</summary>
    public static Chart Draw(
        Scale x, string heights, IEnumerable<(double From, double To, double Height)> bars, IReadOnlyList<FitResult> fits,
        double perDensity, double tallest)
    {
        // A density may have a pole, which is cut off.
        var curves = fits.Select(fit => Counts(Densities(ConditionalLaw.Of(fit), x), x, perDensity)).ToList();
        double top = Math.Clamp(curves.Max(curve => curve.Max(point => point.Y)), tallest, 1.5 * tallest);
        var chart = new Chart(x, new LinearScale(heights, 0, 1.05 * top) { IsWhole = true }, ChartSize.Full);
        chart.Bars(bars, Pen.Bars);
        for (int i = 0; i < fits.Count; i++)
            chart.Line(curves[i], Pen.Series[i], fits[i].Family.ToString());
        return chart;
    }

    private static List<(double X, double Y)> Counts(
        IEnumerable<(double Position, double Density)> densities, Scale x, double factor) =>
        [.. densities.Select(point => (x.ValueAt(point.Position), factor * point.Density))];

    // Differences of the CDF need no change of variable for the axis, and stay finite at a pole.
    private static IEnumerable<(double, double)> Densities(Distribution law, Scale x)
    {
        double[] cdf = [.. Enumerable.Range(0, Steps + 1).Select(i => law.Cdf(x.ValueAt((double)i / Steps)))];
        return Enumerable.Range(0, Steps).Select(i => ((i + 0.5) / Steps, Steps * (cdf[i + 1] - cdf[i])));
    }
}
