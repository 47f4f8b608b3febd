namespace Goodfit.Toolkit.Input;

/// <summary>What a column holds if not measurements, in the words of the note that says why it was passed over.</summary>
internal static class ColumnMeaning
{
    public const string Dates = "dates or times";
    public const string RowNumbers = "row numbers";
    public const string Truths = "truth values";
    public const string Codes = "codes";
    public const string YesOrNo = "only 0 and 1";

    private const int FewestAnswers = 3;
    private const int FewestBalanced = 12;
    private static readonly string[] DateWords = ["date", "datum", "fecha", "datetime", "timestamp"];
    private static readonly string[] RowNumberNames = ["index", "row", "rownames", "obs", "no", "no.", "nr", "nr.", "#"];

    /// <summary>What numbers are, or null for measurements. In a tally, the values may well count up by one.</summary>
    public static string? OfNumbers(double[] values, string heading, bool hasHeader, bool isTallied)
    {
        bool All(Predicate<double> holds) => Array.TrueForAll(values, value => double.IsNaN(value) || holds(value));
        string[] words = HeaderText.Words(heading);
        bool allWhole = All(double.IsInteger);
        bool NumbersRows() => (!isTallied && CountsUp(values)) || (NamesRows(heading) && Rises(values));
        if (IsPandasIndex(heading) || (allWhole && NumbersRows()))
            return RowNumbers;
        if (hasHeader && heading.Length == 0)
            return "no heading";
        if (allWhole && (words is ["id", ..] or [.., "id"] || (words is [_, .., "no" or "nr"] && heading[^1] != 'O')))
            return "identifiers";
        if (isTallied && HeadingWords.IsShare(heading) && Math.Abs(values.Sum() - 100) < 1)
            return "shares of the counts";
        if (IsYesOrNo(values))
            return YesOrNo;
        if (allWhole && HasFewValues(values) && (HeadingWords.IsCode(heading) || IsBalanced(values)))
            return Codes;
        // A spreadsheet's serial numbers for dates start in the tens of thousands; "days to date" does not.
        bool isDate = (Array.Exists(words, DateWords.Contains) && All(value => value > 10_000))
            || (allWhole && words is ["year"] && All(value => value is >= 1000 and <= 2200))
            || (allWhole && All(IsCompactDate));
        return isDate ? Dates : null;
    }

    /// <summary>Whether the values are 0 and 1, and nothing else.</summary>
    public static bool IsYesOrNo(double[] values) => values.Length >= FewestAnswers
        && Array.TrueForAll(values, value => value is 0 or 1 or double.NaN) && values.Contains(0) && values.Contains(1);

    private static bool HasFewValues(double[] values) =>
        !values.Where(double.IsFinite).Distinct().Skip(Math.Min(StatusLabels.MostCodes, values.Length - 1)).Any();

    // The groups of a planned study are numbered from 1, and equally large.
    private static bool IsBalanced(double[] values)
    {
        var sizes = values.CountBy(value => value).ToList();
        return sizes.Count > 1 && sizes.Count * FewestAnswers <= values.Length && values.Length >= FewestBalanced
            && sizes.TrueForAll(size => size.Key >= 1 && size.Key <= sizes.Count && size.Value == sizes[0].Value);
    }

    private static bool IsPandasIndex(string heading) => heading.StartsWith("__index_level_", StringComparison.Ordinal);

    /// <summary>Whether a heading is one that row numbers and identifiers have.</summary>
    public static bool NamesRows(string heading) => RowNumberNames.Contains(heading, StringComparer.OrdinalIgnoreCase)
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

    /// <summary>What a column of text holds, judged from one cell.</summary>
    public static string OfText(string example)
    {
        bool isDate = example is [>= '0' and <= '9', _, _, _, _, ..]
            && (example.Count(letter => letter is '-' or '/' or '.') >= 2 || example.Contains(':'));
        return isDate ? Dates : "text";
    }
}
