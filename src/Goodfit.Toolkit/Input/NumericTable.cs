namespace Goodfit.Toolkit.Input;

/// <summary>The numbers read from a file. Index i is the same row in every column.</summary>
/// <param name="Columns">At least one column, in the order asked for or else the file's. Their names differ.</param>
/// <param name="Groups">The groups in order of first appearance; one unnamed group where the rows are not divided.</param>
/// <param name="Notes">Sentences for standard error on what was left out or assumed. They quote the file, unescaped.</param>
internal sealed record NumericTable(
    IReadOnlyList<NumericColumn> Columns, IReadOnlyList<RowGroup> Groups, IReadOnlyList<Phrase> Notes)
{
    /// <summary>The values that can enter the data.</summary>
    public Interval Window { get; init; } = Interval.Real;

    /// <summary>The length of every column.</summary>
    public int RowCount => Columns[0].Values.Length;

    /// <summary>The table with all its cells in one column, row by row.</summary>
    public NumericTable Stacked()
    {
        if (Columns.Count == 1)
            return this;
        T[] Interleaved<T>(Func<NumericColumn, int, T> cell) =>
            [.. Enumerable.Range(0, RowCount).SelectMany(row => Columns.Select(column => cell(column, row)))];

        var all = new NumericColumn($"{Columns.Count} stacked columns", Interleaved((column, row) => column.Values[row]))
        {
            Rows = Columns.Any(column => column.Rows is not null) ? Interleaved((column, row) => column.At(row)) : null,
        };
        return this with
        {
            Columns = [all],
            Groups = [.. Groups.Select(group => group.Stacked(Columns.Count))],
            Notes = [.. Notes, $"Stacked {Wording.List([.. Columns.Select(column => column.Name)])} into one sample."],
        };
    }

    /// <summary>A sample for each group: of each column, or of all columns <paramref name="together"/>.</summary>
    public IEnumerable<(string? Group, DataSample Data)> Samples(bool together)
    {
        var sets = together ? [Columns] : Columns.Select(IReadOnlyList<NumericColumn> (column) => [column]);
        return sets.SelectMany(columns => Groups.Select(group => (group.Name, SampleOf(columns, group))));
    }

    private DataSample SampleOf(IReadOnlyList<NumericColumn> columns, RowGroup group)
    {
        var values = columns.Select(column => column.ValuesOf(group)).ToList();
        if (columns.FirstOrDefault(column => column.Rows is not null) is not { Rows: { } rows } incomplete)
            return DataSample.From(values, [.. columns.Select(column => column.Name)]);
        if (columns.Count > 1)
        {
            throw new InvalidInputException($"Column {Wording.Quote(incomplete.Name)} is censored, counted or truncated, which a "
                + "multivariate family cannot take. Analyse one column at a time.");
        }
        var sample = new IncompleteSample(group.Select(rows)).Truncate(Window.Lower, Window.Upper);
        return DataSample.From(sample, incomplete.Name);
    }
}

/// <summary>A column's name and its values, which are finite, or NaN where the cell is missing.</summary>
internal sealed record NumericColumn(string Name, double[] Values)
{
    /// <summary>How each value bounds the true one, as its cell says. Null where all are exact.</summary>
    public Bound[]? Bounds { get; init; }

    /// <summary>What is known of each row's units. Null where that is just <see cref="Values"/>.</summary>
    public Observation[]? Rows { get; init; }

    /// <summary>Its place in the table.</summary>
    public int Field { get; init; }

    /// <summary>Whether an option gives it a status.</summary>
    public bool HasStatus { get; init; }

    /// <summary>One group's values, NaN included, at a cost in proportion to the group. Do not change the result.</summary>
    public double[] ValuesOf(RowGroup group) => group.Select(Values);

    public Observation At(int row) => Rows?[row] ?? Observation.Exact(Values[row]);
}
