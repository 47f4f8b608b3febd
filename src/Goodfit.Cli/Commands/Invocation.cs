using System.CommandLine;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary>One run of the tool.</summary>
/// <param name="Arguments">The command line as typed, without the program's name.</param>
/// <param name="Parsed">The same, parsed.</param>
/// <param name="Terminal">The standard streams.</param>
/// <param name="Cancellation">Set by Ctrl-C.</param>
internal sealed record Invocation(
    IReadOnlyList<string> Arguments, ParseResult Parsed, Terminal Terminal, CancellationToken Cancellation)
{
    /// <summary>Prints the findings, then writes their report if one was asked for.</summary>
    /// <param name="findings">What to show.</param>
    /// <param name="reportFiles">Null for no report.</param>
    /// <param name="needs">A sentence about what else it takes to run this command again.</param>
    public void Show(Findings findings, ReportFiles? reportFiles, string? needs)
    {
        findings.Write(Terminal.Output, Cancellation);
        reportFiles?.Write(Terminal, () =>
        {
            using var progress = new ProgressBar(Terminal);
            return findings.ToReport(Shell.CommandLine(Arguments), needs, progress, Cancellation);
        });
    }
}
