using System.Globalization;
using System.Runtime.CompilerServices;

namespace Goodfit.Toolkit.Input;

/// <summary>Reads a number as people and programs write it, in any locale.</summary>
internal static class NumberText
{
    // The largest double has 309 digits when written out.
    private const int Longest = 500;
    private const int ExactDigits = 15;
    private const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static readonly string[] CurrencyWords =
        ["US$", "R$", "A$", "C$", "USD", "EUR", "GBP", "CHF", "JPY", "kr.", "kr", "zł", "Kč"];

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>Classifies a cell's text. A number is rounded correctly.</summary>
    public static Cell Parse(ReadOnlySpan<char> text)
    {
        // Nearly every cell is digits around at most one mark.
        bool negative = text is ['-', ..];
        var body = negative ? text[1..] : text;
        long digits = 0;
        int mark = -1;
        for (int i = 0; i < body.Length; i++)
        {
            if (char.IsAsciiDigit(body[i]))
                digits = unchecked((10 * digits) + (body[i] - '0'));
            else if (mark < 0 && body[i] is '.' or ',')
                mark = i;
            else
                return ParseDecorated(text);
        }

        int count = mark < 0 ? body.Length : body.Length - 1;
        double value;
        if (count is > 0 and <= ExactDigits && mark != body.Length - 1)
            value = digits / PowersOfTen[mark < 0 ? 0 : count - mark]; // Both are exact, so there is one rounding.
        else if (count is > ExactDigits and < 300 && mark >= 0 && body[mark] == '.')
            value = double.Parse(body, Styles, CultureInfo.InvariantCulture);
        else
            return ParseDecorated(text);
        return new Cell(KindOf(body, mark, hasExponent: false), negative ? -value : value);
    }

