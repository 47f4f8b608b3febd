using System.Text;
using System.Text.RegularExpressions;

namespace Goodfit.Toolkit.Input;

/// <summary>Reads delimited text, lined-up columns and lists of numbers.</summary>
internal sealed partial class TextFile
{
    private const int BufferSize = 1 << 16;

    private readonly LineText text;
    private readonly InputOptions options;
    private readonly CancellationToken cancellation;
    private readonly List<Phrase> notes = [];
    private readonly string head;
    private readonly bool headIsAll;

    private TextFile(LineText text, InputOptions options, CancellationToken cancellation)
    {
        this.text = text;
        this.options = options;
        this.cancellation = cancellation;
        text.SkipLines(options.Skip ?? 0);
        head = text.PeekHead(out headIsAll);
        if (DeclaredDelimiter(head) is { } declared)
        {
            this.options = options with { Delimiter = options.Delimiter ?? declared };
            text.SkipLines(text.Line);
            head = text.PeekHead(out headIsAll);
        }
    }

    public static NumericTable Read(Stream stream, byte[] start, InputOptions options, CancellationToken cancellation)
    {
        var encoding = options.Encoding is { } name ? TextDecoding.Named(name) : TextDecoding.Detect(start);
        using var decoded = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, BufferSize);
        using var text = new LineText(decoded);
        try
        {
            var table = new TextFile(text, options, cancellation).Read();
            var note = $"Read the file as {encoding.WebName}. If names look wrong, give " + Phrase.Option("encoding") + ".";
            bool isGuessed = options.Encoding is null && !encoding.WebName.StartsWith("utf-", StringComparison.Ordinal);
            return isGuessed ? table with { Notes = [note, .. table.Notes] } : table;
        }
        catch (DecoderFallbackException failure)
        {
            throw TextDecoding.Untold(failure);
        }
    }

    /// <summary>Whether a character can stand between fields.</summary>
    public static bool CanDelimit(char mark) =>
        mark == '\t' || (mark is >= ' ' and <= '~' and not '"' && !char.IsLetterOrDigit(mark));

    private NumericTable Read()
    {
        ForeignFormats.RefuseText(head);
        bool mayBeList = options.Header != true && options.By is null && !options.Recording.Columns.Any();
        if (mayBeList && options.Delimiter is null && PastedSample.StartsWith(head))
            return ReadPasted();

        var (delimiter, sample) = DelimiterChoice.Make(head, text.Line, options, notes);
        if (!headIsAll && sample.Rows.Count == 0)
        {
            throw new InvalidInputException(
                "The start of the file holds no table. Say how many lines lie above it with " + Phrase.Option("skip") + ".");
        }
        if (mayBeList && headIsAll && sample.Rows is [{ HasNumber: true, Extent: > 1 } only])
            return ReadOneLine(head.Split('\n')[only.Line - text.Line].Trim(), delimiter);
        var aligned = delimiter == ' ' ? ReadAligned(sample) : null;
        return aligned ?? ReadDelimited(sample, delimiter);
    }

    private NumericTable ReadDelimited(TableSample sample, char delimiter)
    {
        var layout = LayoutFinder.Find(sample, delimiter, options, notes);
        text.SkipLines(layout.FirstLine - 1);
        var quoting = delimiter == '\t' && TextAfterQuotes().IsMatch(head) ? Quoting.None : Quoting.Strict;
        using var rows = new DelimitedRows(text, delimiter, text.Line, quoting);

        // A grid's lines need not be equally long.
        bool isList = options.Stack && layout.MayBeGrid && !options.NamedColumns.Any();
        return isList ? ReadList(rows, delimiter) : TableReader.Read(rows, layout, options, notes, cancellation);
    }

    private NumericTable? ReadAligned(TableSample spaced)
    {
        string[] lines = head.Split('\n');
        if (head.Contains('\t') || AlignedRows.Find(spaced, line => lines[line - text.Line]) is not { } aligned)
            return null;

        using var headLines = new DelimitedRows(new StringReader(head), DelimitedRows.NoDelimiter, text.Line, Quoting.None);
        var sample = new TableSample(new AlignedRows(headLines, aligned.Columns, aligned.FirstLine));
        var layout = LayoutFinder.Find(sample, ' ', options, notes);
        text.SkipLines(layout.FirstLine - 1);
        using var allLines = new DelimitedRows(text, DelimitedRows.NoDelimiter, text.Line, Quoting.None);
        var rows = new AlignedRows(allLines, aligned.Columns, aligned.FirstLine);
        return TableReader.Read(rows, layout, options, notes, cancellation);
    }

    private NumericTable ReadPasted()
    {
        var (title, values, delimiter) = PastedSample.Unwrap(text.ReadToEnd());
        notes.Add("Read the file as one list of values.");
        using var rows = new DelimitedRows(new StringReader(values), delimiter, firstLine: 1);
        return ReadList(rows, delimiter, title);
    }

    private NumericTable ReadOneLine(string line, char delimiter)
    {
        // 1,5, 2,5 is not four numbers.
        int spacedCommas = line.AsSpan().Count(", ");
        bool hasTwoKinds = spacedCommas > 0 && spacedCommas < line.AsSpan().TrimEnd(',').Count(',');
        if (hasTwoKinds && delimiter == ',' && options.Delimiter is null)
        {
            throw new InvalidInputException($"Some commas in {Wording.Quote(line)} may be inside numbers. "
                + "Put one on each line, or give " + Phrase.Option("delimiter", "comma") + ".");
        }
        notes.Add("Read the file's one line as a list of values.");
        using var rows = new DelimitedRows(new StringReader(line), delimiter, firstLine: 1, Quoting.Lax);
        return ReadList(rows, delimiter);
    }

    private NumericTable ReadList(RowSource lines, char delimiter, string heading = "")
    {
        var layout = new TableLayout([heading], HasHeader: heading.Length > 0, FirstLine: 1, Sample: null, delimiter);
        return TableReader.Read(new ListRows(lines), layout, options, notes, cancellation);
    }

    // Excel's first line "sep=;", which Excel itself pads with delimiters when it saves the file again.
    private static char? DeclaredDelimiter(string head)
    {
        int end = head.IndexOf('\n');
        var line = (end < 0 ? head : head.AsSpan(0, end)).Trim('"');
        bool declares = line.Length > 4 && line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
            && CanDelimit(line[4]) && line[5..].Trim(",;\" ").IsEmpty;
        return declares ? line[4] : null;
    }

    // A cell such as "Big" Joe shows that the file's writer does not quote fields.
    [GeneratedRegex("(^|\t)\"[^\"\t\n]*\"[^\"\t\n]", RegexOptions.Multiline)]
    private static partial Regex TextAfterQuotes();
}
