namespace Goodfit.Toolkit.Input;

/// <summary>Decides whether a column's decimal mark is a point or a comma.</summary>
internal static class DecimalMark
{
    // One mistyped 1,5 must not turn a whole column of 1.234 into thousands.
    private const int MostDoubtfulPerWitness = 4;

    /// <summary>The mark that the column's own cells show, else the other columns, else the delimiter.</summary>
    public static char Of(ColumnBuilder column, TableLayout layout, Lazy<char?> fileMark, List<Phrase> notes)
    {
        int points = column.Count(CellKind.Point), commas = column.Count(CellKind.Comma);
        var doubtfulPoint = column.First(CellKind.DoubtfulPoint);
        var doubtfulComma = column.First(CellKind.DoubtfulComma);
        char mark = commas > points ? ',' : '.';
        if ((doubtfulComma ?? doubtfulPoint) is not { } example)
            return mark;

        if (points + commas > 0)
        {
            var thousands = mark == '.' ? CellKind.DoubtfulComma : CellKind.DoubtfulPoint;
            if (column.HasGroupedCell || column.First(thousands) is not { } separated)
                return mark;
            if (column.Count(thousands) > MostDoubtfulPerWitness * (long)Math.Max(points, commas))
                throw Ambiguous(column, separated);
            example = separated;
        }
        else if (doubtfulComma is not null && doubtfulPoint is not null)
        {
            mark = fileMark.Value ?? throw Ambiguous(column, example);
        }
        else
        {
            char own = doubtfulComma is null ? '.' : ',';
            if (fileMark.Value == own || (fileMark.Value is null && own == '.' && layout.Delimiter == ','))
                return own;
            mark = fileMark.Value ?? (IsUsuallyDecimal(own, column, layout) ? own : throw Ambiguous(column, example));
        }

        string reading = example.Text.Contains(mark) ? "decimals" : "thousands";
        notes.Add($"Read values like {Wording.Quote(example.Text)} in column {Wording.Quote(column.Name)} as {reading}. "
            + "If that is wrong, give " + Phrase.Option("decimal", mark == '.' ? "comma" : "point") + ".");
        return mark;
    }

    /// <summary>The mark that the first rows of all numeric columns show, if they show just one.</summary>
    public static char? OfFile(TableLayout layout)
    {
        bool Shows(CellKind kind) =>
            layout.SampledData.Exists(row => layout.Sample!.NumericFields.Exists(field => row.CellAt(field).Kind == kind));
        bool point = Shows(CellKind.Point);
        if (point == Shows(CellKind.Comma))
            return null;
        return point ? '.' : ',';
    }

    // Semicolons exist to leave the comma free for decimals. Elsewhere three decimals after a point are everyday data,
    // unless whole hundreds stand among them, as they would in a column of 987 and 1.234.
    private static bool IsUsuallyDecimal(char mark, ColumnBuilder column, TableLayout layout) => mark == ','
        ? layout.Delimiter == ';'
        : layout.Delimiter != ';' && !(column.First(CellKind.Plain) is not null
            && Array.Exists(column.Values, value => Math.Abs(value) is > 100 and < 1000 && double.IsInteger(value)));

    private static InvalidInputException Ambiguous(ColumnBuilder column, Finding example) => new(
        $"Values like {Wording.Quote(example.Text)} in column {Wording.Quote(column.Name)} could be decimals or thousands, "
        + "and nothing in the file settles it. Name the decimal mark with "
        + Phrase.Option("decimal", "point") + " or " + Phrase.Option("decimal", "comma") + ".");
}
