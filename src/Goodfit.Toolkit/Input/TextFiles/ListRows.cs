namespace Goodfit.Toolkit.Input;

/// <summary>Every cell of some lines, read as one column.</summary>
internal sealed class ListRows(RowSource lines) : RowSource
{
    private int current, comments;

    public override string LineWord => "value";

    public override bool IsEditable => false;

    public override IEnumerable<Phrase> NotesOn(IReadOnlyList<ColumnBuilder> columns) =>
        comments > 0 ? [$"Left out {Goodfit.Text.Count(comments, "comment")}."] : [];

    public override bool Read()
    {
        current++;
        while (lines.IsBlankFrom(current))
        {
            if (!lines.Read())
                return false;
            bool isComment = CellText.MayOpenComment(CellText.Trim(lines.Text(0)));
            comments += isComment ? 1 : 0;
            current = isComment ? lines.FieldCount : 0;
        }
        FieldCount = 1;
        Line++;
        return true;
    }

    public override ReadOnlySpan<char> Text(int field) => lines.Text(current);
}
