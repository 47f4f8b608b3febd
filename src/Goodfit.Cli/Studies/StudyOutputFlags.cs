using System.CommandLine;
using Goodfit.Cli.Commands;
using Goodfit.Toolkit.Output;
using Goodfit.Toolkit.Reports;

namespace Goodfit.Cli.Studies;

/// <summary>The options that shape a study's output, and leave its figures alone.</summary>
internal sealed class StudyOutputFlags
{
    public Flag Format { get; } = new("--format", "FORMAT", "text, json, csv, markdown or latex [default: text]");

    public Option<bool> Rank { get; } =
        new("--rank") { Description = "Rank the tests by their average deviation from the best power" };

    public ReportFlags Report { get; } = new();

    /// <summary>
    /// Checks the options now, and returns what prints a result later, given the seed and the version that made it.
    /// </summary>
    /// <param name="invocation">The run.</param>
    /// <param name="input">The study's file or folder, if it has one.</param>
    public Action<long, string, StudyResult> Bind(Invocation invocation, string? input)
    {
        var parsed = invocation.Parsed;
        var format = Format.Choice(parsed, Enum.GetValues<OutputFormat>()) ?? OutputFormat.Text;
        var reportFiles = Report.Read(parsed, input);
        return (seed, version, result) =>
        {
            var findings = new StudyFindings(parsed.CommandResult.Command.Name, seed, result, parsed.GetValue(Rank));
            findings.Write(format, invocation.Terminal.Output);
            reportFiles?.Write(invocation.Terminal, () => StudyReport.Create(findings, invocation, input, version));
        };
    }
}
