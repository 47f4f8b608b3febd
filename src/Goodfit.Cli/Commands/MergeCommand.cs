using System.CommandLine;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

internal sealed class MergeCommand : ToolCommand
{
    private readonly Argument<string> folder = new("DIR") { Description = "The folder that power or critical wrote with --out" };
    private readonly ReportFlags reportFlags = new();

    public MergeCommand(params string[] examples)
        : base(Job.Merge, examples)
    {
        Arguments.Add(folder);
        Array.ForEach(reportFlags.Options, Options.Add);
    }

    public override ExitCode Run(Invocation invocation)
    {
        string path = invocation.Parsed.GetRequiredValue(folder);
        var store = new StudyFolder(path);
        var reportFiles = reportFlags.Read(invocation.Parsed, path, store);
        invocation.Show(Find(invocation, store: store), reportFiles, StudyCommand.Needs(path));
        return ExitCode.Done;
    }
}
