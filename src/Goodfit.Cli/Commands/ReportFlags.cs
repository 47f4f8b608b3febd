using System.CommandLine;

namespace Goodfit.Cli.Commands;

/// <summary><c>--report</c> and <c>--plots</c>.</summary>
internal sealed class ReportFlags
{
    private readonly Option<string> page = new("--report")
    {
        HelpName = "FILE.html",
        Description = "Also write a report with plots",
    };

    private readonly Option<string> folder = new("--plots")
    {
        HelpName = "DIR",
        Description = "Also save the report's figures as SVG files in this folder",
    };

    public Option[] Options => [page, folder];

    /// <summary>Where to write; null when neither option was given. Call it before the long work.</summary>
    /// <exception cref="InvalidInputException">A path cannot be written, or leads to <paramref name="input"/>.</exception>
    public ReportFiles? Read(ParseResult parsed, string? input, StudyFolder? study = null)
    {
        var (pagePath, folderPath) = (parsed.GetValue(page), parsed.GetValue(folder));
        return pagePath is null && folderPath is null ? null : new ReportFiles(pagePath, folderPath, input, study);
    }
}
