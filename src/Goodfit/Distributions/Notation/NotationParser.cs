using System.Globalization;

namespace Goodfit;

/// <summary>
/// Reads the notation. Names ignore case, and spaces may stand between any two tokens.
/// <code>
/// value = number | "[" value {"," value} "]" | call | number "*" call {"+" number "*" call}
/// call  = name ["(" [[name "="] value {"," [name "="] value}] ")"]
/// </code>
/// </summary>
internal sealed class NotationParser
{
    public const int DeepestNesting = 32;
    public const int LongestText = 100_000;

    private readonly string text;
    private int position;

    private NotationParser(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (text.Length > LongestText)
        {
            throw new InvalidInputException(
                $"The notation is longer than the limit of {Text.Count(LongestText, "character")}. Shorten it.");
        }
        this.text = text;
    }

    public static Notation Parse(string text)
    {
        var parser = new NotationParser(text);
        var value = parser.Value(0);
        parser.ExpectEnd();
        return value;
    }

    /// <summary>One name with any arguments.</summary>
    public static Notation.Call ParseCall(string text)
    {
        var parser = new NotationParser(text);
        var call = parser.Call(0);
        parser.ExpectEnd();
        return call;
    }

    /// <summary>Splits <c>a,b(x=1,y=2)</c> at the commas outside brackets.</summary>
    public static IReadOnlyList<string> SplitList(string text)
    {
        var items = new List<string>();
        for (int i = 0, start = 0, depth = 0; i <= text.Length; i++)
        {
            if (i == text.Length || (text[i] == ',' && depth <= 0))
            {
                items.Add(text[start..i].Trim());
                start = i + 1;
            }
            else if (text[i] is '(' or '[')
            {
                depth++;
            }
            else if (text[i] is ')' or ']')
            {
                depth--;
            }
        }
        return items.FindAll(item => item.Length > 0);
    }

    private Notation Value(int depth)
    {
        if (depth > DeepestNesting)
        {
            throw new InvalidInputException(
                $"The notation is nested deeper than the limit of {DeepestNesting} levels. Flatten it.");
        }
        if (Accept('['))
        {
            var items = new List<Notation>();
            do
                items.Add(Value(depth + 1));
            while (Accept(','));
            Expect(']', "',' or ']'");
            return new Notation.Bracketed(items);
        }
        if (char.IsAsciiLetter(Peek()))
        {
            int start = position;
            if (Name() is "inf" or "infinity")
                return new Notation.Number(double.PositiveInfinity);
            position = start;
            return Call(depth);
        }

        double number = Number();
        if (!Accept('*'))
            return new Notation.Number(number);
        List<(double, Notation.Call)> terms = [(number, Call(depth))];
        while (Accept('+'))
        {
            double weight = Number();
            Expect('*', "'*' after the weight");
            terms.Add((weight, Call(depth)));
        }
        return new Notation.Mixture(terms);
    }

    private Notation.Call Call(int depth)
    {
        if (!char.IsAsciiLetter(Peek()))
            throw Error("a name");
        string name = Name();
        var arguments = new List<(string?, Notation)>();
        if (Accept('(') && !Accept(')'))
        {
            do
                arguments.Add((ArgumentName(), Value(depth + 1)));
            while (Accept(','));
            Expect(')', "',' or ')'");
        }
        return new Notation.Call(name, arguments);
    }

    private string? ArgumentName()
    {
        int start = position;
        string? name = char.IsAsciiLetter(Peek()) ? Name() : null;
        if (name is not null && Accept('='))
            return name;
        position = start;
        return null;
    }

    private string Name()
    {
        int start = position;
        while (position < text.Length && (char.IsAsciiLetterOrDigit(text[position]) || text[position] is '-' or '_'))
            position++;
        return text[start..position].ToLowerInvariant();
    }

    private double Number()
    {
        double sign = Accept('-') || Accept('\u2212') ? -1 : 1;
        if (sign > 0)
            Accept('+');
        bool isWord = char.IsAsciiLetter(Peek());
        int start = position;
        if (isWord && Name() is "inf" or "infinity")
            return sign * double.PositiveInfinity;

        position = start;
        while (position < text.Length && (char.IsAsciiDigit(text[position]) || text[position] is '.' or 'e' or 'E'
            || (text[position] is '+' or '-' && position > start && text[position - 1] is 'e' or 'E')))
        {
            position++;
        }
        if (double.TryParse(text.AsSpan(start..position), NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            return sign * value;
        position = start;
        throw Error("a number");
    }

    private char Peek()
    {
        while (position < text.Length && char.IsWhiteSpace(text[position]))
            position++;
        return position < text.Length ? text[position] : '\0';
    }

    private bool Accept(char symbol)
    {
        bool found = Peek() == symbol;
        position += found ? 1 : 0;
        return found;
    }

    private void Expect(char symbol, string description)
    {
        if (!Accept(symbol))
            throw Error(description);
    }

    private void ExpectEnd()
    {
        Peek();
        if (position < text.Length)
            throw Error("nothing more");
    }

    private InvalidInputException Error(string expected) => new(
        $"Cannot read '{Names.Shorten(text)}': expected {expected} "
        + $"{(position < text.Length ? $"at character {position + 1}" : "at the end")}. "
        + "The notation looks like normal(0,1), pareto(minimum=1) or 0.7*normal(3,2)+0.3*normal(-3,1).");
}
