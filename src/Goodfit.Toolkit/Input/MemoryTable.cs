namespace Goodfit.Toolkit.Input;

/// <summary>Columns that a host holds in memory. They take the same options as a file's, and get the same checks.</summary>
internal sealed class MemoryTable : RowSource
{
    private readonly Array[] columns;

    private MemoryTable(Array[] columns)
    {
        this.columns = columns;
        FieldCount = columns.Length;
        KnownRowCount = columns[0].Length;
    }

    public override bool IsEditable => false;

    /// <summary>
    /// Reads arrays of numbers, in which NaN is missing; of text, which is read as a file's cells are; or of truth values.
    /// </summary>
    public static NumericTable Read(
        IReadOnlyList<(string Name, Array Values)> columns, InputOptions options, CancellationToken cancellation)
    {
        if (columns.Count == 0)
            throw new InvalidInputException("The data have no columns. Give at least one.");
        var first = columns[0];
        var other = columns.FirstOrDefault(column => column.Values.Length != first.Values.Length);
        if (other.Values is not null)
        {
            throw new InvalidInputException(
                $"Column {Wording.Quote(first.Name)} has {Goodfit.Text.Count(first.Values.Length, "value")}, but "
                + $"{Wording.Quote(other.Name)} has {Goodfit.Text.Whole(other.Values.Length)}. Give columns of equal length.");
        }

        string[] headings = [.. columns.Select(column => column.Name)];
        Array[] values = [.. columns.Select(column => column.Values)];

        // Only text can hold units or durations, which show in the first rows.
        var sample = Array.Exists(values, column => column is string?[]) ? new TableSample(new MemoryTable(values)) : null;
        var layout = new TableLayout(headings, HasHeader: true, FirstLine: 1, sample, Delimiter: null)
        {
            Subject = "The table",
        };
        return TableReader.Read(new MemoryTable(values), layout, options, [], cancellation);
    }

    public override bool Read()
    {
        Line++;
        return Line <= KnownRowCount;
    }

    public override ReadOnlySpan<char> Text(int field) => StoredValue.Text(columns[field], Line - 1);

    public override Cell Parse(int field) => StoredValue.Parse(columns[field], Line - 1);
}
