using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The hanging rootogram of counts, with the band in which the bars usually end.</summary>
internal static class RootogramPlot
{
    private const double HalfBar = 0.36;

    public static Plot Create(Rootogram rootogram, DataSample data, Family family)
    {
        var cells = rootogram.Cells.Index().ToList();
        double lowest = rootogram.Cells.Min(cell => Math.Min(cell.Foot, cell.Band?.Lower ?? 0));
        double highest = rootogram.Cells.Max(cell => Math.Max(Math.Sqrt(cell.Expected), cell.Band?.Upper ?? 0));
        var heights = LinearScale.Around("Square root of the number", lowest, highest);
        var chart = new Chart(new CellScale(data.ColumnNames[0], rootogram), heights, ChartSize.Full);
        chart.Bars(Bars(isOutside: false), Pen.Bars, "data");
        if (rootogram.Cells.Any(cell => cell.IsOutside))
            chart.Bars(Bars(isOutside: true), Pen.AlarmBars, "ends outside the band");
        if (rootogram.Confidence is { } confidence)
            chart.Band(Edge(band => band.Lower), Edge(band => band.Upper), $"{Text.Percent(confidence)} band");
        chart.HorizontalLine(0, Pen.Data);
        var curve = cells.Select(each => ((double)each.Index, Math.Sqrt(each.Item.Expected)));
        chart.Line(curve, Pen.Fit, family.ToString(), marked: true);
        return new Plot("rootogram", "Rootogram of the counts", Caption(rootogram), chart.Draw());

        IEnumerable<(double, double, double, double)> Bars(bool isOutside) =>
            from each in cells
            where each.Item.IsOutside == isOutside && (isOutside || each.Item.Observed > 0)
            select (each.Index - HalfBar, each.Index + HalfBar, each.Item.Foot, Math.Sqrt(each.Item.Expected));

        IEnumerable<(double, double)> Edge(Func<Interval, double> side) =>
            from each in cells
            let height = side(each.Item.Band.GetValueOrDefault())
            from x in new[] { each.Index - 0.5, each.Index + 0.5 }
            select (x, height);
    }

    private static string Caption(Rootogram rootogram)
    {
        var cells = rootogram.Cells;
        string?[] sentences =
        [
            "Each bar is the square root of how often a value occurs, and hangs from the fitted curve. One that ends below the "
                + "line means too many, and one above it too few.",
            rootogram.Confidence is { } confidence
                ? $"If the family is right, each bar ends in the band in about {Text.Percent(confidence)} of samples, so one "
                    + "may stray by chance."
                : null,
            rootogram.Width > 1 ? $"Most bars pool {Text.Whole((long)rootogram.Width)} values; the first is 0 alone." : null,
            rootogram.SkipsAhead ? $"The second bar is {cells[1].Label}." : null,
            cells[^1].Last > cells[^1].First ? $"The last bar is {cells[^1].Label}." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    /// <summary>An axis with the same room for each cell, whose values are the cells' positions.</summary>
    private sealed class CellScale(string name, Rootogram rootogram) : Scale(name)
    {
        private readonly int cells = rootogram.Cells.Count;

        public override double PositionOf(double value) => (value + 0.5) / cells;

        public override double ValueAt(double position) => position * cells - 0.5;

        // A bar of one value is labelled at its middle, and a wider one at its upper end.
        public override IEnumerable<Tick> Ticks(int count)
        {
            double step = rootogram.Width * Math.Max(1, Math.Floor(Figures.RoundStep((double)cells / count)));
            return
                from each in rootogram.Cells.Index()
                let value = rootogram.Width == 1 && each.Index == cells - 1 ? each.Item.First : each.Item.Last
                where value % step == 0 && !(rootogram.SkipsAhead && each.Index < 2)
                select new Tick(PositionOf(each.Index + (rootogram.Width > 1 && each.Index > 0 ? 0.5 : 0)), Label(value, 10));
        }
    }
}
