using Sylvan.Data.Csv;

namespace Goodfit.Toolkit.Input;

/// <summary>What a quote at the start of a field means.</summary>
internal enum Quoting
{
    /// <summary>It opens a quoted field, as RFC 4180 says.</summary>
    Strict,

    /// <summary>The same, but stray quotes pass.</summary>
    Lax,

    /// <summary>Nothing: it is text, as in plain TSV.</summary>
    None,
}

/// <summary>The rows of CSV and its relatives.</summary>
internal sealed class DelimitedRows : RowSource, IDisposable
{
    /// <summary>The delimiter of a single column: the unit separator, which text files do not hold.</summary>
    public const char NoDelimiter = '\u001F';

    // LineText leaves none of these in the text.
    private const char Unused = '\0';

    private readonly TextReader text;
    private readonly char delimiter;
    private readonly Quoting quoting;
    private CsvDataReader? csv;
    private int nextLine;
    private int suspectLine;

    /// <summary>Reads text whose lines end in line feeds, and which starts on line <paramref name="firstLine"/>.</summary>
    public DelimitedRows(TextReader text, char delimiter, int firstLine, Quoting quoting = Quoting.Strict)
    {
        this.text = delimiter == ' ' ? new SpacedText(text) : text;
        this.delimiter = delimiter == ' ' ? '\t' : delimiter;
        this.quoting = quoting;
        nextLine = firstLine;
    }

    public override string LineWord => "line";

    /// <summary>The first rows under a delimiter. Stray quotes pass, as a title or a wrong delimiter makes them.</summary>
    public static TableSample Sample(string head, char delimiter, int firstLine)
    {
        using var rows = new DelimitedRows(new StringReader(head), delimiter, firstLine, Quoting.Lax);
        return new TableSample(rows);
    }

    public static InvalidInputException LineTooLong(int line) => new(
        $"Line {line} has more than {Goodfit.Text.Whole(InputLimits.LineLength)} characters, which is the limit. "
        + "Check it for a quote that is never closed.");

    public override bool Read()
    {
        Line = nextLine;
        try
        {
            csv ??= Open();
            if (!csv.Read())
                return false;
        }
        catch (CsvRecordTooLargeException)
        {
            throw LineTooLong(Line);
        }
        catch (CsvFormatException failure)
        {
            throw new InvalidInputException(
                $"Line {Line} has a quote that is never closed, or text after a closing quote. Correct that line.", failure);
        }

        FieldCount = csv.RowFieldCount;
        var record = csv.GetRawRecordSpan();
        if (record.Length > InputLimits.LineLength && record.TrimEnd('\n').Length > InputLimits.LineLength)
            throw LineTooLong(Line);
        int breaks = record.IsEmpty || text is LineText { HasQuote: false } ? 0 : record[..^1].Count('\n');
        nextLine += breaks + 1;

        // Two stray quotes, such as ditto marks, make valid CSV in which the rows between them vanish.
        if (breaks > 0 && suspectLine == 0 && record.Count(delimiter) >= (breaks + 1) * (FieldCount - 1))
            suspectLine = Line;
        return true;
    }

    public override ReadOnlySpan<char> Text(int field) => field < FieldCount ? csv!.GetFieldSpan(field) : default;

    public override IEnumerable<Phrase> NotesOn(IReadOnlyList<ColumnBuilder> columns) => suspectLine == 0
        ? []
        : [$"A quoted cell on line {suspectLine} runs over lines that look like rows. If they are rows, remove the quotes."];

    public void Dispose() => csv?.Dispose();

    private CsvDataReader Open() => CsvDataReader.Create(text, new CsvDataReaderOptions
    {
        HasHeaders = false,
        Delimiter = delimiter,
        CsvStyle = quoting == Quoting.Lax ? CsvStyle.Lax : CsvStyle.Standard,
        Quote = quoting == Quoting.None ? Unused : '"',
        Escape = quoting == Quoting.None ? Unused : '"',
        Comment = Unused, // A line that starts with # may be #N/A.
        BufferSize = 1 << 15,
        MaxBufferSize = InputLimits.LineLength + 2,
        OwnsReader = false,
    });
}
