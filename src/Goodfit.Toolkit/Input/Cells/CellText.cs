using System.Runtime.CompilerServices;

namespace Goodfit.Toolkit.Input;

/// <summary>Padding, comments and the spellings of a missing value.</summary>
internal static class CellText
{
    /// <summary>The zero-width space, which is padding at a cell's edge and spoils a number inside it.</summary>
    public const char Invisible = '\u200B';

    private static readonly HashSet<string> MissingAnywhere = new(StringComparer.OrdinalIgnoreCase)
    {
        "", "NA", "N/A", "N.A.", "<NA>", "NaN", "-NaN", "NaT", "null", "(null)", @"\N",
        "#N/A", "#NA", "#NV", "#N/D", "#N/B", "#DIV/0!", "#VALUE!", "#NUM!", "#REF!", "#NAME?", "#NULL!",
    };

    // These also make sense as the name of a group.
    private static readonly HashSet<string> MissingAmongNumbers = new(StringComparer.OrdinalIgnoreCase)
    {
        "none", "nil", "missing", ".", "..", "?", "*", "-", "--", "\u2013", "\u2014",
    };

    private static readonly HashSet<string> NonDetects = new(StringComparer.OrdinalIgnoreCase)
    {
        "ND", "N.D.", "N/D", "BDL", "BLD", "BLQ", "BQL", "<DL", "<MDL", "<RL", "<LOD", "<LOQ", "< LOD", "< LOQ",
        "not detected", "non-detect", "nondetect", "non detect", "undetected", "below detection limit", "n.n.", "<NWG", "<BG",
    };

    /// <summary>The text without padding, and without the quotes that a space after the delimiter leaves in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        text.Length > 0 && text[0] is > '"' and <= '~' && text[^1] is > '"' and <= '~' ? text : TrimPadded(text);

    /// <summary>Whether trimmed text stands for a missing name. Na is sodium.</summary>
    public static bool IsMissingName(ReadOnlySpan<char> text) =>
        text is not "Na" && MissingAnywhere.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text);

    /// <summary>Whether trimmed text stands for a missing number.</summary>
    public static bool IsMissingNumber(ReadOnlySpan<char> text) =>
        IsMissingName(text) || MissingAmongNumbers.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text);

    /// <summary>Whether trimmed text is a laboratory's mark for a value below its limit. Nd is neodymium.</summary>
    public static bool IsNonDetect(ReadOnlySpan<char> text) =>
        text is not "Nd" && NonDetects.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text);

    /// <summary>Whether a line's only cell opens or closes a section, as <c>[Values]</c> does.</summary>
    public static bool IsSectionMark(ReadOnlySpan<char> text) => text is ['[', _, .., ']'] && char.IsLetter(text[1]);

    /// <summary>Whether a row with this trimmed first cell may be a comment, or a code fence pasted with the table.</summary>
    public static bool MayOpenComment(ReadOnlySpan<char> text) =>
        text is ['#', ..] ? !IsMissingName(text) : text is ['`', '`', '`', ..];

    /// <summary>Whether such a cell could instead be a label, as #12 or #FF0000 could.</summary>
    public static bool MayBeLabel(ReadOnlySpan<char> text) => text is ['#', not (' ' or '#'), ..];

    private static ReadOnlySpan<char> TrimPadded(ReadOnlySpan<char> text)
    {
        while (text.Length > 0 && IsPadding(text[0]))
            text = text[1..];
        while (text.Length > 0 && IsPadding(text[^1]))
            text = text[..^1];
        return text is ['"', .. var inner, '"'] && !inner.Contains('"') ? inner.Trim() : text;
    }

    // A byte-order mark turns up inside joined files, and Ctrl-Z ends old DOS files.
    private static bool IsPadding(char letter) => char.IsWhiteSpace(letter) || letter is Invisible or '\uFEFF' or '\u001A';
}
