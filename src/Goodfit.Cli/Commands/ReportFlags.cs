using System.CommandLine;
using Goodfit.Cli.Commands;

namespace Goodfit.Toolkit.Reports;

/// <summary><c>--report</c> and <c>--plots</c>.</summary>
internal sealed class ReportFlags
{
    private readonly Flag page = new("--report", "FILE.html", "Also write a report with plots");
    private readonly Flag folder = new("--plots", "DIR", "Also save the report's figures as SVG files in this folder");

    public void AddTo(Command command)
    {
        command.Options.Add(page);
        command.Options.Add(folder);
    }

    public bool IsWanted(ParseResult parsed) => (page.Typed(parsed) ?? folder.Typed(parsed)) is not null;

    /// <summary>Where to write; null when neither option was given. Call it before the long work.</summary>
    /// <exception cref="InvalidInputException">A path cannot be written, or leads to <paramref name="input"/>.</exception>
    public ReportFiles? Read(ParseResult parsed, string? input) =>
        IsWanted(parsed) ? new ReportFiles(page.Typed(parsed), folder.Typed(parsed), input) : null;
}
