using System.Globalization;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Worker;

/// <summary>How the caller's language writes a call with its keyword arguments.</summary>
internal sealed record Language(string JobPrefix, string Assignment, string True, string False, string ListStart, string ListEnd)
{
    private static readonly Language Python = new("goodfit.", "=", "True", "False", "[", "]");
    private static readonly Language R = new("gof_", " = ", "TRUE", "FALSE", "c(", ")");

    private static readonly HashSet<string> Switches =
    [
        .. Job.All.SelectMany(job => job.Options).Where(option => option.Kind == OptionKind.Switch).Select(option => option.Name),
    ];

    public static Language Parse(string? name) => name switch
    {
        null or "python" => Python,
        "r" => R,
        _ => throw Protocol.Refusal("language", "python or r"),
    };

    public static string Keyword(string option) => option.Replace('-', '_');

    /// <summary>A remedy as a keyword with its value, or as a call.</summary>
    public string Spell(Remedy remedy) => remedy switch
    {
        { Option: Job.RemedyOption, Value: { } words } => CallOf(words.Split(' ')[0], words.Split(' ').Skip(1).Select(Quote)),
        { Value: { } value } => Keyword(remedy.Option) + Assignment + Literal(value),
        _ when Switches.Contains(remedy.Option) => Keyword(remedy.Option) + Assignment + True,
        _ => Keyword(remedy.Option),
    };

    public string CallOf(string job, IEnumerable<string> arguments) => $"{JobPrefix}{job}({string.Join(", ", arguments)})";

    /// <summary>An option with its values written out.</summary>
    public string Argument(NamedVector option)
    {
        string OfTruth(bool? truth) => truth == true ? True : False;
        var literals = option.Values is bool?[] truths ? truths.Select(OfTruth) : option.Texts.Select(Literal);
        string listed = string.Join(", ", literals);
        return option.Name + Assignment + (option.Values.Length == 1 ? listed : ListStart + listed + ListEnd);
    }

    public static string Quote(string text) => $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    // 007 stays text: it is a column's name or a code, and no number to Python.
    private static string Literal(string text)
    {
        bool isNumber = double.TryParse(text, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number);
        bool isPlain = isNumber && number.ToString(CultureInfo.InvariantCulture).Equals(text, StringComparison.OrdinalIgnoreCase);
        return isPlain ? text : Quote(text);
    }
}
