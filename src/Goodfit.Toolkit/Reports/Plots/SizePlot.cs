namespace Goodfit.Toolkit.Reports;

/// <summary>How often tests reject a law that belongs to the family, against the limits that chance allows.</summary>
internal static class SizePlot
{
    /// <summary>For cells of one law and one alpha.</summary>
    public static Plot Create(string title, IReadOnlyList<PowerCell> cells)
    {
        bool oneCount = cells.All(cell => cell.Count == cells[0].Count);
        var rows = cells.GroupBy(cell => cell.Test).SelectMany(test => test.OrderBy(cell => cell.Count)).ToList();
        var limits = rows.ConvertAll(SizeCheck.Limits);
        double alpha = cells[0].Alpha;
        double reach = 1.5 * limits.Max(limit => limit.Upper - alpha);
        var chart = Chart.OfRows(
            [.. rows.Select(cell => oneCount ? cell.Test : $"{cell.Test}, n = {Text.Whole(cell.Count)}")],
            LinearScale.Around(
                "Samples rejected",
                Math.Max(0, Math.Min(alpha - reach, rows.Min(Size))),
                Math.Min(1, Math.Max(alpha + reach, rows.Max(Size))),
                isPercent: true));
        chart.Band(Edge(limit => limit.Lower), Edge(limit => limit.Upper), "95% limits");
        chart.VerticalLine(alpha, Pen.Reference);
        chart.Dots(Points(outside: false), Pen.Data, 3, "inside");
        chart.Dots(Points(outside: true), Pen.Alarm, 3.6, "outside");

        title = oneCount ? $"{title}, n = {Text.Whole(cells[0].Count)}" : title;
        return new Plot(
            $"size {title}",
            title,
            "These samples do follow the family, so each test should reject them only as often as its level says (the blue "
                + "line). The band is the binomial range of chance, widened where critical values were simulated; a dot right "
                + "of it means too many false alarms.",
            chart.Draw());

        IEnumerable<(double, double)> Edge(Func<Interval, double> side) =>
            limits.SelectMany((limit, row) => new[] { (side(limit), row - 0.5), (side(limit), row + 0.5) });

        IEnumerable<(double, double)> Points(bool outside) =>
            rows.Select((cell, row) => (Size: Size(cell), Row: (double)row))
                .Where((point, row) => limits[row].Contains(point.Size) != outside);
    }

    private static double Size(PowerCell cell) => cell.Power.GetValueOrDefault();
}
