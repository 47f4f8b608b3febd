namespace Goodfit.Toolkit.Input;

/// <summary>Finds the header and the first row of data among titles, export details and units.</summary>
internal sealed class LayoutFinder
{
    private readonly TableSample sample;
    private readonly char? delimiter;
    private readonly InputOptions options;
    private readonly List<Phrase> notes;
    private readonly string lineWord;

    private LayoutFinder(TableSample sample, char? delimiter, InputOptions options, List<Phrase> notes)
    {
        this.sample = sample;
        this.delimiter = delimiter;
        this.options = options;
        this.notes = notes;
        lineWord = delimiter is null ? "row" : "line";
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
        var header = options.Header == false ? null : ChooseHeader(candidates, Rows[firstNumbers]);
        var first = header ?? candidates.Find(row => !IsTitle(row)) ?? Rows[firstNumbers];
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
        var rows = sample.Comments.FindAll(row => row.Line > headerLine && row.Line < layout.FirstLine
            && (headerLine > 0 || (row.Texts.Length == sample.Width && sample.HoldsData(row))));
        if (rows.Count > 0)
            notes.Add($"Left out {Text.Count(rows.Count, "comment")}, {Wording.FirstAt(rows.Count, lineWord, rows[0].Line)}.");
    }

    private SampleRow? ChooseHeader(List<SampleRow> candidates, SampleRow firstNumbers)
    {
        if (sample.NumericFields.Count == 0)
            return Rows[0];
        if (options.Skip is not null && (options.Header == true || (candidates.Count > 0 && MayBeHeader(Rows[0]))))
            return Rows[0];

        SampleRow? best = null;
        foreach (var row in candidates.Where(MayBeHeader))
        {
            if (best is null || Replaces(row, best))
                best = row;
        }
        if (best is not null && Covers(best))
            return best;
        if (options.Header == true)
            return candidates.FindLast(row => !IsTitle(row)) ?? firstNumbers;

        // With a row of data above it, a row cannot be the header.
        return candidates.TrueForAll(row => row == best || IsTitle(row)) && IsHeaderOfNumbers(firstNumbers) ? firstNumbers : best;
    }

    private bool IsHeaderOfNumbers(SampleRow row)
    {
        string place = $"{lineWord} {row.Line}";
        bool isHeader = AskedFor(row) > 0 || (NumericHeader.Judge(row, sample) ?? throw new InvalidInputException(
            $"The numbers on {place}, {row.Quoted}, could be data or the columns' names. Give "
            + Phrase.Option("header", "no") + " or " + Phrase.Option("header", "yes") + "."));
        if (isHeader)
        {
            notes.Add($"Took {place} as the header, though it holds numbers. If it is data, give "
                + Phrase.Option("header", "no") + ".");
        }
        return isHeader;
    }

    private bool MayBeHeader(SampleRow row) => IsShortOfRowNames(row)
        || (sample.NumericFields.Exists(field => HeaderText.IsName(row, field)) && Covers(row))
        || (row.Filled > 1 && Enumerable.Range(0, row.Extent).All(field => HeaderText.IsName(row, field)));

    private bool Covers(SampleRow row) => IsShortOfRowNames(row)
        || row.TextAt(sample.NumericFields[^1]).Length > 0
        || 2 * sample.NumericFields.Count(field => row.TextAt(field).Length > 0) > sample.NumericFields.Count;

    private bool IsTitle(SampleRow row) => row.HasText && !row.HasNumber && row.Filled < sample.Body.Max(other => other.Filled);

    // Of two rows that could be the header, whether the lower one is.
    private bool Replaces(SampleRow lower, SampleRow upper)
    {
        if (AskedFor(lower) != AskedFor(upper))
            return AskedFor(lower) > AskedFor(upper);
        bool standsApart = !Rows.Exists(row => row.Line == lower.Line - 1);
        bool upperIsSentence = upper.IsSpacedLikeProse && !sample.Body[^1].IsSpacedLikeProse;
        if (upperIsSentence && (upper.HasNumber || standsApart))
            return true;
        if (Fit(lower) != Fit(upper))
            return Fit(lower) > Fit(upper);
        if (standsApart)
            return true;
        if (Explains(lower, upper) || Rows.Exists(row => row.Line > lower.Line && row.Repeats(lower)))
            return false;

        // One word where a number should be is more likely a bad reading than a second header.
        return (upper.IsSpacedLikeProse && !lower.IsSpacedLikeProse) || HeaderText.IsCaption(upper)
            || sample.NumericFields.Select(lower.TextAt).Distinct().Count() > 1;
    }

    // A survey's export has the questions below the names, and repeats the name where a column has no question.
    private bool Explains(SampleRow lower, SampleRow upper) => Describes(lower)
        || (lower.Filled > 1 && sample.NumericFields.Exists(
            field => HeaderText.IsName(lower, field) && lower.Texts[field] == upper.TextAt(field)));

    private bool Describes(SampleRow row) => HeaderText.IsRule(row) || HeaderText.DescribesColumns(row, sample.NumericFields);

    // The columns that a row would name, less those that it would invent. The first column needs no name.
    private int Fit(SampleRow row)
    {
        if (IsShortOfRowNames(row))
            return sample.Width;
        int named = row.Filled + (row.Texts[0].Length == 0 ? 1 : 0);
        int invented = Math.Max(0, row.Extent - sample.Width);
        return named - 2 * invented;
    }

    // A small number given as a column is a position, so it says nothing about names.
    private int AskedFor(SampleRow row) => options.NamedColumns.Count(name =>
        ColumnNames.Position(name, sample.Width) is null && Array.Exists(row.Texts, text => ColumnNames.AreAlike(text, name)));

    // R's write.table gives the row names no heading at all. Unquoted decimal commas also make rows too long.
    private bool IsShortOfRowNames(SampleRow header)
    {
        int names = sample.Width - 1;
        if (delimiter is null || header.Texts.Length != names || header.Filled < names || header.HasNumber)
            return false;
        var data = Rows.FindAll(row => row.Line > header.Line);
        if (data.Count == 0 || sample.NumericFields is [0] || data.Exists(row => row.Texts.Length != sample.Width))
            return false;
        if (Enumerable.Range(0, data.Count).All(i => data[i].Cells[0] == Cell.Of(i + 1)))
            return true;
        return !Array.Exists(header.Texts, name => name.Contains(' '))
            && data.TrueForAll(row => row.Cells[0].IsWhole || !row.Cells[0].IsNumber)
            && data.DistinctBy(row => row.Texts[0]).Count() == data.Count
            && !(delimiter == ',' && data.TrueForAll(row => row.Texts.Skip(1).Any(text => text.All(char.IsAsciiDigit))));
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
        string[] headings = IsShortOfRowNames(header) ? ["", .. header.Texts] : header.Texts;
        int width = headings.Length;
        while (delimiter is not null && width > 1 && headings[width - 1].Length == 0 && !IsUsed(width - 1, below))
            width--;
        var others = candidates.Where(row => row.Line < header.Line && MayBeHeader(row)).Concat(rest);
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
        var rows = below.SkipLast(1).TakeWhile(row => Describes(row) || HoldsWords(row)).ToList();
        return rows.Exists(row => Explains(row, header)) ? rows : [];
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
