namespace Goodfit.Toolkit.Input;

/// <summary>Reads delimited text, lined-up columns and lists of numbers.</summary>
internal static class TextFile
{
    public static NumericTable Read(Stream stream, byte[] start, InputOptions options, CancellationToken cancellation)
    {
        var decoding = new TextDecoding();
        using var decoded = decoding.Open(stream, start, options.Encoding);
        using var text = new LineText(decoded);
        text.SkipLines(options.Skip ?? 0);
        string head = text.PeekHead(out bool isAll);
        RefuseBinary(head);
        if (DeclaredDelimiter(head) is { } declared)
        {
            options = options with { Delimiter = options.Delimiter ?? declared };
            text.SkipLines(text.Line);
            head = text.PeekHead(out isAll);
        }

        var notes = new List<string>();
        var (delimiter, sample) = DelimiterChoice.Make(head, text.Line, options, notes);
        if (!isAll && sample.Rows.Count == 0)
            throw new InvalidInputException("The start of the file holds no table. Say how many lines lie above it with --skip.");

        NumericTable table;
        if (isAll && sample.Rows is [{ HasNumber: true, Extent: > 1 } only] && options.Header != true && options.By is null)
        {
            if (delimiter == ',' && options.Delimiter is null)
                RefuseCommasOfTwoKinds(head.Split('\n')[only.Line - text.Line].Trim());
            var list = new ListRows(only);
            var layout = new TableLayout([""], HasHeader: false, FirstLine: 1, new TableSample(new ListRows(only)), delimiter);
            notes.Add("Read the file's one line as a list of values.");
            table = TableReader.Read(list, layout, options, notes, cancellation);
        }
        else
        {
            var layout = LayoutFinder.Find(sample, delimiter, options, notes);
            text.SkipLines(layout.FirstLine - 1);
            using var rows = new DelimitedRows(text, delimiter, text.Line);
            table = TableReader.Read(rows, layout, options, notes, cancellation);
        }
        return decoding.Note is { } note ? table with { Notes = [note, .. table.Notes] } : table;
    }

    // Excel's first line "sep=;", which Excel itself pads with delimiters when it saves the file again.
    private static char? DeclaredDelimiter(string head)
    {
        var line = head.AsSpan(0, head.IndexOf('\n') is >= 0 and var end ? end : head.Length).Trim('"');
        return line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && line[4..] is [var mark, .. var rest] && CanDelimit(mark) && rest.Trim(",;\" ").IsEmpty
            ? mark
            : null;
    }

    /// <summary>Whether a character can stand between fields.</summary>
    public static bool CanDelimit(char mark) =>
        mark == '\t' || (mark is >= ' ' and <= '~' and not '"' && !char.IsLetterOrDigit(mark));

    // 1,5, 2,5 is not four numbers.
    private static void RefuseCommasOfTwoKinds(string line)
    {
        if (line.AsSpan().Count(", ") is > 0 and var spaced && spaced < line.AsSpan().TrimEnd(',').Count(','))
        {
            throw new InvalidInputException(
                $"Some commas in {Wording.Quote(line)} may be inside numbers. Put one on each line, or give --delimiter comma.");
        }
    }

    private static void RefuseBinary(string head)
    {
        var start = head.AsSpan(0, Math.Min(head.Length, 2000));
        int controls = 0;
        foreach (char letter in start)
            controls += letter is < '\t' or (> '\r' and < '\u001A') ? 1 : 0;
        if (controls > 2 + (start.Length / 100) || start.StartsWith("%PDF"))
        {
            throw new InvalidInputException(
                "The file is not text, a workbook, Parquet or gzip. Export it as CSV, or give --encoding if it is text.");
        }
    }

    // One line of values, read as a column.
    private sealed class ListRows(SampleRow values) : RowSource
    {
        public override string LineWord => "value";

        public override bool IsEditable => false;

        public override bool Read()
        {
            FieldCount = 1;
            return ++Line <= values.Extent;
        }

        public override ReadOnlySpan<char> Text(int field) => values.Texts[Line - 1];
    }
}
