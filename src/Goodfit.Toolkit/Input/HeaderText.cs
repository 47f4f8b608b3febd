namespace Goodfit.Toolkit.Input;

/// <summary>What the text at the top of a numeric column is likely to be.</summary>
internal static class HeaderText
{
    private static readonly string[] LaboratoryMarks = ["ND", "nd", "n.d.", "N.D.", "n/d", "BDL", "bdl", "BLQ", "TNTC"];

    private static readonly string[] Units =
    [
        "g", "kg", "mg", "µg", "ug", "lb", "m", "mm", "cm", "km", "µm", "um", "nm", "in", "ft", "s", "ms", "sec", "h", "l", "L",
        "ml", "mL", "ppm", "ppb", "Pa", "kPa", "MPa", "bar", "psi", "mV", "mA", "Hz", "kHz", "kN", "kW", "kWh", "pcs", "units",
        "years", "days", "USD", "EUR", "$", "€", "£",
    ];

    /// <summary>Whether a cell could name a column, rather than be a reading such as &lt;0.5 or 12..3.</summary>
    public static bool IsName(SampleRow row, int field)
    {
        string text = row.TextAt(field);
        return row.CellAt(field).Kind == CellKind.Text
            && text is not ['<' or '>' or '≤' or '≥' or '~', ..]
            && !IsSpoiltNumber(text)
            && Array.IndexOf(LaboratoryMarks, text) < 0;
    }

    /// <summary>Whether a row gives the units of the columns above it.</summary>
    public static bool IsUnitsRow(SampleRow row, List<int> numericFields)
    {
        // A dash is a missing value, unless the row has no labels either.
        var texts = numericFields.ConvertAll(row.TextAt).FindAll(text => text is not ("" or "-"));
        return texts.Count > 0
            ? !row.HasNumber && 2 * texts.Count(IsUnit) >= texts.Count
            : row.Filled < row.Texts.Length && Array.TrueForAll(row.Texts, text => text is "" or "-");
    }

    /// <summary>Whether a row is a label with a colon or a lone phrase. One that ends in a unit is a heading.</summary>
    public static bool IsCaption(SampleRow row) => row.Texts[0].EndsWith(':')
        || (row.Filled == 1 && row.Texts[row.Extent - 1] is [.., not (')' or ']')] text && text.Contains(' '));

    /// <summary>Whether a row is a line drawn under the header.</summary>
    public static bool IsRule(SampleRow row) =>
        Array.TrueForAll(row.Texts, text => text.Length == 0 || (text.Length > 2 && text.AsSpan().Trim("-=:+").IsEmpty));

    // A hyphen inside makes a date or a range, and either can head a column.
    private static bool IsSpoiltNumber(string text) => text.AsSpan().Trim("-").Trim("0123456789.,+=:*() ").IsEmpty;

    private static bool IsUnit(string text) => text is ['%' or '°', ..] or "(-)"
        || (text is ['(', .., ')'] or ['[', .., ']'] && !IsSpoiltNumber(text))
        || Array.IndexOf(Units, text) >= 0
        || (text.IndexOf('/') is > 0 and var slash && text.Length <= 8 && char.IsLetter(text[slash - 1])
            && !CellText.IsMissingNumber(text) && Array.IndexOf(LaboratoryMarks, text) < 0);
}
