namespace Goodfit.Toolkit.Input;

/// <summary>A delimiter, and the first rows as it splits them.</summary>
internal sealed record DelimiterChoice(char Delimiter, TableSample Sample)
{
    /// <summary>The delimiters that are tried, in order of preference. A space stands for any run of spaces and tabs.</summary>
    public const string Candidates = "\t;|, ";

    // The right delimiter leaves numbers whole: of 1,5;2,5 a semicolon keeps six characters in numbers and a comma two.
    private int CharactersInNumbers { get; } = CountCharactersInNumbers(Sample);

    private int RowsOfData => Sample.Rows.Count(Sample.HoldsData);

    private bool IsRectangular => Sample.Rows.TrueForAll(row => row.Texts.Length == Sample.Width);

    /// <summary>Finds the delimiter of the lines in <paramref name="head"/>, unless the options give it.</summary>
    public static DelimiterChoice Make(string head, int firstLine, InputOptions options, List<Phrase> notes)
    {
        DelimiterChoice With(char delimiter) => new(delimiter, DelimitedRows.Sample(head, delimiter, firstLine));
        if ((options.Delimiter ?? NumberLines.FindDelimiter(head, firstLine, options, notes)) is { } known)
            return With(known);

        var tables = new List<DelimiterChoice>();
        foreach (char delimiter in Candidates)
        {
            if (head.Contains(delimiter) || (delimiter == ' ' && head.Contains("\t\t", StringComparison.Ordinal)))
                tables.Add(With(delimiter));
        }
        tables.RemoveAll(table => table.Sample.Width < 2);
        var spaced = tables.Find(table => table.Delimiter == ' ');
        tables.RemoveAll(table => table.Delimiter == ' ');

        var best = tables.MaxBy(table => table.CharactersInNumbers);
        if (spaced is not null && spaced.IsBetterSpacedThan(best))
            return spaced;
        if (tables.Find(table => table != best && table.CharactersInNumbers > 0 && table.AloneFitsHeader(best!)) is { } rival)
        {
            throw new InvalidInputException(
                $"Either {Wording.Quote([best!.Delimiter])} or {Wording.Quote([rival.Delimiter])} could separate the columns. "
                + "Say which with " + Phrase.Option("delimiter") + ".");
        }
        return best ?? With(DelimitedRows.NoDelimiter);
    }

    private static int CountCharactersInNumbers(TableSample sample)
    {
        int count = 0;
        foreach (var row in sample.Rows)
        {
            foreach (int field in sample.NumericFields)
                count += row.CellAt(field).IsNumber ? row.Texts[field].Length : 0;
        }
        return count;
    }

    // Spaces also occur in text, so they need more than a higher score.
    private bool IsBetterSpacedThan(DelimiterChoice? other)
    {
        if (CharactersInNumbers == 0 || other is null)
            return CharactersInNumbers > 0;
        if (other.RowsOfData > 0 && 2 * other.RowsOfData < RowsOfData)
            return true;
        if (other.AloneFitsHeader(this) && other.Delimiter != '\t')
            return false;
        return other.CharactersInNumbers == 0 || other.Delimiter switch
        {
            '\t' => IsRectangular && !other.IsRectangular,
            ',' => CharactersInNumbers > other.CharactersInNumbers && Sample.Body.Exists(HasCommaInNumber)
                && !SharesHeaderWith(other),
            _ => false,
        };
    }

    private bool HasCommaInNumber(SampleRow row) =>
        Sample.NumericFields.Exists(field => row.CellAt(field).IsNumber && row.Texts[field].Contains(','));

    private bool SharesHeaderWith(DelimiterChoice other) =>
        other.HeaderBeside(this) is { } header && header.Line == HeaderBeside(other)?.Line;

    private bool AloneFitsHeader(DelimiterChoice other) => HeaderBeside(other) is not null && other.HeaderBeside(this) is null;

    // The last row above the data that is as wide as the table, unless it is prose or the other delimiter finds data in it.
    private SampleRow? HeaderBeside(DelimiterChoice other)
    {
        var rows = Sample.Rows.Skip(Preamble.End(Sample));
        var aboveData = CharactersInNumbers > 0 ? rows.TakeWhile(row => !Sample.HoldsData(row)) : rows.Take(1);
        return aboveData.LastOrDefault(row => IsRowOfWords(row) && !IsProse(row) && !other.FindsDataOn(row.Line));

        bool IsRowOfWords(SampleRow row) => !row.HasNumber && row.Texts.Length == Sample.Width && row.HasText;
        bool IsProse(SampleRow row) => row.IsSpacedLikeProse && !Sample.Body[^1].IsSpacedLikeProse;
    }

    private bool FindsDataOn(int line) => Sample.Rows.Exists(row => row.Line == line && Sample.HoldsData(row));
}
