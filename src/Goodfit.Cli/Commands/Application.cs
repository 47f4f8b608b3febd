using System.CommandLine;
using System.CommandLine.Help;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary>Finds the command, runs it, and turns every failure into one message and an exit code.</summary>
internal static class Application
{
    private const string Purpose = "Does my data follow this distribution, and if not, which one?";
    private const int HelpWidth = 100;

    public static ExitCode Run(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        try
        {
            var code = Dispatch(arguments, terminal, cancellation);
            terminal.Output.Flush();
            return code;
        }
        catch (Exception) when (cancellation.IsCancellationRequested)
        {
            terminal.Tell("Interrupted.");
            return ExitCode.Interrupted;
        }
        catch (InvalidInputException refusal)
        {
            terminal.Tell($"error: {refusal.Message}");
            return ExitCode.BadInput;
        }
        catch (Exception failure)
        {
            terminal.Tell(Failure.Describe(failure));
            return ExitCode.InternalError;
        }
    }

    private static ExitCode Dispatch(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        var help = new HelpOption("--help", "-h")
        {
            Description = "Show this help",
            Action = new HelpAction { MaxWidth = HelpWidth },
        };
        var version = new Option<bool>("--version") { Description = "Show the version" };
        var root = new Command("goodfit", Purpose) { help, version };
        var commands = CommandList.Create();
        foreach (var each in commands)
            root.Subcommands.Add(each);

        // Without response files, a column or file may be called @name.
        string[] words = arguments is [] or ["help", ..] ? [.. arguments.Skip(1), "--help"] : [.. arguments];
        var parsed = root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var command = parsed.CommandResult.Command as ToolCommand;
        if (parsed.Action is HelpAction && (command is not null || parsed.UnmatchedTokens.Count == 0))
        {
            parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Output });
            WriteExamples(command?.Examples ?? commands.Select(each => each.Examples[0]), terminal);
            return ExitCode.Done;
        }
        if (parsed.GetResult(version) is { Implicit: false })
        {
            terminal.Output.WriteLine(Runner.Version);
            return ExitCode.Done;
        }

        Usage.Check(parsed);
        return command!.Run(new Invocation(arguments, parsed, terminal, cancellation));
    }

    private static void WriteExamples(IEnumerable<string> examples, Terminal terminal)
    {
        terminal.Output.WriteLine("Examples:");
        foreach (string example in examples)
            terminal.Output.WriteLine($"  {example}");
    }
}
