using System.Buffers;
using System.Text;

namespace Goodfit.Toolkit;

/// <summary>Options and requests as they are typed for the <c>goodfit</c> command.</summary>
public static class Shell
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(" ()<>|&;'*?#");

    /// <summary>A remedy as a flag with its value, or as a command: the tool's <see cref="Runner.Spelling"/>.</summary>
    public static string Spell(Remedy remedy)
    {
        ArgumentNullException.ThrowIfNull(remedy);
        return remedy switch
        {
            { Value: null } => Flag(remedy.Option),
            { Option: Job.RemedyOption } => $"goodfit {remedy.Value}",
            { Option: "family" } => $"-f {QuoteValue(remedy.Value)}",
            _ => $"{Flag(remedy.Option)} {QuoteValue(remedy.Value)}",
        };
    }

    /// <summary>The command with these arguments, quoted for a POSIX shell.</summary>
    public static string CommandLine(IEnumerable<string> arguments) => string.Join(' ', ["goodfit", .. arguments.Select(Quote)]);

    /// <summary>The command that makes this request, quoted for a POSIX shell.</summary>
    /// <param name="request">A request whose options were all given by name.</param>
    /// <param name="file">The path of its data or its study file, if it has one.</param>
    /// <exception cref="InvalidInputException">It holds families or options as objects, or an option is unknown.</exception>
    public static string CommandLine(Request request, string? file = null)
    {
        ArgumentNullException.ThrowIfNull(request);
        if (request.Families is not null || request.Options is not null)
            throw new InvalidInputException("A command line cannot hold objects. Give the families and options by name.");

        List<string> arguments = [request.Job.Name];
        if (file is not null)
            arguments.Add(file.StartsWith('-') ? $"./{file}" : file);
        var given = request.Given.ToDictionary(each => request.Job.OptionNamed(each.Key), each => each.Value);
        foreach (var option in request.Job.Options.Where(given.ContainsKey))
            arguments.AddRange(Arguments(option, given[option]));
        return CommandLine(arguments);
    }

    /// <summary>One word for a POSIX shell. Characters that a page cannot show go as bytes, within $'...'.</summary>
    internal static string Quote(string word)
    {
        if (word is [not '=', ..] && word.All(letter => char.IsAsciiLetterOrDigit(letter) || "_-+=.,/:@%".Contains(letter)))
            return word;
        return UserText.Escape(word) == word
            ? $"'{word.Replace("'", @"'\''")}'"
            : $"$'{string.Concat(Encoding.UTF8.GetBytes(word).Select(SpellByte))}'";
    }

    private static string Flag(string option) => (option.Length == 1 ? "-" : "--") + option;

    private static IEnumerable<string> Arguments(OptionInfo option, string[] values)
    {
        if (option.Kind is OptionKind.Argument or OptionKind.OptionalArgument)
            return values;
        string flag = Flag(option.Name);
        return values.Length == 0 ? [flag] : values.SelectMany(value => WithValue(flag, value));
    }

    // A value that starts with a dash would be taken for a flag if it stood alone.
    private static string[] WithValue(string flag, string value) => value.StartsWith('-') ? [$"{flag}={value}"] : [flag, value];

    // cmd.exe knows only double quotes. A column's name may hold what a POSIX shell would expand even within them.
    private static string QuoteValue(string value)
    {
        if (value.AsSpan().ContainsAny("\"$`\\!"))
            return Quote(value);
        return value.AsSpan().ContainsAny(NeedQuotes) ? $"\"{value}\"" : value;
    }

    private static string SpellByte(byte code) => char.IsAsciiLetterOrDigit((char)code) ? $"{(char)code}" : $"\\x{code:x2}";
}
