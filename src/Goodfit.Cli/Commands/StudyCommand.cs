using System.CommandLine;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary><c>power</c> or <c>critical</c>: a study from flags or a file, run in memory or into a folder.</summary>
internal sealed class StudyCommand : ToolCommand
{
    private readonly Argument<string> file = new("STUDY")
    {
        Description = "A study file in TOML. Options override what it says",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> folder = new("--out")
    {
        HelpName = "DIR",
        Description = "Keep finished work in this folder, and do only what it lacks",
    };

    private readonly ReportFlags reportFlags = new();

    public StudyCommand(Job job, bool hasReport, params string[] examples)
        : base(job, examples)
    {
        Arguments.Add(file);
        InsertBefore("--shard", folder);
        if (hasReport)
            Array.ForEach(reportFlags.Options, Options.Add);
    }

    public override ExitCode Run(Invocation invocation)
    {
        var parsed = invocation.Parsed;
        string? path = parsed.GetValue(file);
        var store = parsed.GetValue(folder) is { } output ? new StudyFolder(output) : null;
        var reportFiles = reportFlags.Read(parsed, path, store);
        if (reportFiles is not null && (parsed.GetValue<string>("--shard") is not null || parsed.GetValue<bool>("--prepare")))
        {
            throw new InvalidInputException(
                "--shard and --prepare give no results to draw. Give --report and --plots to 'goodfit merge'.");
        }

        var findings = path is null
            ? Find(invocation, source: null, store)
            : InputFile.ReadStudy(path, source => Find(invocation, source, store));
        invocation.Show(findings, reportFiles, path is null ? null : Needs(path));
        return ExitCode.Done;
    }

    /// <summary>What a report says of a study's file or folder.</summary>
    public static string Needs(string path) => $"It reads the study from {path}, so keep that too.";
}
