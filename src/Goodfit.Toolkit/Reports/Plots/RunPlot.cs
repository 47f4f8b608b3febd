namespace Goodfit.Toolkit.Reports;

/// <summary>The values in the order of their rows, to show a <see cref="Dependence"/>.</summary>
internal static class RunPlot
{
    private const int MostPoints = 500;

    public static Plot Create(DataSample data, Dependence dependence)
    {
        double[] values = data.Censored.Total == 0 ? data.Columns[dependence.Column] : RowOrder.Seen(data);

        // A trend shows in a thinned series, and a serial correlation only in an unbroken stretch.
        int shown = Math.Min(values.Length, MostPoints);
        double stride = dependence.IsTrend ? (values.Length - 1.0) / (shown - 1) : 1;
        var points = Enumerable.Range(0, shown)
            .Select(i => (int)Math.Round(i * stride))
            .Select(index => (X: index + 1.0, Y: values[index]))
            .ToList();

        double[] sorted = [.. points.Select(point => point.Y).Order()];
        var y = Window.Of(sorted).AxisFor(data.ColumnNames[dependence.Column], sorted[0], sorted[^1]);
        var chart = new Chart(LinearScale.Around("Place in the data", 1, points[^1].X, isWhole: true), y, ChartSize.Full);
        chart.Line(points, Pen.Axis);
        chart.Dots(points, Pen.Data, radius: shown > 150 ? 1.2 : 1.9);
        chart.HorizontalLine(OrderStatistics.Median(sorted), Pen.Reference, "median");

        string choice = dependence.IsTrend ? $"{shown} evenly spaced" : $"The first {shown}";
        string part = shown < values.Length ? $" {choice} of the {Text.Whole(values.Length)} values are drawn." : "";
        return new Plot(
            "run",
            "The values in their order",
            $"Independent values fall on either side of the median at random. Here {dependence.Sign}.{part}",
            chart.Draw());
    }
}
