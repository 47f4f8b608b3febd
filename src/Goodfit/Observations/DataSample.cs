namespace Goodfit;

/// <summary>The user's data as an analysis takes them: the rows that are not missing, by column, and how many were.</summary>
internal sealed record DataSample
{
    private readonly Lazy<IReadOnlyList<double[]>> columns;
    private readonly Lazy<SortedValues> sorted, sortedExact;
    private readonly Lazy<double[]> unitsUpToEachRow;
    private readonly Lazy<Observation[]> rows;
    private readonly Lazy<int> mostTies;
    private readonly Lazy<RoundingGrid?> writtenGrid;
    private readonly Lazy<EmpiricalLaw> empirical;
    private readonly Lazy<RowOrder[]> orders;
    private readonly IncompleteSample? given;
    private Scheme? latestScheme;

    private DataSample(double[][] columns, IReadOnlyList<string>? names, int missing)
        : this(names ?? Numbered(columns.Length), missing, given: null)
    {
        this.columns = new(columns);
        Count = columns[0].Length;
    }

    // Rows with counts stay rows: only what asks for the columns pays for every unit.
    private DataSample(IReadOnlyList<string> names, int missing, IncompleteSample? given)
    {
        this.given = given;
        var incomplete = given is null || given.IsComplete ? null : given;
        ColumnNames = names;
        Missing = missing;
        Incomplete = incomplete;
        Count = given?.Count ?? 0;
        columns = new(() => [Repeated(given!.Rows)]);
        sorted = new(() => given is null ? new(Ascending(Columns[0])) : Positions(given.Rows));
        rows = new(() => incomplete is null ? DistinctRows.Of(Sorted) : DistinctRows.Of(incomplete.RowSpan, incomplete.Window));
        writtenGrid = new(() => GridSearch.Detect(SortedExact.RowValues));
        sortedExact = new(() => incomplete is null ? sorted.Value : Positions(Rows.Where(row => row.IsExact)));
        mostTies = new(() => SortedExact.MostTies());
        unitsUpToEachRow = new(() => RunningTotals(Rows));
        empirical = new(() => new EmpiricalLaw(TurnbullEstimate.Of(Rows)));
        orders = new(() => RowOrder.Of(this));
        Censored = CensoredCounts.Of(incomplete is null ? [] : incomplete.RowSpan);
    }

    /// <summary>
    /// The values in their order. For <see cref="Incomplete"/> data they only show where the units lie, for axes and digits: a
    /// censored unit stands at its limit or in the middle of its interval.
    /// </summary>
    public IReadOnlyList<double[]> Columns => columns.Value;

    /// <summary>What messages call the columns.</summary>
    public IReadOnlyList<string> ColumnNames { get; }

    public int Missing { get; }

    /// <summary>Null unless some row is censored or the data are truncated.</summary>
    public IncompleteSample? Incomplete { get; }

    /// <summary>The units that are not exact, as they were given: a rounded value is not among them.</summary>
    public CensoredCounts Censored { get; }

    /// <summary>What the reader of the data has to say about them. Every result repeats it, and its verdict any caveat.</summary>
    public IReadOnlyList<Note> Notes { get; init; } = [];

    /// <summary>Whether each value was given in a row of its own, so that their order may mean something.</summary>
    public bool HasOrder { get; init; } = true;

    /// <summary>What a comparison has decided that the column holds; null until then.</summary>
    public DataKind? TakenAs { get; init; }

    public int Count { get; }

    /// <summary>The number of exact zeros that were set aside; null where zeros are values like any other.</summary>
    public int? Zeros { get; private init; }

    /// <summary>The <see cref="Count"/> and the <see cref="Zeros"/> together.</summary>
    public int Total => Count + Zeros.GetValueOrDefault();

    public int Dimension => ColumnNames.Count;

    /// <summary>The first of the <see cref="Columns"/> in ascending order, sorted once for all the families.</summary>
    public SortedValues Sorted => sorted.Value;

    /// <summary>The values that are not censored, ascending.</summary>
    public SortedValues SortedExact => sortedExact.Value;

    /// <summary>How often the commonest exact value occurs, counted once for all the families.</summary>
    public int MostTies => mostTies.Value;

    /// <summary>The first column as <see cref="DistinctRows"/>.</summary>
    public Observation[] Rows => rows.Value;

    /// <summary>For each of the <see cref="Rows"/>, the number of units in it and before it.</summary>
    public ReadOnlySpan<double> UnitsUpToEachRow => unitsUpToEachRow.Value;

    /// <summary>The values that can enter the data.</summary>
    public Interval Window => Incomplete?.Window ?? Interval.Real;

    /// <summary>The coarsest grid that holds the first column, sought once for every family and plot.</summary>
    public RoundingGrid? WrittenGrid => writtenGrid.Value;

    /// <summary>The grid that a <c>Reading</c> allows for although the options name none.</summary>
    public RoundingGrid? AssumedGrid { get; init; }

    /// <summary>Whether a <c>Reading</c> has found more zeros than rounding explains.</summary>
    public bool HasZeroHeap { get; init; }

