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
        chart.Line(Staircase(data, values), Pen.Data, "data");
        return new Plot(
            "cdf",
            "Cumulative distribution",
            "The black steps give the share of the data at or below each value. With a good fit the blue curve runs through them "
                + $"from end to end.{window.Beyond(data.Sorted)}",
            chart.Draw());
    }

    private static IEnumerable<(double, double)> Staircase(DataSample data, double[] values)
    {
        double share = ShareAt(values[0]);
        yield return (values[0], share);
        foreach (double value in values.Where(value => ShareAt(value) > share))
        {
            yield return (value, share);
            yield return (value, share = ShareAt(value));
        }
        yield return (values[^1], share);

        double ShareAt(double value) => (double)OrderStatistics.CountAtMost(data.Sorted, value) / data.Count;
    }
}