    // Laboratories flag a non-detect with U, and R prints a survivor's time with a plus.
    public static Bound TakeBound(ref ReadOnlySpan<char> text)
    {
        var (bound, before, after) = text switch
        {
            ['N', 'D', '<', ..] => (Bound.Below, 3, 0),
            ['N', 'D', ' ', '<', ..] => (Bound.Below, 4, 0),
            ['N', 'D', ' ', '(', '<', .., ')'] => (Bound.Below, 5, 1),
            ['<', '=', ..] => (Bound.Below, 2, 0),
            ['>', '=', ..] => (Bound.Above, 2, 0),
            ['<' or '≤', ..] => (Bound.Below, 1, 0),
            ['>' or '≥', ..] => (Bound.Above, 1, 0),
            [.., ' ', 'U', 'J'] => (Bound.Below, 0, 2),
            [.., 'U'] => (Bound.Below, 0, 1),
            [.., '+'] => (Bound.Above, 0, 1),
            _ => (Bound.Exact, 0, 0),
        };
        text = text[before..^after].Trim();
        return bound;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CellKind KindOf(ReadOnlySpan<char> body, int mark, bool hasExponent)
    {
        if (mark < 0)
            return CellKind.Plain;
        bool doubtful = mark is >= 1 and <= 3 && body.Length == mark + 4 && body[0] != '0' && !hasExponent;
        if (body[mark] == '.')
            return doubtful ? CellKind.DoubtfulPoint : CellKind.Point;
        return doubtful ? CellKind.DoubtfulComma : CellKind.Comma;
    }

    private static Cell ParseDecorated(ReadOnlySpan<char> text)
    {
        text = CellText.Trim(text);
        if (text.Length > Longest)
            return Cell.Text;
        Span<char> plain = stackalloc char[text.Length];
        for (int i = 0; i < text.Length; i++)
            plain[i] = Simplify(text[i]);
        if (text is ['#', ..] || !plain.ContainsAnyInRange('0', '9'))
            return ParseWord(text, plain);

        ReadOnlySpan<char> number = plain;
        var bound = TakeBound(ref number);
        var cell = ParseSigned(number);
        return cell.IsNumber ? cell with { Bound = bound } : cell;
    }

    private static Cell ParseWord(ReadOnlySpan<char> text, ReadOnlySpan<char> plain)
    {
        if (CellText.IsMissingNumber(text))
            return Cell.Missing;
        if (CellText.IsNonDetect(text))
            return Cell.Undetected;
        return IsInfinity(plain) ? new Cell(CellKind.Infinite) : Cell.Text;
    }

    private static Cell ParseSigned(ReadOnlySpan<char> text)
    {
        char unit = TakeUnit(ref text);
        bool isBracketed = text is ['(', .., ')'];
        bool isNegative = isBracketed || text is ['-', ..];
        if (isBracketed)
            text = text[1..^1];
        else if (text is ['-' or '+', ..])
            text = text[1..];
        if (unit == '\0')
            unit = TakeUnit(ref text);

        // Brackets mean a loss only around money: elsewhere they mark a doubtful reading or a standard error.
        if (isBracketed && unit is '\0' or '%')
            return Cell.Text;
        var cell = ParseUnsigned(text);
        if (!cell.IsNumber)
            return cell;
        return cell with { Value = isNegative ? -cell.Value : cell.Value, Unit = unit };
    }

    private static Cell ParseUnsigned(ReadOnlySpan<char> body)
    {
        int exponent = body.Contains('e') ? body.IndexOf('e') : body.Length;
        var mantissa = body[..exponent];
        int mark = mantissa.LastIndexOfAny('.', ',');
        if (mark >= 0 && mantissa.IndexOf(mantissa[mark]) < mark)
            mark = -1;
        var whole = mark < 0 ? mantissa : mantissa[..mark];
        int separator = whole.IndexOfAnyExceptInRange('0', '9');
        bool trailingComma = mark == mantissa.Length - 1 && mantissa is [.., ','];
        if (trailingComma || (separator >= 0 && !IsGrouped(whole, whole[separator])))
            return Cell.Text;

        Span<char> invariant = stackalloc char[body.Length];
        int length = 0;
        for (int i = 0; i < body.Length; i++)
        {
            if (i >= whole.Length || char.IsAsciiDigit(body[i]))
                invariant[length++] = i == mark ? '.' : body[i];
        }
        if (!double.TryParse(invariant[..length], Styles, CultureInfo.InvariantCulture, out double value))
            return Cell.Text;
        char thousands = separator < 0 ? '\0' : whole[separator];
        var kind = thousands switch
        {
            ',' => CellKind.Point,
            '.' => CellKind.Comma,
            _ => KindOf(body, mark, hasExponent: exponent < body.Length),
        };
        return double.IsFinite(value) ? new Cell(kind, value, IsGrouped: separator >= 0) : new Cell(CellKind.Infinite);
    }

    // Groups of three, or India's 12,34,567.
    private static bool IsGrouped(ReadOnlySpan<char> whole, char separator)
    {
        int first = whole.IndexOf(separator);
        if (separator is not ('.' or ',' or ' ' or '\'') || first is < 1 or > 3 || whole[0] == '0')
            return false;
        int size = separator == ',' && first < 3 && whole.Length > first + 3 && whole[first + 3] == ',' ? 2 : 3;
        for (var rest = whole[(first + 1)..]; ; rest = rest[(size + 1)..])
        {
            int end = rest.IndexOfAnyExceptInRange('0', '9');
            if (end < 0)
                return rest.Length == 3;
            if (end != size || rest[end] != separator)
                return false;
        }
    }

    private static char TakeUnit(ref ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || (char.IsAsciiDigit(text[0]) && char.IsAsciiDigit(text[^1])))
            return '\0';
        for (int i = 0; i < CurrencyWords.Length; i++)
        {
            // A word needs a space beside it, or the code EUR12 would be money. Each gets a private-use character.
            string word = CurrencyWords[i];
            bool leads = text.StartsWith(word, StringComparison.OrdinalIgnoreCase)
                && (word[^1] == '$' || text[word.Length..] is [' ', ..]);
            if (leads || (text.EndsWith(word, StringComparison.OrdinalIgnoreCase) && text[..^word.Length] is [.., ' ']))
            {
                text = (leads ? text[word.Length..] : text[..^word.Length]).Trim();
                return (char)('\uE000' + i);
            }
        }
        bool first = IsUnit(text[0]);
        if (!first && !IsUnit(text[^1]))
            return '\0';
        char unit = first ? text[0] : text[^1];
        text = (first ? text[1..] : text[..^1]).Trim();
        return unit;
    }

    private static bool IsUnit(char letter) => letter == '%' || char.GetUnicodeCategory(letter) == UnicodeCategory.CurrencySymbol;

    private static bool IsInfinity(ReadOnlySpan<char> text)
    {
        var word = text.TrimStart("+-");
        return word is "∞" || word.Equals("inf", StringComparison.OrdinalIgnoreCase)
            || word.Equals("infinity", StringComparison.OrdinalIgnoreCase);
    }

    private static char Simplify(char letter) => letter switch
    {
        'E' => 'e',
        '\u2212' or '\u2013' or '\u2010' or '\u2011' => '-',
        '\u00A0' or '\u202F' or '\u2009' => ' ',
        '\u2019' => '\'',
        >= '\uFF01' and <= '\uFF5E' => (char)(letter - '\uFF01' + '!'), // The full-width forms of East Asian keyboards.
        _ => letter,
    };
}
