using System.CommandLine;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary>One option of a job on the command line. Its text goes to the toolkit unread.</summary>
internal sealed class JobFlag(string name, Symbol symbol)
{
    public static JobFlag AddTo(Command command, OptionInfo info)
    {
        Symbol symbol;
        if (info.Kind is OptionKind.Argument or OptionKind.OptionalArgument)
        {
            var arity = info.Kind == OptionKind.Argument ? ArgumentArity.ExactlyOne : ArgumentArity.ZeroOrOne;
            var argument = new Argument<string>(info.ValueName!) { Arity = arity };
            command.Arguments.Add(argument);
            symbol = argument;
        }
        else
        {
            var option = OptionFor(info);
            command.Options.Add(option);
            symbol = option;
        }
        symbol.Description = info.Help(Shell.Spell);
        return new JobFlag(info.Name, symbol);
    }

    /// <summary>The request with this option, if it was typed.</summary>
    public Request SetIn(Request request, ParseResult parsed)
    {
        var tokens = parsed.GetResult(symbol)?.Tokens ?? [];
        bool isOn = symbol is Option<bool> toggle && parsed.GetValue(toggle);
        return tokens.Count > 0 || isOn ? request.With(name, tokens.Select(token => token.Value)) : request;
    }

    private static Option OptionFor(OptionInfo info)
    {
        string flag = Shell.Spell(new Remedy(info.Name));
        string[] aliases = info.Letter is { } letter ? [$"-{letter}"] : [];
        Option option = info.Kind switch
        {
            OptionKind.Switch => new Option<bool>(flag, aliases),
            OptionKind.Value => new Option<string>(flag, aliases),
            _ => new Option<string[]>(flag, aliases) { AllowMultipleArgumentsPerToken = info.Kind == OptionKind.Sequence },
        };
        option.HelpName = info.ValueName;
        return option;
    }
}
