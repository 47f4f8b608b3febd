namespace Goodfit.Toolkit.Input;

/// <summary>Picks the columns to analyse when the user names none.</summary>
internal static class Measurements
{
    public const string Dates = "dates or times";

    private const string RowNumbers = "row numbers";
    private const string NonDetects = "mostly non-detects, with no detection limit";
    private const string Limits = "no exact values";
    private const int EnoughToDismiss = 200;

    private static readonly string[] DateWords = ["date", "datum", "fecha", "datetime", "timestamp"];
    private static readonly string[] RowNumberNames = ["index", "row", "rownames", "obs", "no", "no.", "nr", "nr.", "#"];

    /// <summary>The kind of text in a field, if the sample leaves no doubt that it is text and need not be gathered.</summary>
    public static string? PlainText(TableLayout layout, int field)
    {
        var texts = layout.SampledData.FindAll(row => row.CellAt(field).Kind == CellKind.Text);
        bool isPlain = texts.Count >= EnoughToDismiss && !layout.SampledData.Exists(row => row.CellAt(field).IsNumber);
        return isPlain ? KindOfText(texts[0].Texts[field]) : null;
    }

    /// <summary>Whether the sample shows bare numbers in a field that are not dates, identifiers or row numbers.</summary>
    public static bool IsPlainlyMeasured(TableLayout layout, int field)
    {
        if (layout.Sample is not { } sample || !sample.NumericFields.Contains(field) || sample.FormatOf(field) is not null)
            return false;
        double[] values = [.. layout.SampledData.Select(row => row.CellAt(field).Value)];
        return OtherMeaning(values, layout.Headings[field], layout.HasHeader, isTallied: false) is null;
    }

    /// <summary>The columns of measurements. A note says which others were passed over, and why.</summary>
    public static List<ColumnBuilder> Pick(ColumnRoles roles, TableLayout layout, RecordingOptions recording, List<Phrase> notes)
    {
        // An empty column with no heading is no column at all.
        var columns = roles.Candidates.FindAll(column => layout.Headings[column.Field].Length > 0 || !IsEmpty(column));
        var reasons = new SortedDictionary<int, string>(roles.Dismissed);
        foreach (var column in columns)
        {
            if (ReasonToPassOver(column, layout, recording) is { } reason)
                reasons[column.Field] = reason;
        }

        // With nothing else to analyse, 1, 2, 3, a list of years or a column of non-detects is what the user came with.
        bool IsLastResort(ColumnBuilder column)
        {
            string heading = layout.Headings[column.Field];
            bool isNamedAsData = !NamesRows(heading) && (heading.Length > 0 || !layout.HasHeader);
            string reason = reasons[column.Field];
            return reason is NonDetects or Limits
                || (IsMostlyNumeric(column) && (reasons.Count == 1 || (reason == RowNumbers && isNamedAsData)));
        }

        var picked = columns.FindAll(column => !reasons.ContainsKey(column.Field));
        if (picked.Count == 0)
            picked = columns.FindAll(IsLastResort);
        picked.ForEach(column => reasons.Remove(column.Field));

        string passed = string.Join("; ", reasons.GroupBy(reason => reason.Value, reason => roles.Names[reason.Key])
            .Select(alike => $"{Wording.List([.. alike])} ({alike.Key})"));
        if (picked.Count == 0)
        {
            roles.Dismissed.Keys.ToList().ForEach(roles.RequireReadable);
            throw new InvalidInputException(NothingToAnalyse(passed, layout));
        }
        if (passed.Length > 0)
            notes.Add($"Passed over {passed}.");
        return picked;
    }

    private static Phrase NothingToAnalyse(string passed, TableLayout layout)
    {
        const string Opening = "The file has no column of numbers to analyse";

        if (passed.Length == 0)
            return $"{Opening}.";
        var delimiter = layout.Delimiter is null ? "" : ", or check " + Phrase.Option("delimiter");
        return $"{Opening}, only {passed}. Name one with " + Phrase.Option("column") + delimiter + ".";
    }

