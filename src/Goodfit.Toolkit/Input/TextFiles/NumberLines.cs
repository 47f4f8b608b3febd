namespace Goodfit.Toolkit.Input;

/// <summary>Files in which most lines read as one number, though a line such as 1,5 or 25 180 may also be two.</summary>
internal sealed class NumberLines
{
    private const int MostLines = 1000;
    private readonly List<string> data;
    private readonly string? header;
    private readonly char? decimalMark;

    private NumberLines(List<string> lines, char? decimalMark)
    {
        int first = lines.FindIndex(
            line => IsOneNumber(line) || DelimiterChoice.Candidates.Any(mark => SplitsIntoNumbers(line, mark)));
        data = lines[first..];
        header = first > 0 ? lines[first - 1] : null;
        this.decimalMark = decimalMark;
    }

    /// <summary>The delimiter of such a file, or null for a file of another kind.</summary>
    public static char? FindDelimiter(string head, int firstLine, InputOptions options, List<Phrase> notes)
    {
        string[] all = WithoutUnit([.. head.Split('\n', MostLines + 1).Take(MostLines)]);
        var lines = all.Where(HasContent).ToList();
        var body = lines[(lines.Count / 2)..];
        if (2 * body.Count(IsOneNumber) <= body.Count)
            return null;

        var file = new NumberLines(lines, options.Decimal);
        string? doubtful = null;
        foreach (char mark in DelimiterChoice.Candidates)
        {
            bool canBeInNumber = mark is ',' or ' ';
            var split = file.data.FindAll(line => canBeInNumber ? SplitsIntoNumbers(line, mark) : line.Contains(mark));
            if (split.Count == 0)
                continue;
            bool? isTable = canBeInNumber ? file.IsTable(split, mark) : true;
            if (isTable is null)
                throw Ambiguous(split[0], mark, firstLine + Array.IndexOf(all, split[0]));
            if (isTable.Value)
                return mark;
            doubtful ??= split.Find(IsOneNumber);
        }
        if (doubtful is not null && options.Decimal is null)
        {
            notes.Add($"Read each line, such as {Wording.Quote(doubtful)}, as one number. If it is more, give "
                + Phrase.Option("delimiter") + ".");
        }
        return DelimitedRows.NoDelimiter;
    }

    // A unit after every number is no column of its own, unless the header has a word for it.
    private static string[] WithoutUnit(string[] lines)
    {
        if (ValueFormat.SharedBy(lines) is not { Unit: { } unit } format)
            return lines;
        string? header = lines.TakeWhile(line => !format.Parse(line).IsNumber).LastOrDefault(HasContent);
        if (header?.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 2)
            return lines;
        return Array.ConvertAll(lines, line => format.Parse(line).IsNumber ? line.Replace(unit, "").TrimEnd() : line);
    }

    private static bool HasContent(string line)
    {
        var text = CellText.Trim(line);
        return !CellText.IsMissingNumber(text) && !CellText.IsNonDetect(text) && !CellText.MayOpenComment(text);
    }

    private static bool IsOneNumber(string line) => !line.Contains('\t') && NumberText.Parse(line).IsNumber;

    private static bool SplitsIntoNumbers(string line, char mark)
    {
        string[] parts = line.Split(mark, mark == ' ' ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None);
        return parts.Length > 1 && Array.TrueForAll(parts, part => NumberText.Parse(part).Kind != CellKind.Text);
    }

    private static InvalidInputException Ambiguous(string line, char mark, int number)
    {
        var kind = NumberText.Parse(line).Kind;
        Phrase asOne = Phrase.Option("decimal", "comma");
        if (mark == ' ' || kind == CellKind.Point)
            asOne = Phrase.Option("delimiter", "none");
        else if (kind != CellKind.Comma)
            asOne += " (decimals) or " + Phrase.Option("decimal", "point") + " (thousands)";
        return new InvalidInputException(
            $"Line {number}, {Wording.Quote(line)}, could be one number or several, and so could the others. Give "
            + asOne + " for one column, or " + Phrase.Option("delimiter", mark == ',' ? "comma" : "space") + " for several.");
    }

    // Null when nothing settles it.
    private bool? IsTable(List<string> split, char mark)
    {
        if (mark == ',' && decimalMark == ',')
            return false;
        int names = header is null ? 0 : DelimitedRows.Sample(header, mark, 1).Width;
        if (names == 1)
            return false;

        // A column of its own would be on every line (but for a last line cut short) and would have no leading zeros.
        bool isOneColumn = data.SkipLast(1).Any(line => IsOneNumber(line) && !line.Trim().Contains(mark))
            || split.Exists(line => line.Trim().Split(mark).Skip(1).Any(part => part is ['0', >= '0' and <= '9', ..]));
        if (mark == ' ' && header is not null)
            return !isOneColumn && names == DelimitedRows.Sample(split[0], mark, 1).Width;

        // A comma with a space after it may be prose, as in "Weight, kg".
        if ((header is not null && !header.Contains(", ", StringComparison.Ordinal)) || !split.TrueForAll(IsOneNumber))
            return true;
        if (isOneColumn)
            return false;
        return mark == ',' && decimalMark == '.' ? split.Exists(line => NumberText.Parse(line).Kind == CellKind.Comma) : null;
    }
}
