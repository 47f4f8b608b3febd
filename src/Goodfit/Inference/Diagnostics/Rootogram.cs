namespace Goodfit;

/// <summary>The counts from <paramref name="First"/> to <paramref name="Last"/>, which is infinite for an open end.</summary>
internal sealed record RootogramCell(double First, double Last, double Observed, double Expected)
{
    /// <summary>Where a bar of length √O ends when it hangs from √E. Below 0 there are too many observations.</summary>
    public double Foot => Math.Sqrt(Expected) - Math.Sqrt(Observed);

    /// <summary>Where the foot usually ends if the family is right; null unless that was simulated.</summary>
    public Interval? Band { get; init; }

    public bool IsOutside => Band?.Contains(Foot) == false;

    /// <summary>"3", "6 to 10" or "12 or more".</summary>
    public string Label
    {
        get
        {
            if (double.IsInfinity(Last))
                return $"{Text.Whole((long)First)} or more";
            return First == Last ? Text.Whole((long)First) : $"{Text.Whole((long)First)} to {Text.Whole((long)Last)}";
        }
    }
}

/// <summary>Observed and fitted frequencies of counts, to compare by their square roots (Tukey 1977).</summary>
/// <param name="Cells">They cover every count. The first is 0 alone.</param>
/// <param name="Width">That of all the cells but those at the ends.</param>
internal sealed record Rootogram(IReadOnlyList<RootogramCell> Cells, double Width)
{
    private const int MostCells = 40;
    private const int BandReplicates = 999;
    private const double SmallestAlpha = 0.01;

    /// <summary>The share of samples whose foot lies within the band, for each cell by itself; null without a band.</summary>
    public double? Confidence { get; private init; }

    /// <summary>Whether the second cell takes the whole stretch between 0 and the bulk.</summary>
    public bool SkipsAhead => Cells.Count > 2 && Cells[1].Last > Width;

    public static Rootogram Of(DataSample data, FitResult fit)
    {
        var table = MassTable.Of(fit.Family.Counts.Kernel, fit.State.Parameters);
        var (low, high) = Extent(data, table, fit.Distribution.Maximum);
        double width = high < MostCells ? 1 : RoundWidth((high - low + 1) / (MostCells - 4));

        double start = width * Math.Floor((low - 1) / width);
        List<double> lasts = high < MostCells || start <= 0 ? [0] : [0, start];
        while (lasts[^1] + width < high)
            lasts.Add(lasts[^1] + width);
        lasts.Add(Math.Max(fit.Distribution.Maximum, data.Sorted[^1]));
        return new Rootogram([.. lasts.Select((last, i) => Cell(i == 0 ? 0 : lasts[i - 1] + 1, last))], width);

        RootogramCell Cell(double first, double last)
        {
            int observed = OrderStatistics.CountAtMost(data.Sorted, last) - OrderStatistics.CountBelow(data.Sorted, first);
            return new RootogramCell(first, last, observed, data.Count * MassBetween(table, first, last));
        }
    }

    /// <summary>Adds the middle range of each foot, over samples from the fitted law that are each fitted again.</summary>
    public Rootogram WithBand(FitResult fit, AnalysisOptions options, ReplicateLoop loop)
    {
        var feet = new double[]?[BandReplicates];
        loop.Run(RandomStream.Key(options.Seed, "band"), 0, feet.Length, () => new CountWorkspace(fit.Model, []), Replicate);
        var kept = feet.OfType<double[]>().ToList();
        if (2 * kept.Count < feet.Length)
            return this;

        double alpha = Math.Max(options.Alpha, SmallestAlpha);
        int beyond = Math.Max(0, (int)(alpha / 2 * (kept.Count + 1)) - 1);
        return this with { Cells = [.. Cells.Select((cell, i) => cell with { Band = BandOf(i) })], Confidence = 1 - alpha };

        void Replicate(CountWorkspace workspace, long index, ref RandomStream random)
        {
            workspace.DrawFromFit(fit.State, ref random);
            if (workspace.FitAndCompute([]))
                feet[index] = [.. Cells.Select(cell => FootIn(workspace.Fitted, cell))];
        }

        // A foot that only rounding keeps from the edge of the band is within it.
        Interval BandOf(int cell)
        {
            double[] sorted = [.. kept.Select(row => row[cell]).Order()];
            return Interval.Closed(sorted[beyond] - 1e-6, sorted[^(beyond + 1)] + 1e-6);
        }
    }

    private static double FootIn(FittedCounts fitted, RootogramCell cell) =>
        Math.Sqrt(fitted.Sample.Size * MassBetween(fitted.Table, cell.First, cell.Last))
        - Math.Sqrt(fitted.Sample.Between(cell.First, cell.Last));

    private static double MassBetween(MassTable table, double first, double last) =>
        Math.Max(0, table.TailsAt(first - 1).Upper - table.TailsAt(last).Upper);

    // The positive values that hold the data and all but one observation of the fit. Far outliers are left to the end cells.
    private static (double Low, double High) Extent(DataSample data, MassTable table, double maximum)
    {
        double share = 0.5 / data.Count;
        double low = table.Starts.Values[Math.Min(CellsBelow(table.TailsAt(0).Lower + share), table.Count - 1)];
        double high = table.Starts.Values[Math.Min(CellsBelow(1 - share), table.Count - 1)];
        var positive = data.Sorted.Above(0);
        low = Math.Min(low, high);
        if (!positive.IsEmpty)
        {
            double lowerQuartile = OrderStatistics.Quantile(positive, 0.25);
            double upperQuartile = OrderStatistics.Quantile(positive, 0.75);
            double reach = Math.Max(3 * (upperQuartile - lowerQuartile), MostCells / 2);
            low = Math.Min(low, positive[OrderStatistics.CountBelow(positive, lowerQuartile - reach)]);
            high = Math.Max(high, positive[OrderStatistics.CountAtMost(positive, upperQuartile + reach) - 1]);
        }
        return (Math.Max(low, 1), Math.Max(high, Math.Min(2, maximum)));

        int CellsBelow(double probability) => OrderStatistics.CountBelow(table.Lower.Values, probability);
    }

    // 1, 2 or 5 times a power of ten.
    private static double RoundWidth(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(least, 1))));
        return power * Array.Find([1, 2, 5, 10], factor => factor * power >= least);
    }
}
