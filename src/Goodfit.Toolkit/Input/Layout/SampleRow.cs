namespace Goodfit.Toolkit.Input;

/// <summary>One of a file's first rows, kept so that the layout can be worked out.</summary>
internal sealed class SampleRow
{
    public SampleRow(RowSource source)
    {
        Line = source.Line;
        Texts = new string[source.FieldCount];
        Cells = new Cell[source.FieldCount];
        for (int field = 0; field < Texts.Length; field++)
        {
            Texts[field] = CellText.Trim(source.Text(field)).ToString();
            Cells[field] = source.Parse(field);
            HasNumber |= Cells[field].IsNumber;
            IsSpacedLikeProse |= field > 0 && source.Text(field) is [' ', ..];
            if (Texts[field].Length > 0)
            {
                Filled++;
                Extent = field + 1;
            }
        }
    }

    public int Line { get; }

    /// <summary>The trimmed text of each cell.</summary>
    public string[] Texts { get; }

    public Cell[] Cells { get; }

    /// <summary>The number of cells that are not empty.</summary>
    public int Filled { get; }

    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Extent { get; }

    public bool HasNumber { get; private set; }

    /// <summary>Whether a space follows a delimiter, as it follows a comma in a title.</summary>
    public bool IsSpacedLikeProse { get; }

    public bool HasText => Array.Exists(Cells, cell => cell.Kind == CellKind.Text);

    public bool IsComment => CellText.MayOpenComment(Texts[0]) && !(CellText.MayBeLabel(Texts[0]) && HasNumber);

    /// <summary>The row as a message shows it.</summary>
    public string Quoted => Wording.Quote(string.Join(' ', Texts.Where(text => text.Length > 0)));

    /// <summary>Reads a cell again, once its column has shown how it is written.</summary>
    public void Reparse(int field, ValueFormat format)
    {
        if (field >= Cells.Length)
            return;
        Cells[field] = format.Parse(Texts[field]);
        HasNumber |= Cells[field].IsNumber;
    }

    public bool Repeats(SampleRow other) => Texts.AsSpan().SequenceEqual(other.Texts);

    public Cell CellAt(int field) => field < Cells.Length ? Cells[field] : Cell.Missing;

    public string TextAt(int field) => field < Texts.Length ? Texts[field] : "";
}
