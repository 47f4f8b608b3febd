namespace Goodfit.Toolkit.Reports;

/// <summary>Scatter plots of pairs of columns, with the fitted contours.</summary>
internal static class PairPlots
{
    public const int MostColumnsInFull = 6, MostDots = 1000;

    private static readonly double[] Shares = [0.5, 0.9, 0.99];

    public static List<Plot> Create(DataSample data, FitResult fit)
    {
        int[] rows = Rows(data.Count);
        double[][] sorted = [.. data.Columns.Select(column => rows.Select(row => column[row]).Order().ToArray())];
        var windows = Array.ConvertAll(sorted, column => Window.Of(column) with { IsLogarithmic = false });
        var pairs = Pairs(fit);
        int all = data.Dimension * (data.Dimension - 1) / 2;
        string caption = "Each dot is a row, and the rings should hold 50%, 90% and 99% of them. Look for a cloud of another "
            + "shape than the rings: bent, in clumps, or with strays far outside.";
        if (pairs.Count < all)
            caption += $" Of the {all} pairs of columns, {pairs.Count} are drawn: each column with its most correlated one.";
        if (rows.Length < data.Count)
            caption += $" The dots are {Text.Whole(rows.Length)} of the {Text.Whole(data.Count)} rows, drawn at random.";
        return pairs.ConvertAll(pair => Draw(pair.First, pair.Second));

        Plot Draw(int first, int second)
        {
            var contours = new PairContours(fit, first, second);
            var rings = Array.ConvertAll(Shares, contours.Holding);
            var chart = new Chart(
                Axis(first, rings[^1].Select(point => point.X)),
                Axis(second, rings[^1].Select(point => point.Y)),
                pairs.Count == 1 ? ChartSize.Full : ChartSize.Small);
            chart.Dots(
                rows.Select(row => (data.Columns[first][row], data.Columns[second][row])),
                Pen.Cloud,
                rows.Length > 300 ? 1.1 : 1.7);
            foreach (var (index, ring) in rings.Index())
                chart.Line(ring, Pen.Fit with { Width = 1.8 - 0.5 * index });
            string across = Names.Shorten(data.ColumnNames[first]), up = Names.Shorten(data.ColumnNames[second]);
            return new Plot($"pair {first + 1} {second + 1} {across} {up}", $"{up} against {across}", caption, chart.Draw());
        }

        Scale Axis(int column, IEnumerable<double> ring) =>
            windows[column].AxisFor(
                data.ColumnNames[column], Math.Min(sorted[column][0], ring.Min()), Math.Max(sorted[column][^1], ring.Max()));
    }

    // One row from each stretch of the file. Even steps could fall in with a cycle in the data.
    private static int[] Rows(int count)
    {
        if (count <= MostDots)
            return [.. Enumerable.Range(0, count)];
        var random = new RandomStream(RandomStream.Key(0, "dots"), 0);
        return [.. Enumerable.Range(0, MostDots)
            .Select(i => (int)((long)i * count / MostDots) + random.NextIndex(count / MostDots))];
    }

    private static List<(int First, int Second)> Pairs(FitResult fit)
    {
        var columns = Enumerable.Range(0, fit.Law.Dimension).ToList();
        if (columns.Count <= MostColumnsInFull)
            return [.. columns.SelectMany(first => columns.Skip(first + 1).Select(second => (first, second)))];
        var partners = columns.Select(own => PairContours.MostCorrelated(fit, own));
        return [.. partners.Select((partner, own) => (Math.Min(own, partner), Math.Max(own, partner))).Distinct().Order()];
    }
}
