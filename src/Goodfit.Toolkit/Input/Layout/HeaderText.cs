using System.Text;

namespace Goodfit.Toolkit.Input;

/// <summary>What the text at the top of a numeric column is likely to be.</summary>
internal static class HeaderText
{
    private const int FewestWordsOfSentence = 4;

    private static readonly string[] Units =
    [
        "g", "kg", "mg", "µg", "ug", "lb", "m", "mm", "cm", "km", "µm", "um", "nm", "in", "ft", "s", "ms", "sec", "h", "l", "L",
        "ml", "mL", "ppm", "ppb", "Pa", "kPa", "MPa", "bar", "psi", "mV", "mA", "Hz", "kHz", "kN", "kW", "kWh", "pcs", "units",
        "yr", "mo", "dy", "hr", "mn", "min", "hPa", "years", "days",
        "deg", "degC", "degF", "Deg C", "Deg F", "USD", "EUR", "$", "€", "£",
    ];

    /// <summary>Whether a cell could name a column, rather than be a reading such as ~5, 12..3 or TNTC.</summary>
    public static bool IsName(SampleRow row, int field) =>
        row.CellAt(field).Kind == CellKind.Text && row.Texts[field] != "TNTC" && !IsSpoiltNumber(row.Texts[field]);

    /// <summary>Whether a row gives the columns' units, formats or questions rather than their names.</summary>
    public static bool DescribesColumns(SampleRow row, List<int> numericFields)
    {
        if (row.HasNumber)
            return false;

        // A dash is a missing value, unless the row has no labels either.
        var texts = numericFields.ConvertAll(row.TextAt).FindAll(text => text is not ("" or "-"));
        if (texts.Count == 0)
            return row.Texts.Length > 1 && Array.TrueForAll(row.Texts, text => text is "" or "-");

        // A sentence in the only column of numbers is more likely a remark on a lost reading.
        int described = texts.Count(
            text => IsUnit(text) || text is ['{', ..] or [_, .., '?'] || (texts.Count > 1 && IsSentence(text)));
        return 2 * described >= texts.Count || (row.Filled > 1 && Array.TrueForAll(row.Texts, IsFieldFormat));
    }

    /// <summary>Whether at least half of some headings are units.</summary>
    public static bool AreUnits(string[] texts) => 2 * texts.Count(IsUnit) >= texts.Length;

    /// <summary>Whether a row is a label with a colon or a lone phrase. One that ends in a unit is a heading.</summary>
    public static bool IsCaption(SampleRow row) => row.Texts[0].EndsWith(':')
        || (row.Filled == 1 && row.Texts[row.Extent - 1] is [.., not (')' or ']')] text && text.Contains(' '));

    /// <summary>Whether a row is a line drawn under the header.</summary>
    public static bool IsRule(SampleRow row) =>
        Array.TrueForAll(row.Texts, text => text.Length == 0 || (text.Length > 2 && text.AsSpan().Trim("-=:+").IsEmpty));

    /// <summary>A heading's words in lower case. "PatientID" and "patient_id" both end in "id"; "acid" does not.</summary>
    public static string[] Words(string heading)
    {
        var spaced = new StringBuilder();
        for (int i = 0; i < heading.Length; i++)
        {
            bool startsWord = i > 0 && char.IsUpper(heading[i])
                && (char.IsLower(heading[i - 1]) || (i + 1 < heading.Length && char.IsLower(heading[i + 1])));
            if (startsWord)
                spaced.Append(' ');
            spaced.Append(char.IsLetter(heading[i]) ? char.ToLowerInvariant(heading[i]) : ' ');
        }
        return spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Whether a heading holds one of these words, which are in lower case.</summary>
    public static bool HasWord(string heading, params string[] words) => Words(heading).Any(words.Contains);

    // A hyphen inside makes a date or a range, and either can head a column.
    private static bool IsSpoiltNumber(string text) => text is ['=', .. var formula]
        ? formula.AsSpan().Trim("0123456789.,= ").IsEmpty
        : text.AsSpan().Trim("-").Trim("0123456789.,+=:*()<>≤≥~ ").IsEmpty;

    private static bool IsSentence(string text) => text.AsSpan().Count(' ') + 1 >= FewestWordsOfSentence;

    // A width and a type, as in the RDB files of the US Geological Survey: 15s, 10d, 8n.
    private static bool IsFieldFormat(string text) => text is [_, .., 's' or 'd' or 'n'] && text[..^1].All(char.IsAsciiDigit);

    /// <summary>Whether a text is a common unit, or a ratio of two.</summary>
    public static bool IsKnownUnit(string text) => text.Split('/').All(Units.Contains);

    /// <summary>Whether a text has the form of a unit.</summary>
    public static bool IsUnit(string text)
    {
        int slash = text.IndexOf('/');
        bool isRatio = slash > 0 && text.Length <= 8 && char.IsLetter(text[slash - 1]);
        return text is ['%' or '°', ..] or "(-)"
            || (text is ['(', .., ')'] or ['[', .., ']'] && !IsSpoiltNumber(text))
            || Array.IndexOf(Units, text) >= 0
            || (isRatio && NumberText.Parse(text).Kind == CellKind.Text);
    }
}
