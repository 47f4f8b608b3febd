using System.CommandLine;
using System.CommandLine.Parsing;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary>Turns a command line that does not parse into one message.</summary>
internal static class Usage
{
    /// <exception cref="InvalidInputException">The command line is not a whole command.</exception>
    public static void Check(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command is not ToolCommand)
            throw new InvalidInputException(NoCommand(parsed));
        if (Problem(parsed) is { } problem)
            throw new InvalidInputException($"{problem} See 'goodfit {command.Name} --help'.");
    }

    private static string NoCommand(ParseResult parsed)
    {
        var root = parsed.CommandResult.Command;
        var commands = root.Subcommands.Select(command => command.Name).ToList();
        string advice = $"Start with a command: {string.Join(", ", commands[..^1])} or {commands[^1]}.";
        if (parsed.UnmatchedTokens is not [var word, ..])
            return advice;
        if (LooksLikeOption(word))
            return $"{UnknownOption(word, root)} {advice}";

        // This refuses an unknown name, and suggests the nearest.
        Job.Parse(word);
        return advice;
    }

    private static string? Problem(ParseResult parsed)
    {
        var result = parsed.CommandResult;

        // The parser takes an unknown option for an argument, if one is still wanted.
        var beforeDoubleDash = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value);
        var loose = result.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens).Select(token => token.Value);
        if (loose.Intersect(beforeDoubleDash).Concat(parsed.UnmatchedTokens).FirstOrDefault(LooksLikeOption) is { } unknown)
            return UnknownOption(unknown, result.Command);
        if (parsed.UnmatchedTokens is [var extra, ..])
        {
            return $"Did not expect '{UserText.Shorten(extra)}'. Repeat an option to give it several values, "
                + "and put double quotes round a value that has spaces.";
        }

        return parsed.Errors is not [var error, ..] ? null : error.SymbolResult switch
        {
            OptionResult { Tokens.Count: > 1, Option: var option } => $"{option.Name} is given more than once.",
            OptionResult { Tokens: [], Option: var option } => $"{option.Name} needs a value: {option.Name} {option.HelpName}.",
            OptionResult { Tokens: [var token], Option: var option } =>
                $"{option.Name} cannot take '{UserText.Shorten(token.Value)}'.",
            ArgumentResult { Tokens: [], Argument: var argument } => $"{result.Command.Name} needs a {argument.Name}.",
            _ => error.Message,
        };
    }

    private static bool LooksLikeOption(string word) => word is ['-', '-', _, ..] or ['-', >= 'A' and <= 'z', ..];

    private static string UnknownOption(string word, Command command)
    {
        string typed = word.Split('=')[0];
        var known = command.Options.Select(option => option.Name).Append("--help").Where(name => name is ['-', '-', ..]);
        string guess = UserText.Nearest(typed.TrimStart('-'), known.Select(name => name[2..])) is { } nearest
            ? $" Did you mean '--{nearest}'?"
            : "";
        return $"{command.Name} has no option '{UserText.Shorten(typed)}'.{guess}";
    }
}