    private static bool IsEmpty(ColumnBuilder column) => column.Count(CellKind.Missing) == column.Values.Length;

    // Classes such as <18, 18-64 and 65+ are text, so limits do not make a column numeric.
    private static bool IsMostlyNumeric(ColumnBuilder column)
    {
        int exact = column.Numbers - column.Limits + column.Count(CellKind.Infinite);
        return exact > 0 && exact >= column.Count(CellKind.Text);
    }

    private static string? ReasonToPassOver(ColumnBuilder column, TableLayout layout, RecordingOptions recording)
    {
        bool hasLimit = recording.DetectionLimit is not null || recording.DetectionLimitColumn is not null;
        if (column.NonDetects > column.Numbers && !hasLimit && column.Count(CellKind.Text) == 0)
            return NonDetects;
        if (!IsMostlyNumeric(column))
            return OtherContent(column);
        if (column.HasBounds || column.Numbers == 0)
            return null;
        return OtherMeaning(column.Values, layout.Headings[column.Field], layout.HasHeader, recording.Count is not null);
    }

    private static string OtherContent(ColumnBuilder column)
    {
        if (column.First(CellKind.Text) is not { Text: var example })
            return column.HasBounds ? Limits : "no values";
        return column.Numbers > column.Limits
            ? $"{Text.Count(column.Numbers, "number")}, but mostly text such as {Wording.Quote(example)}"
            : KindOfText(example);
    }

    // What numbers are, if not measurements. In a tally, the values may well count up by one.
    private static string? OtherMeaning(double[] values, string heading, bool hasHeader, bool isTallied)
    {
        bool All(Predicate<double> holds) => Array.TrueForAll(values, value => double.IsNaN(value) || holds(value));
        string[] words = HeaderText.Words(heading);
        bool allWhole = All(double.IsInteger);
        if (IsPandasIndex(heading) || (allWhole && ((!isTallied && CountsUp(values)) || (NamesRows(heading) && Rises(values)))))
            return RowNumbers;
        if (hasHeader && heading.Length == 0)
            return "no heading";
        if (allWhole && words is ["id", ..] or [.., "id"])
            return "identifiers";

        // A spreadsheet's serial numbers for dates start in the tens of thousands; "days to date" does not.
        bool isDate = (Array.Exists(words, DateWords.Contains) && All(value => value > 10_000))
            || (allWhole && words is ["year"] && All(value => value is >= 1000 and <= 2200))
            || (allWhole && All(IsCompactDate));
        return isDate ? Dates : null;
    }

    private static bool IsPandasIndex(string heading) => heading.StartsWith("__index_level_", StringComparison.Ordinal);

    private static bool NamesRows(string heading) => RowNumberNames.Contains(heading, StringComparer.OrdinalIgnoreCase)
        || heading == "Unnamed: 0" || IsPandasIndex(heading) || HeaderText.Words(heading) is [.., "id"];

    // A short run such as 7, 8, 9 may be chance.
    private static bool CountsUp(double[] values)
    {
        double start = Array.Find(values, double.IsFinite);
        int count = 0;
        foreach (double value in values)
        {
            if (double.IsNaN(value))
                continue;
            if (value != start + count)
                return false;
            count++;
        }
        return count >= (start is 0 or 1 ? 3 : 10);
    }

    private static bool Rises(double[] values)
    {
        var numbers = values.Where(double.IsFinite);
        return numbers.Zip(numbers.Skip(1)).All(pair => pair.First < pair.Second);
    }

    // 20240131.
    private static bool IsCompactDate(double value) =>
        value is > 19_000_000 and < 21_000_000 && value % 10_000 is > 100 and < 1300 && value % 100 is >= 1 and <= 31;

    private static string KindOfText(string example)
    {
        bool isDate = example is [>= '0' and <= '9', _, _, _, _, ..]
            && (example.Count(letter => letter is '-' or '/' or '.') >= 2 || example.Contains(':'));
        return isDate ? Dates : "text";
    }
}
