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
        double[] values = ValuesAlong(x);

        var chart = new Chart(x, LinearScale.Around("Share at or below", 0, 1, isPercent: true), ChartSize.Full);
        DrawFits(chart, values, fits);
        chart.Steps(Rises(data, values), Pen.Data, "data");
        return new Plot(
            "cdf",
            "Cumulative distribution",
            "The steps give the share of the data at or below each value. With a good fit the blue curve runs through them "
                + $"from end to end.{window.Beyond(data.Sorted)}",
            chart.Draw());
    }

    public static double[] ValuesAlong(Scale x) => [.. Enumerable.Range(0, Steps + 1).Select(i => x.ValueAt((double)i / Steps))];

    public static void DrawFits(Chart chart, double[] values, IReadOnlyList<FitResult> fits)
    {
        foreach (var (index, fit) in fits.Index())
        {
            var law = ConditionalLaw.Of(fit);
            var curve = values.Where((_, step) => step % 2 == 0).Select(value => (value, law.Cdf(value)));
            chart.Line(curve, Pen.Series[index], fit.Family.ToString());
        }
    }

    // The values at which the share has grown, and the end of the axis.
    private static List<(double, double)> Rises(DataSample data, double[] values)
    {
        var shares = values.Select(value => (value, Share: OrderStatistics.CountAtMost(data.Sorted, value) / (double)data.Count));
        return [.. shares.DistinctBy(point => point.Share), shares.Last()];
    }
}
