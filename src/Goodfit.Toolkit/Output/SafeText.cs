using System.Globalization;
using System.Text;

namespace Goodfit.Toolkit.Output;

/// <summary>Keeps the user's text as text in a terminal and in a spreadsheet.</summary>
internal static class SafeText
{
    /// <summary>Writes out, as <c>\u001B</c>, each character that would act on a terminal or reorder the line.</summary>
    public static string Escape(string text) => Escape(text, keepLineFeeds: false);

    /// <summary>The same for text whose line feeds are the tool's own. The escapes are valid within JSON strings.</summary>
    public static string EscapeLines(string text) => Escape(text, keepLineFeeds: true);

    /// <summary>
    /// A CSV field, quoted where needed. An apostrophe goes before text that a spreadsheet would run as a formula.
    /// </summary>
    public static string CsvField(string text)
    {
        text = Escape(text);
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] && !IsPlainNumber(text))
            text = "'" + text;

        // A spreadsheet that splits at semicolons would start a new cell after one, whatever the quotes.
        foreach (char sign in text.Contains(';') ? "=+-@" : "")
            text = text.Replace($";{sign}", $";'{sign}");
        return text.AsSpan().ContainsAny(",\";") ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
    }

    /// <summary>The number of terminal cells that escaped text takes.</summary>
    public static int Width(string text)
    {
        int width = 0;
        foreach (var rune in text.EnumerateRunes())
            width += Width(rune);
        return width;
    }

    /// <summary>The length of the longest start of the text that fits in <paramref name="width"/> cells.</summary>
    public static int LengthWithin(string text, int width)
    {
        int length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            width -= Width(rune);
            if (width < 0)
                break;
            length += rune.Utf16SequenceLength;
        }
        return length;
    }

    private static string Escape(string text, bool keepLineFeeds)
    {
        StringBuilder? escaped = null;
        for (int i = 0; i < text.Length; i++)
        {
            if (IsActive(text[i]) && !(keepLineFeeds && text[i] == '\n'))
            {
                escaped ??= new StringBuilder().Append(text, 0, i);
                escaped.Append(Written(text[i]));
            }
            else
            {
                escaped?.Append(text[i]);
            }
        }
        return escaped?.ToString() ?? text;
    }

    private static string Written(char symbol) => string.Create(CultureInfo.InvariantCulture, $"\\u{(int)symbol:X4}");

    // Controls, line and paragraph separators, and the marks, embeddings and isolates of bidirectional text.
    private static bool IsActive(char symbol) => char.IsControl(symbol)
        || symbol is '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static bool IsPlainNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value);

    // East Asian scripts and emoji take two cells.
    private static int Width(Rune rune) => rune.Value switch
    {
        < 0x300 => 1,
        _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) => 2,
        (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => 1,
    };
}
