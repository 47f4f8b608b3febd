using System.Text;
using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>
/// The one font of all charts. Widths are generous estimates, so that a layout does not depend on the installed fonts.
/// </summary>
internal static class Lettering
{
    public const string Fonts = "Helvetica, Arial, 'Liberation Sans', sans-serif";
    public const int Size = 12;
    public const int LineHeight = 15;

    public static double Width(string text) => Size * text.EnumerateRunes().Sum(Ems);

    /// <summary>The user's text on one line, escaped, and without its middle if too wide: names often differ at the end.</summary>
    public static string Fit(string text, double width)
    {
        text = SafeText.Escape(text.ReplaceLineEndings(" "));
        if (Width(text) <= width)
            return text;
        Rune[] letters = [.. text.EnumerateRunes()];
        int kept = 1;
        while (2 * kept + 2 < letters.Length && Width(Ends(kept + 1)) <= width)
            kept++;
        return Ends(kept);

        string Ends(int count) => $"{string.Concat(letters[..count])}…{string.Concat(letters[^count..])}";
    }

    private static double Ems(Rune letter) => letter.Value switch
    {
        ' ' or '.' or ',' or ':' or ';' or '(' or ')' or '-' or '/' or 'f' or 'i' or 'j' or 'l' or 'r' or 't' => 0.33,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or '…' => 1,
        (>= 'A' and <= 'Z') or '&' => 0.75,
        < 0x7F or '−' => 0.58,
        < 0x2E80 => 0.85,
        _ => 1.3,
    };
}
