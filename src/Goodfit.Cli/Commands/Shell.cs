using System.Buffers;
using System.Text;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary>Options and commands as they are typed.</summary>
internal static class Shell
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(" ()<>|&;'*?#");

    public static string Flag(string option) => (option.Length == 1 ? "-" : "--") + option;

    /// <summary>A remedy as a flag with its value, or as a command.</summary>
    public static string Spell(Remedy remedy) => remedy switch
    {
        { Value: null } => Flag(remedy.Option),
        { Option: Job.RemedyOption } => $"goodfit {remedy.Value}",
        { Option: "family" } => $"-f {QuoteValue(remedy.Value)}",
        _ => $"{Flag(remedy.Option)} {QuoteValue(remedy.Value)}",
    };

    /// <summary>The whole command for a POSIX shell.</summary>
    public static string CommandLine(IEnumerable<string> arguments) => string.Join(' ', ["goodfit", .. arguments.Select(Quote)]);

    /// <summary>One word for a POSIX shell. Characters that a page cannot show go as bytes, within $'...'.</summary>
    public static string Quote(string word)
    {
        if (word is [not '=', ..] && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-+=.,/:@%".Contains(letter)))
            return word;
        return UserText.Escape(word) == word
            ? $"'{word.Replace("'", @"'\''")}'"
            : $"$'{string.Concat(Encoding.UTF8.GetBytes(word).Select(SpellByte))}'";
    }

    // cmd.exe knows only double quotes. A column's name may hold what a POSIX shell would expand even within them.
    private static string QuoteValue(string value)
    {
        if (value.AsSpan().ContainsAny("\"$`\\!"))
            return Quote(value);
        return value.AsSpan().ContainsAny(NeedQuotes) ? $"\"{value}\"" : value;
    }

    private static string SpellByte(byte code) => char.IsAsciiLetterOrDigit((char)code) ? $"{(char)code}" : $"\\x{code:x2}";
}
