using System.CommandLine;
using System.Runtime.ExceptionServices;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Commands;

/// <summary><c>compare</c>, <c>test</c> or <c>fit</c>: a job on the data in a file.</summary>
internal sealed class AnalysisCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "CSV, TSV, plain numbers, xlsx, xls or Parquet; text may be gzipped; - is standard input",
    };

    private readonly Option<bool> failOnReject = new("--fail-on-reject");
    private readonly ReportFlags reportFlags = new();

    /// <param name="job">What it does.</param>
    /// <param name="failsWhen">What <c>--fail-on-reject</c> looks for; null if the job tests nothing.</param>
    /// <param name="examples">Whole command lines for the help.</param>
    public AnalysisCommand(Job job, string? failsWhen, params string[] examples)
        : base(job, examples)
    {
        Arguments.Add(file);
        InsertBefore("--column", reportFlags.Options);
        if (failsWhen is not null)
        {
            failOnReject.Description = $"Exit with 1 when {failsWhen}";
            InsertBefore("--estimator", failOnReject);
        }
    }

    public override ExitCode Run(Invocation invocation)
    {
        var (parsed, terminal) = (invocation.Parsed, invocation.Terminal);
        string path = parsed.GetRequiredValue(file);
        var reportFiles = reportFlags.Read(parsed, path);
        var findings = InputFile.ReadData(path, terminal.OpenInput, source => Find(invocation, source), invocation.Cancellation);
        invocation.Show(findings, reportFiles, needs: path == "-" ? "Give it the same data on standard input." : null);
        if (findings.Defect is { } defect)
            ExceptionDispatchInfo.Throw(defect);
        return parsed.GetValue(failOnReject) && !findings.Passed ? ExitCode.Rejected : ExitCode.Done;
    }
}
