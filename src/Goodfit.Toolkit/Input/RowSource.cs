namespace Goodfit.Toolkit.Input;

/// <summary>A file's rows, one at a time, whatever its format.</summary>
internal abstract class RowSource
{
    /// <summary>What users call the unit that <see cref="Line"/> counts.</summary>
    public virtual string LineWord => "row";

    /// <summary>Whether people edit the format, so that it may hold empty rows, comments and totals.</summary>
    public virtual bool IsEditable => true;

    /// <summary>Why a column of this format may be empty though its author filled it, if there is such a cause.</summary>
    public virtual string? CauseOfEmptyColumn => null;

    /// <summary>The number of rows, where the format tells it beforehand; otherwise 0.</summary>
    public int KnownRowCount { get; protected init; }

    /// <summary>The line or row on which the current row starts, from 1.</summary>
    public int Line { get; protected set; }

    /// <summary>The number of cells in the current row.</summary>
    public int FieldCount { get; protected set; }

    /// <summary>Moves to the next row, if there is one.</summary>
    public abstract bool Read();

    /// <summary>A cell's untrimmed text, valid until the next row.</summary>
    public abstract ReadOnlySpan<char> Text(int field);

    /// <summary>A cell's content.</summary>
    public virtual Cell Parse(int field) => NumberText.Parse(Text(field));

    /// <summary>What a field holds, where the format declares that it is not numbers.</summary>
    public virtual string? DeclaredContent(int field) => null;

    /// <summary>The feature of the format that keeps a field from being read, if any.</summary>
    public virtual string? UnsupportedFeature(int field) => null;

    /// <summary>Whether a field is unlikely to hold codes, and costs as much to look at as to read.</summary>
    public virtual bool IsDearToWatch(int field) => false;

    /// <summary>What the user should know about the rows read and the fields analysed.</summary>
    public virtual IEnumerable<Phrase> NotesOn(IReadOnlyList<ColumnBuilder> columns) => [];

    /// <summary>Whether the current row holds nothing from this field on.</summary>
    public bool IsBlankFrom(int field)
    {
        while (field < FieldCount && CellText.Trim(Text(field)).IsEmpty)
            field++;
        return field >= FieldCount;
    }
}
