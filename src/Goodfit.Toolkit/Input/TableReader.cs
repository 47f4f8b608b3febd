namespace Goodfit.Toolkit.Input;

/// <summary>Turns the rows of any format into columns of numbers.</summary>
internal sealed class TableReader
{
    private const int RowsBetweenChecks = 256;

    private readonly RowSource source;
    private readonly TableLayout layout;
    private readonly InputOptions options;
    private readonly List<string> notes;
    private readonly List<ColumnBuilder> columns = [];
    private readonly ColumnBuilder[] gathered;
    private readonly GroupBuilder? groups;
    private readonly InvalidRows invalid;
    private readonly SummaryRows summaries;
    private readonly Tally emptyRows = new(), comments = new(), shortRows = new();
    private int emptyRowsPending;

    private TableReader(RowSource source, TableLayout layout, InputOptions options, List<string> notes)
    {
        (this.source, this.layout, this.options, this.notes) = (source, layout, options, notes);
        InputLimits.Check(Width, InputLimits.Columns, "columns");
        var names = new ColumnNames(layout.Headings);
        int by = options.By is null ? -1 : names.Find(options.By);
        groups = by < 0 ? null : new GroupBuilder(by, names[by]);

        bool isChosen = options.Columns.Count > 0;
        foreach (int field in isChosen ? options.Columns.Select(names.Find).Distinct() : Enumerable.Range(0, Width))
        {
            if (field != by)
                columns.Add(new ColumnBuilder(field, names[field]));
            else if (isChosen)
                throw new InvalidInputException($"Column {Wording.Quote(names[by])} cannot be both analysed and given to --by.");
        }
        gathered = [.. columns.Where(column => isChosen || !Measurements.IsPlainlyText(layout, column.Field))];
        source.Keep([.. gathered.Select(column => column.Field), .. by < 0 ? [] : (int[])[by]]);
        invalid = new InvalidRows(source.LineWord, layout, options.SkipInvalid);
        summaries = new SummaryRows(layout);
    }

    private int Width => layout.Headings.Length;

    /// <summary>Reads a source that stands just before the first row of data, and adds to <paramref name="notes"/>.</summary>
    public static NumericTable Read(
        RowSource source, TableLayout layout, InputOptions options, List<string> notes, CancellationToken cancellation)
    {
        var reader = new TableReader(source, layout, options, notes);
        reader.Gather(cancellation);
        return reader.Finish(cancellation);
    }

    private void Gather(CancellationToken cancellation)
    {
        bool isEditable = source.IsEditable;
        for (long read = 1; source.Read(); read++)
        {
            if (read % RowsBetweenChecks == 1)
            {
                cancellation.ThrowIfCancellationRequested();
                InputLimits.Check(read, InputLimits.Rows, "rows");
                InputLimits.Check(read * gathered.Length, InputLimits.Cells, "cells in the columns to read");
            }
            if (isEditable)
            {
                if (!IsData())
                    continue;
                summaries.Observe(source, invalid.RowCount);
            }
            foreach (var column in gathered)
                column.Add(source);
            groups?.Add(source);
            invalid.RowCount++;
        }
    }

    private bool IsData()
    {
        var first = CellText.Trim(source.Text(0));
        if (first.IsEmpty && source.IsBlankFrom(1))
        {
            emptyRowsPending++;
            return false;
        }
        if (CellText.MayOpenComment(first) && !IsLabel(first))
        {
            comments.Add(source.Line);
            return false;
        }

        // Empty rows are worth a word only between rows of data, where they may stand for missing values.
        if (emptyRowsPending > 0)
            emptyRows.Add(source.Line - emptyRowsPending, emptyRowsPending);
        emptyRowsPending = 0;
        return source.FieldCount == Width || FitsDespiteLength();
    }

    private bool IsLabel(ReadOnlySpan<char> first) =>
        CellText.MayBeLabel(first) && source.FieldCount >= Width && layout.Sample?.NumericFields is not [0, ..];

    private bool FitsDespiteLength()
    {
        // Between spaces an empty cell leaves no trace, so nothing tells which of a short row's cells is missing.
        bool fits = source.FieldCount > Width ? source.IsBlankFrom(Width) : layout.Delimiter != ' ';
        if (!fits)
        {
            var cells = new SampleRow(source).Texts;
            string row = Wording.Quote(string.Join(layout.Delimiter ?? ' ', cells));
            invalid.Reject(
                new Finding(source.Line, $"{row} has {Text.Count(cells.Length, "field")}, but the table has {Width}"));
        }
        else if (source.FieldCount < Width)
        {
            shortRows.Add(source.Line);
        }
        return fits;
    }

    private NumericTable Finish(CancellationToken cancellation)
    {
        if (invalid.RowCount == 0)
        {
            string advice = layout.Delimiter is null ? "" : " that fit its header. Check --delimiter and --skip";
            throw new InvalidInputException($"The file has no rows of data{advice}.");
        }

        var chosen = options.Columns.Count > 0 ? columns : Measurements.Pick(columns, layout, notes);
        var fileMark = new Lazy<char?>(() => DecimalMark.OfFile(layout));
        foreach (var column in chosen)
        {
            cancellation.ThrowIfCancellationRequested();
            RequireNumbers(column);
            column.Settle(options.Decimal ?? DecimalMark.Of(column, layout, fileMark, notes), invalid, notes);
        }
        if (source.IsEditable)
            summaries.Mark(chosen, invalid, notes);
        invalid.Conclude(notes);

        Note(comments, "Left out", "comment");
        Note(emptyRows, "Left out", "empty row");
        Note(shortRows, "Took the last cells as missing in", "short row");
        notes.AddRange(source.NotesOn(chosen));
        var result = chosen.ConvertAll(column => new NumericColumn(column.Name, invalid.Without(column.Values)));
        if (result[0].Values.Length == 0)
            throw new InvalidInputException("Every row is invalid, so nothing is left. Run without --skip-invalid to see why.");
        var rowGroups = groups?.Finish(invalid, source.LineWord, notes) ?? [new RowGroup(result[0].Values.Length)];
        return new NumericTable(result, rowGroups, notes);
    }

    private void RequireNumbers(ColumnBuilder column)
    {
        if (column.Numbers + column.Count(CellKind.Infinite) > 0)
            return;
        string name = Wording.Quote(column.Name);
        throw new InvalidInputException(column.First(CellKind.Text) is { } text
            ? $"Column {name} has no numbers: {source.LineWord} {text.Line} holds {Wording.Quote(text.Text)}."
            : $"Column {name} has no values: every cell is empty or missing.");
    }

    private void Note(Tally rows, string action, string noun)
    {
        if (rows.Count > 0)
            notes.Add($"{action} {Text.Count(rows.Count, noun)}, {Wording.FirstAt(rows.Count, source.LineWord, rows.First)}.");
    }

    private sealed class Tally
    {
        public int Count { get; private set; }

        public int First { get; private set; }

        public void Add(int line, int rows = 1) => (First, Count) = (Count == 0 ? line : First, Count + rows);
    }
}
