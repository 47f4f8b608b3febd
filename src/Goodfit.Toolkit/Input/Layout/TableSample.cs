namespace Goodfit.Toolkit.Input;

/// <summary>A file's first rows, and what they show about its columns.</summary>
internal sealed class TableSample
{
    public const int MostRows = 1000;
    private const int MostCells = 500_000;

    /// <summary>Takes rows from the source until there are enough.</summary>
    public TableSample(RowSource source)
    {
        int cells = 0;
        while (Rows.Count < MostRows && (cells < MostCells || Rows.Count < 2) && source.Read())
        {
            if (source.IsBlankFrom(0))
                continue;
            var row = new SampleRow(source);
            (row.IsComment ? Comments : Rows).Add(row);
            cells += row.Texts.Length;
        }

        int lastNumeric = Rows.FindLastIndex(row => row.HasNumber);
        int end = lastNumeric < 0 ? Rows.Count : lastNumeric + 1;
        Body = Rows.GetRange(end / 2, end - (end / 2));
        Width = Body.Count == 0 ? 0 : CommonestWidth(Body);
        NumericFields = FindNumericFields(atLeastHalf: true);
        if (NumericFields.Count == 0)
        {
            ReadUnitsAndDurations();
            NumericFields = FindNumericFields(atLeastHalf: true);
        }
        if (NumericFields.Count == 0)
            NumericFields = FindNumericFields(atLeastHalf: false);
    }

    /// <summary>The rows that are neither empty nor comments.</summary>
    public List<SampleRow> Rows { get; } = [];

    public List<SampleRow> Comments { get; } = [];

    /// <summary>The later half of the rows: those least likely to be titles or a header.</summary>
    public List<SampleRow> Body { get; }

    /// <summary>The usual number of fields in a row of data.</summary>
    public int Width { get; }

    /// <summary>The fields that mostly hold numbers.</summary>
    public List<int> NumericFields { get; }

    /// <summary>Whether a row has a number where the table does.</summary>
    public bool HoldsData(SampleRow row) => NumericFields.Exists(field => row.CellAt(field).IsNumber);

    /// <summary>The unit or the form of duration that most of a field's cells have, if any.</summary>
    public ValueFormat? FormatOf(int field) => ValueFormat.SharedBy(Rows.Skip(Rows.Count / 2).Select(row => row.TextAt(field)));

    private void ReadUnitsAndDurations()
    {
        for (int field = 0; field < Width; field++)
        {
            if (FormatOf(field) is not { } format)
                continue;
            foreach (var row in Rows)
                row.Reparse(field, format);
        }
    }

    private static int CommonestWidth(List<SampleRow> rows)
    {
        var counts = new Dictionary<int, int>();
        int best = rows[0].Texts.Length;
        foreach (var row in rows)
        {
            int width = row.Texts.Length;
            counts[width] = counts.GetValueOrDefault(width) + 1;
            if (counts[width] > counts[best] || (counts[width] == counts[best] && width > best))
                best = width;
        }
        return best;
    }

    private List<int> FindNumericFields(bool atLeastHalf)
    {
        var fields = new List<int>();
        for (int field = 0; field < Width; field++)
        {
            int numbers = 0, texts = 0;
            foreach (var row in Body)
            {
                numbers += row.CellAt(field).IsNumber ? 1 : 0;
                texts += row.CellAt(field).Kind == CellKind.Text ? 1 : 0;
            }
            if (numbers > 0 && (numbers >= texts || !atLeastHalf))
                fields.Add(field);
        }
        return fields;
    }
}
