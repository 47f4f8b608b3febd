using System.Text;

namespace Goodfit.Toolkit.Input;

/// <summary>Picks the columns to analyse when the user names none.</summary>
internal static class Measurements
{
    private const string Text = "text";
    private const string Dates = "dates or times";
    private const string RowNumbers = "row numbers";
    private const string Identifiers = "identifiers";
    private const string Unnamed = "no heading";
    private const int EnoughToDismiss = 200;

    private static readonly string[] DateWords = ["date", "datum", "fecha", "datetime", "timestamp"];
    private static readonly string[] RowNumberNames = ["index", "row", "rownames", "obs", "no", "no.", "nr", "nr.", "#"];

    /// <summary>Whether the sample leaves no doubt that a field is text, so that it need not be gathered.</summary>
    public static bool IsPlainlyText(TableLayout layout, int field) =>
        layout.SampledData.Count(row => row.CellAt(field).Kind == CellKind.Text) >= EnoughToDismiss
        && !layout.SampledData.Exists(row => row.CellAt(field).IsNumber);

    /// <summary>The columns of measurements. A note says which others were passed over, and why.</summary>
    /// <param name="columns">Every column but that of the groups; those that are plainly text are empty.</param>
    /// <param name="layout">The table's layout.</param>
    /// <param name="notes">Receives the note.</param>
    public static List<ColumnBuilder> Pick(List<ColumnBuilder> columns, TableLayout layout, List<string> notes)
    {
        // An empty column with no heading is no column at all.
        columns = columns.FindAll(column => layout.Headings[column.Field].Length > 0 || !IsEmpty(column));
        var reasons = columns.ToDictionary(column => column, column => ReasonToPassOver(column, layout));
        var picked = columns.FindAll(column => reasons[column] is null);

        // With nothing else to analyse, 1, 2, 3 or a list of years is what the user came with.
        if (picked.Count == 0)
        {
            picked = columns.FindAll(column => IsMostlyNumeric(column)
                && (columns.Count == 1 || (reasons[column] == RowNumbers && layout.Headings[column.Field] is var heading
                    && !NamesRows(heading) && (heading.Length > 0 || !layout.HasHeader))));
        }

        string passed = string.Join("; ", columns.Except(picked).GroupBy(column => reasons[column])
            .Select(alike => $"{Wording.List([.. alike.Select(column => column.Name)])} ({alike.Key})"));
        if (picked.Count == 0)
        {
            throw new InvalidInputException(passed.Length == 0
                ? "The file has no column of numbers to analyse."
                : $"The file has no column of numbers to analyse, only {passed}. Name one with --column, or check --delimiter.");
        }
        if (passed.Length > 0)
            notes.Add($"Passed over {passed}.");
        return picked;
    }

    private static bool IsEmpty(ColumnBuilder column) =>
        column.Count(CellKind.Missing) > 0 && column.Count(CellKind.Missing) == column.Values.Length;

    private static bool IsMostlyNumeric(ColumnBuilder column) =>
        column.Numbers + column.Count(CellKind.Infinite) is > 0 and var numbers && numbers >= column.Count(CellKind.Text);

    private static string? ReasonToPassOver(ColumnBuilder column, TableLayout layout)
    {
        if (IsEmpty(column))
            return "no values";
        if (!IsMostlyNumeric(column))
        {
            string example = column.First(CellKind.Text)?.Text ?? layout.SampledData[^1].TextAt(column.Field);
            return column.Numbers > 0
                ? $"{Goodfit.Text.Count(column.Numbers, "number")}, but mostly text such as {Wording.Quote(example)}"
                : LooksLikeDate(example) ? Dates : Text;
        }

        string heading = layout.Headings[column.Field];
        string[] words = Words(heading);
        bool allWhole = All(column, double.IsInteger);
        if (allWhole && (CountsUp(column) || (NamesRows(heading) && IsIncreasing(column))))
            return RowNumbers;
        if (layout.HasHeader && heading.Length == 0)
            return Unnamed;
        if (allWhole && words is ["id", ..] or [.., "id"])
            return Identifiers;

        // A spreadsheet's serial numbers for dates start in the tens of thousands; "days to date" does not.
        bool isDate = (Array.Exists(words, word => DateWords.Contains(word)) && All(column, value => value > 10_000))
            || (allWhole && words is ["year"] && All(column, value => value is >= 1000 and <= 2200))
            || (allWhole && All(column, IsCompactDate));
        return isDate ? Dates : null;
    }

    private static bool NamesRows(string heading) => RowNumberNames.Contains(heading, StringComparer.OrdinalIgnoreCase)
        || heading is "Unnamed: 0" or "__index_level_0__" || Words(heading) is [.., "id"];

    private static bool All(ColumnBuilder column, Predicate<double> holds) =>
        column.Numbers > 0 && Array.TrueForAll(column.Values, value => double.IsNaN(value) || holds(value));

    // A short run such as 7, 8, 9 may be chance.
    private static bool CountsUp(ColumnBuilder column)
    {
        double start = Array.Find(column.Values, double.IsFinite), next = start;
        return column.Numbers >= (start is 0 or 1 ? 3 : 10) && All(column, value => value == next++);
    }

    private static bool IsIncreasing(ColumnBuilder column)
    {
        double previous = double.NegativeInfinity;
        return All(column, value => previous < (previous = value));
    }

    // 20240131.
    private static bool IsCompactDate(double value) =>
        value is > 19_000_000 and < 21_000_000 && value % 10_000 is > 100 and < 1300 && value % 100 is >= 1 and <= 31;

    private static bool LooksLikeDate(string text) => text is [>= '0' and <= '9', _, _, _, _, ..]
        && (text.Count(letter => letter is '-' or '/' or '.') >= 2 || text.Contains(':'));

    // "PatientID" and "patient_id" both end in the word "id"; "acid" does not.
    private static string[] Words(string heading)
    {
        var spaced = new StringBuilder();
        for (int i = 0; i < heading.Length; i++)
        {
            if (i > 0 && char.IsUpper(heading[i]) && char.IsLower(heading[i - 1]))
                spaced.Append(' ');
            spaced.Append(char.IsLetter(heading[i]) ? char.ToLowerInvariant(heading[i]) : ' ');
        }
        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }
}
