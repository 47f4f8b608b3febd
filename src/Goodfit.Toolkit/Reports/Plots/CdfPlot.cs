namespace Goodfit.Toolkit.Reports;

/// <summary>The empirical distribution function beside the fitted ones.</summary>
internal static class CdfPlot
{
    // More than the chart has pixels, so that no step is misplaced by one.
    private const int Steps = 400;

    /// <param name="data">One column.</param>
    /// <param name="fits">The fit that the report is about, then its rivals.</param>
    public static Plot Create(DataSample data, IReadOnlyList<FitResult> fits)
    {
        var window = Window.Of(data.Sorted);
        var x = window.Axis(data.ColumnNames[0]);
        double[] values = [.. Enumerable.Range(0, Steps + 1).Select(i => x.ValueAt((double)i / Steps))];

        var chart = new Chart(x, LinearScale.Around("Share at or below", 0, 1, isPercent: true), ChartSize.Full);
        for (int i = 0; i < fits.Count; i++)
        {
            chart.Line(
                values.Where((_, step) => step % 2 == 0).Select(value => (value, fits[i].Distribution.Cdf(value))),
                Pen.Series[i],
                fits[i].Family.ToString());
        }
        chart.Steps(Rises(data, values), Pen.Data, "data");
        return new Plot(
            "cdf",
            "Cumulative distribution",
            "The black steps give the share of the data at or below each value. With a good fit the blue curve runs through them "
                + $"from end to end.{window.Beyond(data.Sorted)}",
            chart.Draw());
    }

    // The values at which the share has grown, and the end of the axis.
    private static List<(double, double)> Rises(DataSample data, double[] values)
    {
        var shares = values.Select(value => (value, Share: OrderStatistics.CountAtMost(data.Sorted, value) / (double)data.Count));
        return [.. shares.DistinctBy(point => point.Share), shares.Last()];
    }
}
