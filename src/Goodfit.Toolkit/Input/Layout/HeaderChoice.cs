namespace Goodfit.Toolkit.Input;

/// <summary>Tells which of the rows at the top of a table names its columns.</summary>
internal sealed class HeaderChoice(TableSample sample, char? delimiter, InputOptions options, List<Phrase> notes, string lineWord)
{
    private List<SampleRow> Rows => sample.Rows;

    /// <param name="candidates">The rows between any export details and <paramref name="firstNumbers"/>.</param>
    /// <param name="firstNumbers">The first row that holds numbers where the table does.</param>
    /// <returns>The header, or null if there is none.</returns>
    public SampleRow? Choose(List<SampleRow> candidates, SampleRow firstNumbers)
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
        bool hasNoDataAbove = candidates.TrueForAll(row => row == best || IsTitle(row));
        return hasNoDataAbove && IsHeaderOfNumbers(firstNumbers) ? firstNumbers : best;
    }

    private bool IsHeaderOfNumbers(SampleRow row)
    {
        string place = $"{lineWord} {row.Line}";
        bool? verdict = AskedFor(row) > 0 ? true : NumericHeader.Judge(row, sample);
        if (verdict is not { } isHeader)
        {
            throw new InvalidInputException($"The numbers on {place}, {row.Quoted}, could be data or the columns' names. Give "
                + Phrase.Option("header", "no") + " or " + Phrase.Option("header", "yes") + ".");
        }
        if (isHeader)
        {
            notes.Add($"Took {place} as the header, though it holds numbers. If it is data, give "
                + Phrase.Option("header", "no") + ".");
        }
        return isHeader;
    }

    /// <summary>Whether a row has names where the table has numbers.</summary>
    public bool MayBeHeader(SampleRow row) => IsShortOfRowNames(row)
        || (sample.NumericFields.Exists(field => HeaderText.IsName(row, field)) && Covers(row))
        || (row.Filled > 1 && Enumerable.Range(0, row.Extent).All(field => HeaderText.IsName(row, field)));

    private bool Covers(SampleRow row) => IsShortOfRowNames(row)
        || row.TextAt(sample.NumericFields[^1]).Length > 0
        || 2 * sample.NumericFields.Count(field => row.TextAt(field).Length > 0) > sample.NumericFields.Count;

    /// <summary>Whether a row is words alone, and narrower than the table.</summary>
    public bool IsTitle(SampleRow row) => row.HasText && !row.HasNumber && row.Filled < sample.Body.Max(other => other.Filled);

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
    public bool Explains(SampleRow lower, SampleRow upper) => Describes(lower)
        || (lower.Filled > 1 && sample.NumericFields.Exists(
            field => HeaderText.IsName(lower, field) && lower.Texts[field] == upper.TextAt(field)));

    /// <summary>Whether a row is a rule, or gives units, formats or questions.</summary>
    public bool Describes(SampleRow row) => HeaderText.IsRule(row) || HeaderText.DescribesColumns(row, sample.NumericFields);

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
    public bool IsShortOfRowNames(SampleRow header)
    {
        int names = sample.Width - 1;
        if (delimiter is null || header.Texts.Length != names || header.Filled < names || header.HasNumber)
            return false;
        var data = Rows.FindAll(row => row.Line > header.Line);
        if (data.Count == 0 || sample.NumericFields is [0] || data.Exists(row => row.Texts.Length != sample.Width))
            return false;
        if (Enumerable.Range(0, data.Count).All(i => data[i].Cells[0] == Cell.Of(i + 1)))
            return true;

        bool hasPlainNames = !Array.Exists(header.Texts, name => name.Contains(' '));
        bool startsWithLabels = data.TrueForAll(row => row.Cells[0].IsWhole || !row.Cells[0].IsNumber);
        bool labelsDiffer = data.DistinctBy(row => row.Texts[0]).Count() == data.Count;
        bool mayHaveDecimalCommas =
            delimiter == ',' && data.TrueForAll(row => row.Texts.Skip(1).Any(text => text.All(char.IsAsciiDigit)));
        return hasPlainNames && startsWithLabels && labelsDiffer && !mayHaveDecimalCommas;
    }
}
