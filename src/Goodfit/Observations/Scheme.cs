namespace Goodfit;

/// <summary>How a drawn value becomes a recorded one, in the user's units: truncated, then censored, then rounded.</summary>
internal sealed record Scheme
{
    /// <summary>Every value is recorded as it is.</summary>
    public static Scheme Exact { get; } = new();

    /// <summary>The values that can enter the data.</summary>
    public Interval Window { get; private init; } = Interval.Real;

    /// <summary>How replicates are truncated and censored; null where they are neither.</summary>
    public Censoring? Censoring { get; private init; }

    /// <summary>The grid to which values that are not censored are rounded, if any.</summary>
    public RoundingGrid? Grid { get; private init; }

    /// <summary>The data's units that are not exact, among which are the rounded ones.</summary>
    public CensoredCounts Censored { get; private init; }

    /// <summary>
    /// The share of the units that tell of the law's shape: those that are neither in the fullest row nor in the commoner
    /// kind of open one.
    /// </summary>
    public double InformativeShare { get; private init; } = 1;

    /// <summary>Whether every unit has a value, be it rounded.</summary>
    public bool IsComplete => Censoring is null;

    public bool IsExact => IsComplete && Grid is null;

    /// <summary>The scheme by which these data were recorded.</summary>
    public static Scheme Of(DataSample data, RoundingGrid? grid)
    {
        if (data.Incomplete is null && grid is null)
            return Exact;

        var window = WindowOf(data, grid);
        var censored = CensoredCounts.Of(data.Incomplete is { } sample ? sample.RowSpan : []);
        int fullest = Math.Max(data.Rows.Max(row => row.Count), Math.Max(censored.Left, censored.Right));
        var rows = window == data.Window ? data.Rows : DistinctRows.Of(data.Rows, window);
        return new Scheme
        {
            Window = window,
            Censoring = data.Incomplete is null && window == Interval.Real ? null : new Censoring(rows, window),
            Grid = grid,
            Censored = grid is null ? censored : censored with { Interval = data.Count - censored.Left - censored.Right },
            InformativeShare = 1 - (double)fullest / data.Count,
        };
    }

    /// <summary>Fills a sample with some units as they are recorded.</summary>
    /// <param name="values">The values that escaped censoring, ascending and not yet rounded.</param>
    /// <param name="censored">The other rows, by rising lower end.</param>
    /// <param name="units">The units of all these, and of the sample.</param>
    /// <param name="sample">It is cleared first.</param>
    public void Record(ReadOnlySpan<double> values, ReadOnlySpan<Observation> censored, Units units, RecordedSample sample)
    {
        sample.Clear(units.ToStandard(Window.Lower), units.ToStandard(Window.Upper));
        int nextRow = 0;
        while (!values.IsEmpty)
        {
            var row = Grid is { } grid ? FirstCell(values, grid, units) : FirstTies(values);
            values = values[row.Count..];
            if (Grid is null)
            {
                sample.AddExact(row.Lower, row.Count);
                continue;
            }
            for (; nextRow < censored.Length && censored[nextRow].Lower < row.Lower; nextRow++)
                sample.AddRow(censored[nextRow].Lower, censored[nextRow].Upper, censored[nextRow].Count);
            sample.AddRow(row.Lower, row.Upper, row.Count);
        }
        foreach (var row in censored[nextRow..])
            sample.AddRow(row.Lower, row.Upper, row.Count);
    }

    /// <summary>Fills a sample with the user's own data, in the user's units.</summary>
    public void Record(DataSample data, RecordedSample sample)
    {
        sample.Clear(Window.Lower, Window.Upper);
        foreach (var row in Grid is null ? data.Rows : RowsOf(data))
        {
            if (row.IsExact)
                sample.AddExact(row.Lower, row.Count);
            else
                sample.AddRow(row.Lower, row.Upper, row.Count);
        }
    }

    /// <summary>The data's distinct rows as this scheme reads them.</summary>
    public Observation[] RowsOf(DataSample data) => DistinctRows.Of(Array.ConvertAll(data.Rows, AsRecorded), Window);

    /// <summary>A rounded value stands for its cell, and any other row for itself.</summary>
    public Observation AsRecorded(Observation row)
    {
        if (!row.IsExact || Grid is not { } grid)
            return row;
        var (lower, upper) = grid.CellOf(row.Lower);
        return new Observation(lower, upper, row.Count);
    }

    // A positive value that is rounded to 0 is set aside with the zeros, so none that small is among the rest. A row that
    // merely reaches down there says nothing against this; a negative value does, or one that lies there as it is written.
    private static Interval WindowOf(DataSample data, RoundingGrid? grid)
    {
        if (data.Zeros is null || grid is not { } rounding)
            return data.Window;
        double edge = rounding.CellOf(0).Upper;
        var low = Array.FindAll(data.Rows, row => row.Count > 0 && row.Upper <= edge);
        if (low.Length == 0)
            return data.Window with { Lower = Math.Max(data.Window.Lower, edge) };
        if (data.Zeros == 0 || Array.Exists(low, row => row.IsExact || row.Upper <= 0))
            return data.Window;
        throw new InvalidInputException($"Values below {Text.Rounded(edge)} round to 0 and are set aside with the zeros, but the "
            + $"data also hold {low[0].Range()}. Write such values as 0, or write the zeros as censored.");
    }

    private static Observation FirstTies(ReadOnlySpan<double> values)
    {
        int count = 1;
        while (count < values.Length && values[count] == values[0])
            count++;
        return new Observation(values[0], values[0], count);
    }

    private static Observation FirstCell(ReadOnlySpan<double> values, RoundingGrid grid, Units units)
    {
        var (lower, upper) = grid.CellOf(units.FromStandard(values[0]));
        double top = units.ToStandard(upper);
        int count = 1;
        while (count < values.Length && values[count] < top)
            count++;
        return new Observation(units.ToStandard(lower), top, count);
    }
}
