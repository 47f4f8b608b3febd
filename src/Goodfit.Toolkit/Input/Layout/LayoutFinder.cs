namespace Goodfit.Toolkit.Input;

/// <summary>Finds the header and the first row of data among titles, export details and units.</summary>
internal sealed class LayoutFinder
{
    private readonly TableSample sample;
    private readonly char? delimiter;
    private readonly InputOptions options;
    private readonly List<Phrase> notes;
    private readonly string lineWord;
    private readonly HeaderChoice headers;

    private LayoutFinder(TableSample sample, char? delimiter, InputOptions options, List<Phrase> notes)
    {
        this.sample = sample;
        this.delimiter = delimiter;
        this.options = options;
        this.notes = notes;
        lineWord = delimiter is null ? "row" : "line";
        headers = new HeaderChoice(sample, delimiter, options, notes, lineWord);
    }

    private List<SampleRow> Rows => sample.Rows;

    /// <summary>The layout of a text file, or of a sheet when <paramref name="delimiter"/> is null.</summary>
    public static TableLayout Find(TableSample sample, char? delimiter, InputOptions options, List<Phrase> notes)
    {
        if (sample.Rows.Count == 0)
        {
            throw new InvalidInputException(
                options.Skip > 0 ? "Nothing is left after " + Phrase.Option("skip") + "." : "The file is empty.");
        }
        return new LayoutFinder(sample, delimiter, options, notes).Find();
    }

    private TableLayout Find()
    {
        int top = options.Skip is null ? Preamble.End(sample) : 0;
        int firstNumbers = Math.Max(top, Rows.FindIndex(top, sample.HoldsData));
        var candidates = Rows[top..firstNumbers];
        var header = options.Header == false ? null : headers.Choose(candidates, Rows[firstNumbers]);
        var first = header ?? candidates.Find(row => !headers.IsTitle(row)) ?? Rows[firstNumbers];
        int above = Rows.IndexOf(first);
        if (above > 0)
        {
            notes.Add($"Left out {Text.Count(above, lineWord)} above the table, starting with {Rows[0].Quoted}. "
                + "If the table starts elsewhere, give " + Phrase.Option("skip") + ".");
        }
        var layout = header is null ? WithoutHeader(first) : WithHeader(header, candidates);
        NoteRowsCommentedOut(header?.Line ?? 0, layout);
        return layout;
    }

    private void NoteRowsCommentedOut(int headerLine, TableLayout layout)
    {
        bool MayBeData(SampleRow row) => headerLine > 0 || (row.Texts.Length == sample.Width && sample.HoldsData(row));
        var rows = sample.Comments.FindAll(row => row.Line > headerLine && row.Line < layout.FirstLine && MayBeData(row));
        if (rows.Count > 0)
            notes.Add($"Left out {Text.Count(rows.Count, "comment")}, {Wording.FirstAt(rows.Count, lineWord, rows[0].Line)}.");
    }

    private TableLayout WithHeader(SampleRow header, List<SampleRow> candidates)
    {
        var below = Rows.FindAll(row => row.Line > header.Line);
        var rest = RestOfHeader(header, below);
        foreach (var row in rest)
            notes.Add($"Left out {lineWord} {row.Line}, {row.Quoted}, as part of the header.");
        below.RemoveRange(0, rest.Count);
        if (below.Count == 0)
            throw new InvalidInputException($"There are no data below the header on {lineWord} {header.Line}.");

        // In text, a value beyond the last heading usually means that a stray delimiter has shifted its row.
        string[] headings = headers.IsShortOfRowNames(header) ? ["", .. header.Texts] : header.Texts;
        int width = headings.Length;
        while (delimiter is not null && width > 1 && headings[width - 1].Length == 0 && !IsUsed(width - 1, below))
            width--;
        var others = candidates.Where(row => row.Line < header.Line && headers.MayBeHeader(row)).Concat(rest);
        return new TableLayout(headings[..width], HasHeader: true, below[0].Line, sample, delimiter)
        {
            OtherHeadings = [.. others.Select(row => row.Texts)],
        };
    }

    // Words where the numbers belong are bad readings, unless one of the rows that hold them is plainly part of the header.
    private List<SampleRow> RestOfHeader(SampleRow header, List<SampleRow> below)
    {
        bool HoldsWords(SampleRow row) =>
            row.Filled > 1 && !sample.HoldsData(row) && sample.NumericFields.Exists(field => HeaderText.IsName(row, field));
        var rows = below.SkipLast(1).TakeWhile(row => headers.Describes(row) || HoldsWords(row)).ToList();
        return rows.Exists(row => headers.Explains(row, header)) ? rows : [];
    }

    private TableLayout WithoutHeader(SampleRow first)
    {
        var data = Rows.FindAll(row => row.Line >= first.Line);
        int width = Math.Max(sample.Width, first.Extent);
        while (delimiter is not null && width > 1 && !data.Exists(row => row.Extent >= width))
            width--;

        var commented = options.Header is null ? HeadingsInComments(first, width) : [];
        if (commented.Count > 0)
        {
            string[] names = commented.FindLast(row => !HeaderText.AreUnits(row)) ?? commented[^1];
            return new TableLayout(names, HasHeader: true, first.Line, sample, delimiter) { OtherHeadings = commented };
        }

        var layout = new TableLayout([.. Enumerable.Repeat("", width)], HasHeader: false, first.Line, sample, delimiter);
        if (width > 1 && options.Header is null && !options.Stack)
        {
            notes.Add(Phrase.Join(
                $"Found no header, so {lineWord} {first.Line} is data. If it names the columns, give "
                    + Phrase.Option("header", "yes") + ".",
                layout.MayBeGrid && options.Columns.Count == 0 ? Wording.StackAdvice : null));
        }
        return layout;
    }

    // NumPy and gnuplot put the header in a comment, and weather buoys put their units in a second one.
    private List<string[]> HeadingsInComments(SampleRow first, int width)
    {
        var rows = new List<string[]>();
        for (int line = first.Line - 1; sample.Comments.Find(row => row.Line == line) is { HasNumber: false } comment; line--)
        {
            string[] names = [comment.Texts[0].TrimStart('#', ' '), .. comment.Texts[1..comment.Extent]];
            if (delimiter == ' ' && names[0].Length == 0)
                names = names[1..];
            if (comment.Texts[0][0] != '#' || names.Length != width || (width == 1 && names[0].Contains(' ')))
                break;
            rows.Insert(0, names);
        }
        return rows;
    }

    private static bool IsUsed(int field, List<SampleRow> rows) => rows.Exists(row => row.CellAt(field).Kind == CellKind.Text)
        || 2 * rows.Count(row => row.TextAt(field).Length > 0) > rows.Count;
}
