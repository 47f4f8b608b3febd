namespace Goodfit.Toolkit.Input;

/// <summary>Picks the columns to analyse when the user names none.</summary>
internal static class Measurements
{
    private const string NonDetects = "mostly non-detects, with no detection limit";
    private const string Limits = "no exact values";
    private const int EnoughToDismiss = 200;

    /// <summary>The kind of text in a field, if the sample leaves no doubt that it is text and need not be gathered.</summary>
    public static string? PlainText(TableLayout layout, int field)
    {
        var texts = layout.SampledData.FindAll(row => row.CellAt(field).Kind == CellKind.Text);
        bool isPlain = texts.Count >= EnoughToDismiss && !layout.SampledData.Exists(row => row.CellAt(field).IsNumber);
        return isPlain ? ColumnMeaning.OfText(texts[0].Texts[field]) : null;
    }

    /// <summary>Whether the sample shows bare numbers in a field that are not dates, identifiers or row numbers.</summary>
    public static bool IsPlainlyMeasured(TableLayout layout, int field)
    {
        if (layout.Sample is not { } sample || !sample.NumericFields.Contains(field) || sample.FormatOf(field) is not null)
            return false;
        double[] values = [.. layout.SampledData.Select(row => row.CellAt(field).Value)];
        return ColumnMeaning.OfNumbers(values, layout.Headings[field], layout.HasHeader, isTallied: false) is null;
    }

    /// <summary>The columns of measurements. A note says which others were passed over, and why.</summary>
    public static List<ColumnBuilder> Pick(ColumnRoles roles, TableLayout layout, InputOptions options, List<Phrase> notes)
    {
        // An empty column with no heading is no column at all.
        var columns = roles.Candidates.FindAll(column => layout.Headings[column.Field].Length > 0 || !IsEmpty(column));
        var reasons = new SortedDictionary<int, string>(roles.Dismissed);
        foreach (var column in columns)
        {
            if (ReasonToPassOver(column, layout, options) is { } reason)
                reasons[column.Field] = reason;
        }

        // With nothing else to analyse, 1, 2, 3, a list of years or a column of non-detects is what the user came with.
        bool IsLastResort(ColumnBuilder column)
        {
            string heading = layout.Headings[column.Field];
            bool isNamedAsData = !ColumnMeaning.NamesRows(heading) && (heading.Length > 0 || !layout.HasHeader);
            string reason = reasons[column.Field];
            bool mayBeData = reasons.Count == 1 || (reason is ColumnMeaning.RowNumbers or ColumnMeaning.YesOrNo && isNamedAsData);
            return reason is NonDetects or Limits || (mayBeData && IsMostlyNumeric(column));
        }

        var picked = columns.FindAll(column => !reasons.ContainsKey(column.Field));
        if (picked.Count == 0)
            picked = columns.FindAll(IsLastResort);
        if (picked.Exists(column => reasons.GetValueOrDefault(column.Field) != ColumnMeaning.YesOrNo))
            picked.RemoveAll(column => reasons.GetValueOrDefault(column.Field) == ColumnMeaning.YesOrNo);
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
        string opening = $"{layout.Subject} has no column of numbers to analyse";

        if (passed.Length == 0)
            return $"{opening}.";
        var delimiter = layout.Delimiter is null ? "" : ", or check " + Phrase.Option("delimiter");
        return $"{opening}, only {passed}. Name one with " + Phrase.Option("column") + delimiter + ".";
    }

    private static bool IsEmpty(ColumnBuilder column) => column.Count(CellKind.Missing) == column.Values.Length;

    // Classes such as <18, 18-64 and 65+ are text, so limits do not make a column numeric.
    private static bool IsMostlyNumeric(ColumnBuilder column)
    {
        int exact = column.Numbers - column.Limits + column.Count(CellKind.Infinite);
        return exact > 0 && exact >= column.Count(CellKind.Text);
    }

    private static string? ReasonToPassOver(ColumnBuilder column, TableLayout layout, InputOptions options)
    {
        var recording = options.Recording;
        bool hasLimit = recording.DetectionLimit is not null || recording.DetectionLimitColumn is not null;
        if (column.NonDetects > column.Numbers && !hasLimit && column.Count(CellKind.Text) == 0)
            return NonDetects;
        if (!IsMostlyNumeric(column))
            return OtherContent(column);
        if (column.HasBounds || column.Numbers == 0)
            return null;
        if (HeadingWords.IsLimit(column.Name) && layout.Headings.Length > 1)
            return "detection limits";
        bool isTallied = (recording.Count ?? recording.Cumulative) is not null;
        string? meaning = ColumnMeaning.OfNumbers(column.Values, layout.Headings[column.Field], layout.HasHeader, isTallied);
        return meaning is ColumnMeaning.YesOrNo or ColumnMeaning.Codes && (options.HoldsCounts || options.Stack) ? null : meaning;
    }

    private static string OtherContent(ColumnBuilder column)
    {
        if (column.First(CellKind.Text) is not { Text: var example })
            return column.HasBounds ? Limits : "no values";
        return column.Numbers > column.Limits
            ? $"{Text.Count(column.Numbers, "number")}, but mostly text such as {Wording.Quote(example)}"
            : ColumnMeaning.OfText(example);
    }
}
