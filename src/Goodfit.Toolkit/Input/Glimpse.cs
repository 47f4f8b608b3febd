namespace Goodfit.Toolkit.Input;

/// <summary>The top of a table. It is filled in during the reading, so that what was seen outlasts a refusal.</summary>
internal sealed class Glimpse
{
    private const int MostRows = 6;

    public IReadOnlyList<string> Sheets { get; set; } = [];

    public IReadOnlyList<Column> Columns { get; private set; } = [];

    public int RowCount { get; set; }

    public void NameColumns(ColumnNames names) =>
        Columns = [.. Enumerable.Range(0, names.Count).Select(field => new Column(names[field], names.KeyOf(field)))];

    /// <summary>Keeps the source's current row, if it is among the first.</summary>
    public void AddRow(RowSource source)
    {
        if (Columns.Count == 0 || Columns[0].Cells.Count == MostRows)
            return;
        foreach (var (field, column) in Columns.Index())
            column.Cells.Add(TextOf(source, field));
    }

    /// <summary>Puts the numbers that were made of a field's cells in their place. Other cells stay as written.</summary>
    public void ShowNumbers(int field, NumericColumn numbers)
    {
        var column = Columns[field];
        column.IsAnalysed = true;
        for (int row = 0; row < column.Cells.Count; row++)
        {
            bool isExact = numbers.Bounds is null || numbers.Bounds[row] == Bound.Exact;
            if (isExact && double.IsFinite(numbers.Values[row]))
                column.Cells[row] = Text.Exact(numbers.Values[row]);
        }
    }

    // A column of a Parquet file that cannot be decoded is a fault only if it is used.
    private static string TextOf(RowSource source, int field)
    {
        try
        {
            return field < source.FieldCount ? CellText.Trim(source.Text(field)).ToString() : "";
        }
        catch (InvalidInputException)
        {
            return "(unreadable)";
        }
    }

    public sealed record Column(string Name, string Key)
    {
        public List<string> Cells { get; } = [];

        public bool IsAnalysed { get; set; }
    }
}
