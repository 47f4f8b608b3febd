namespace Goodfit.Toolkit.Input;

/// <summary>A place in the file, with what stands there or what is wrong there.</summary>
internal sealed record Finding(int Line, string Text);

/// <summary>Gathers a column's cells, so that its number format can be decided once, from all of them, in one pass.</summary>
internal sealed class ColumnBuilder(int index, string name)
{
    // A cell's form is its kind, plus this if it has a percent sign.
    private const int Percent = 8;
    private const int Forms = 2 * Percent;

    private readonly ChunkedList<double> growing = new();
    private readonly ChunkedList<byte> forms = new();
    private readonly int[] counts = new int[Forms];
    private readonly Finding?[] firsts = new Finding?[Forms];
    private char currency;
    private double[]? values;

    public int Field => index;

    public string Name => name;

    /// <summary>Whether some cell certainly has thousands separators.</summary>
    public bool HasGroupedCell { get; private set; }

    /// <summary>The number of cells that are finite numbers.</summary>
    public int Numbers { get; private set; }

    /// <summary>Once all rows are in: the values, NaN where there is no number.</summary>
    public double[] Values => values ??= growing.Drain();

    public int Count(CellKind kind) => counts[(int)kind] + counts[(int)kind + Percent];

    public Finding? First(CellKind kind) => firsts[(int)kind] ?? firsts[(int)kind + Percent];

    /// <summary>Takes this column's cell from the current row.</summary>
    public void Add(RowSource row)
    {
        var cell = row.Parse(index);
        int form = (int)cell.Kind;
        if (cell.Unit == '%')
            form += Percent;
        else if (cell.Unit != '\0' && cell.Unit != (currency = currency == '\0' ? cell.Unit : currency))
            (cell, form) = (Cell.Text, (int)CellKind.Text);

        if (counts[form]++ == 0)
            firsts[form] = new Finding(row.Line, CellText.Trim(row.Text(index)).ToString());
        HasGroupedCell |= cell.IsGrouped;
        Numbers += cell.IsNumber ? 1 : 0;
        growing.Add(cell.Value);
        forms.Add((byte)form);
    }

    /// <summary>Reads every cell under one decimal mark, and reports the rows that then hold no usable number.</summary>
    public void Settle(char mark, InvalidRows invalid, List<string> notes)
    {
        int percentages = counts.Skip(Percent).Sum();
        bool inPercent = 2 * percentages > Numbers;
        if (inPercent)
            notes.Add($"Read the percentages in column {Wording.Quote(name)} as written: 12% is 12.");

        var isInvalid = new bool[Forms];
        for (int form = 0; form < Forms; form++)
        {
            if (firsts[form] is { } first && Fault((CellKind)(form % Percent), form >= Percent, mark, inPercent) is { } fault)
            {
                isInvalid[form] = true;
                invalid.Report(new Finding(first.Line, $"{Wording.Quote(first.Text)} in column {Wording.Quote(name)} {fault}"));
            }
        }

        var thousands = mark == '.' ? CellKind.DoubtfulComma : CellKind.DoubtfulPoint;
        if (Count(thousands) == 0 && Array.IndexOf(isInvalid, true) < 0)
            return;
        byte[] rowForms = forms.Drain();
        for (int row = 0; row < rowForms.Length; row++)
        {
            if (isInvalid[rowForms[row]])
                invalid.Mark(row);
            else if (rowForms[row] % Percent == (int)thousands)
                Values[row] = Math.Round(1000 * Values[row]);
        }
    }

    private string? Fault(CellKind kind, bool isPercent, char mark, bool inPercent) => kind switch
    {
        CellKind.Missing => null,
        CellKind.Text when NumberText.Parse(First(kind)!.Text).IsNumber => "is in another currency than the values above it",
        CellKind.Text => "is not a number",
        CellKind.Infinite => "is infinite",
        CellKind.Point when mark == ',' => "does not fit the column's decimal comma (see --decimal)",
        CellKind.Comma when mark == '.' => "does not fit the column's decimal point (see --decimal)",
        _ when isPercent != inPercent =>
            isPercent ? "is a percentage among plain numbers" : "is a plain number among percentages",
        _ => null,
    };
}
