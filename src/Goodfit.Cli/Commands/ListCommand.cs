using System.CommandLine;
using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Commands;

internal sealed class ListCommand : ToolCommand
{
    private static readonly string[] Kinds = ["families", "laws", "tests"];

    private readonly Argument<string> kind = new("KIND")
    {
        Description = "families, laws or tests [default: all three]",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly SharedFlags flags = new();

    public ListCommand()
        : base("list", "Show the families, laws and tests", "goodfit list families", "goodfit list tests --format json")
    {
        Arguments.Add(kind);
        Options.Add(flags.Format);
    }

    public override ExitCode Run(Invocation invocation)
    {
        string? typed = invocation.Parsed.GetValue(kind)?.ToLowerInvariant();
        if (typed is not null && !Kinds.Contains(typed))
            throw new InvalidInputException(Names.Unknown("list", typed, Kinds));

        var catalogue = new CatalogueOutput(typed is null or "families", typed is null or "laws", typed is null or "tests");
        catalogue.Write(flags.ReadFormat(invocation.Parsed), invocation.Terminal.Output);
        return ExitCode.Done;
    }
}