    /// <summary>The <see cref="WrittenGrid"/>, where ties show that the values are rounded to it.</summary>
    public RoundingGrid? DetectedGrid => MostTies > 1 ? WrittenGrid : null;

    /// <summary>The law of the first column by Turnbull's estimate.</summary>
    public EmpiricalLaw Empirical => empirical.Value;

    /// <summary>How each column runs along the rows, measured once; empty where the order tells nothing.</summary>
    public IReadOnlyList<RowOrder> Orders => HasOrder ? orders.Value : [];

    /// <summary>
    /// From columns of equal length, in which NaN marks a missing value. The arrays may be kept, but are never changed.
    /// </summary>
    public static DataSample From(IReadOnlyList<double[]> columns, IReadOnlyList<string>? names = null)
    {
        if (columns.Count == 0)
            throw new InvalidInputException("The data have no columns. Give at least one.");
        names ??= Numbered(columns.Count);

        var lacksValue = new bool[columns[0].Length];
        for (int column = 0; column < columns.Count; column++)
        {
            double[] values = columns[column];
            for (int row = 0; row < values.Length; row++)
            {
                lacksValue[row] |= double.IsNaN(values[row]);
                if (double.IsInfinity(values[row]))
                {
                    throw new InvalidInputException(
                        $"Value {row + 1} of {names[column]} is infinite. Remove it, or mark it as missing with NaN.");
                }
            }
        }
        int missing = lacksValue.AsSpan().Count(true);
        var complete = columns.Select(values => missing == 0 ? values : [.. values.Where((_, row) => !lacksValue[row])]);
        return new DataSample([.. complete], names, missing);
    }

    public static DataSample FromValues(ReadOnlySpan<double> data) => From([data.ToArray()]);

    public static DataSample FromValues(IEnumerable<double> data)
    {
        ArgumentNullException.ThrowIfNull(data);
        return From([data.ToArray()]);
    }

    /// <summary>From rows of any kind. Exact values without truncation count as plain data, repeated by their counts.</summary>
    public static DataSample From(IncompleteSample sample, string? name = null)
    {
        ArgumentNullException.ThrowIfNull(sample);
        return new DataSample(name is null ? Numbered(1) : [name], sample.Missing, sample)
        {
            HasOrder = sample.Rows.All(row => row.Count <= 1),
        };
    }

    public static DataSample FromRows(double[,] data)
    {
        ArgumentNullException.ThrowIfNull(data);
        var rows = Enumerable.Range(0, data.GetLength(0));
        var columns = Enumerable.Range(0, data.GetLength(1));
        return From([.. columns.Select(column => rows.Select(row => data[row, column]).ToArray())]);
    }

    /// <summary>How these data were recorded, if rounded to this grid. It is worked out once for all the families.</summary>
    public Scheme SchemeFor(RoundingGrid? grid)
    {
        var scheme = latestScheme is { } known && known.Grid == grid ? known : Scheme.Of(this, grid);
        latestScheme = scheme;
        return scheme;
    }

    /// <summary>The same data with their exact zeros set aside.</summary>
    public DataSample WithoutZeros()
    {
        if (Zeros is not null)
            return this;
        var otherRows = given?.Rows.Where(row => row is not { Lower: 0, Upper: 0 });
        var rest = otherRows is null
            ? new DataSample([Array.FindAll(Columns[0], value => value != 0)], ColumnNames, Missing)
            : new DataSample(ColumnNames, Missing, new IncompleteSample(otherRows).Truncate(Window.Lower, Window.Upper));
        return rest with
        {
            Notes = Notes,
            HasOrder = HasOrder,
            Zeros = Count - rest.Count,
        };
    }

    /// <summary>The same observations, under other limits.</summary>
    public DataSample WithRecording(IncompleteSample sample) => new(ColumnNames, Missing, sample)
    {
        Notes = Notes,
        HasOrder = HasOrder,
        TakenAs = TakenAs,
        Zeros = Zeros,
        AssumedGrid = AssumedGrid,
        HasZeroHeap = HasZeroHeap,
    };

    private static double[] RunningTotals(Observation[] rows)
    {
        var totals = new double[rows.Length];
        for (int i = 0; i < rows.Length; i++)
            totals[i] = (i == 0 ? 0 : totals[i - 1]) + rows[i].Count;
        return totals;
    }

    private static string[] Numbered(int count) => [.. Enumerable.Range(1, count).Select(number => $"column {number}")];

    private static double[] Ascending(double[] values)
    {
        double[] copy = [.. values];
        Array.Sort(copy);
        return copy;
    }

    private static SortedValues Positions(IEnumerable<Observation> rows) => new(rows.Select(row => (Position(row), row.Count)));

    private static double[] Repeated(IEnumerable<Observation> rows)
    {
        var values = new double[rows.Sum(row => row.Count)];
        int filled = 0;
        foreach (var row in rows)
        {
            values.AsSpan(filled, row.Count).Fill(Position(row));
            filled += row.Count;
        }
        return values;
    }

    private static double Position(Observation row)
    {
        if (row.IsExact || double.IsInfinity(row.Upper))
            return row.Lower;
        return double.IsInfinity(row.Lower) ? row.Upper : row.Lower / 2 + row.Upper / 2;
    }
}
