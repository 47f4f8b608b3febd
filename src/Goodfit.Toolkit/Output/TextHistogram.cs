using System.Globalization;

namespace Goodfit.Toolkit.Output;

/// <summary>A histogram on its side: a bar for each bin's count, and a dot for the count that the fitted law expects.</summary>
internal static class TextHistogram
{
    private const int MostGivenBins = 20;

    // Tukey's fence for values that are far out, in interquartile ranges.
    private const double Fence = 3;

    /// <summary>
    /// The histogram, or null where the data have too few values or too little spread, or the law gives no counts.
    /// </summary>
    public static Table? Create(DataSample data, Distribution law) => Draw(Bins(data, law));

    /// <summary>The data's own bins, and beyond them any open end in which the law expects a unit.</summary>
    public static Table? Create(GivenBins given, Distribution law)
    {
        var inner = given.Joined(MostGivenBins);
        var below = BinOf(new Observation(double.NegativeInfinity, inner[0].Lower, 0));
        var above = BinOf(new Observation(inner[^1].Upper, double.PositiveInfinity, 0));
        return Draw([.. IfExpected(below), .. inner.Select(BinOf), .. IfExpected(above)]);

        Bin BinOf(Observation row) =>
            new(Edge(row.Lower), Edge(row.Upper), row.Count, given.Units * Math.Max(0, law.Cdf(row.Upper) - law.Cdf(row.Lower)));

        static string Edge(double end) => double.IsFinite(end) ? Figures.AsGiven(end) : "";

        static Bin[] IfExpected(Bin bin) => bin.Expected >= 0.5 ? [bin] : [];
    }

    /// <summary>
    /// Bins with round edges. Far outliers go into an open bin at the end, so that they do not flatten the rest.
    /// </summary>
    public static List<Bin> Bins(DataSample data, Distribution law)
    {
        var sorted = data.Sorted;
        double lowerQuartile = OrderStatistics.Quantile(sorted, 0.25), upperQuartile = OrderStatistics.Quantile(sorted, 0.75);
        double reach = upperQuartile > lowerQuartile ? Fence * (upperQuartile - lowerQuartile) : double.PositiveInfinity;
        double low = Math.Max(sorted[0], lowerQuartile - reach), high = Math.Min(sorted[^1], upperQuartile + reach);
        var grid = data.DetectedGrid;
        double mostBins = Math.Clamp(1.5 * Math.Sqrt(sorted.Length), 5, 15), farthest = Math.Max(-low, high);
        double width = Figures.RoundStep(Math.Max((high - low) / mostBins, grid?.Step ?? 0));

        // Edges must be finite and distinct as floating-point numbers.
        if (sorted.Length < 5 || !double.IsNormal(width) || farthest / width > 1e14 || double.IsInfinity(farthest + width))
            return [];

        List<string> edges = [];
        for (double step = Math.Floor(low / width); edges.Count == 0 || Read(edges[^1]) <= high; step++)
            edges.Add(Figures.Step(step * width, width));
        if (sorted[0] < Read(edges[0]))
            edges.Insert(0, "");
        if (sorted[^1] >= Read(edges[^1]))
            edges.Add("");

        var bins = new List<Bin>();
        for (int i = 1; i < edges.Count; i++)
        {
            double from = edges[i - 1] is "" ? double.NegativeInfinity : Cut(Read(edges[i - 1]), grid);
            double to = edges[i] is "" ? double.PositiveInfinity : Cut(Read(edges[i]), grid);
            int count = OrderStatistics.CountBelow(sorted, to) - OrderStatistics.CountBelow(sorted, from);
            bins.Add(new Bin(edges[i - 1], edges[i], count, sorted.Length * Math.Max(0, law.Cdf(to) - law.Cdf(from))));
        }
        return bins;
    }

    private static Table? Draw(List<Bin> bins)
    {
        if (bins.Count < 2 || bins.Exists(bin => double.IsNaN(bin.Expected)))
            return null;
        int labelWidth = bins.Max(bin => bin.From.Length) + bins.Max(bin => bin.To.Length);
        var bar = new TextBar(labelWidth, bins.Max(bin => Math.Max(bin.Count, bin.Expected)));
        var table = new Table("from", "to", "count", "fitted", "");
        foreach (var (from, to, count, expected) in bins)
        {
            var fitted = TableCell.Number(expected, expected.ToString("N1", CultureInfo.InvariantCulture));
            table.Add(new TableCell(from, from), new TableCell(to, to), count, fitted, bar.Draw(count, expected));
        }
        return table;
    }

    private static double Read(string edge) => double.Parse(edge, CultureInfo.InvariantCulture);

    // A rounded value stands for the half step on either side of it, so the fitted counts are taken between grid points.
    private static double Cut(double edge, RoundingGrid? grid)
    {
        if (grid is not { Origin: var origin, Step: var step })
            return edge;
        double nextPoint = Math.Ceiling((edge - origin) / step - 0.01);
        return origin + (nextPoint - 0.5) * step;
    }

    /// <summary>The values from one edge up to, but without, the next. An open end is empty.</summary>
    public sealed record Bin(string From, string To, int Count, double Expected);
}
