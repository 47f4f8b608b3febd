using System.CommandLine;
using Goodfit.Toolkit.Input;
using Goodfit.Toolkit.Output;
using Goodfit.Toolkit.Reports;

namespace Goodfit.Cli.Commands;

/// <summary>
/// What <c>compare</c>, <c>test</c> and <c>fit</c> share: read a file, analyse each column and group, write the results.
/// </summary>
internal abstract class AnalysisCommand : ToolCommand
{
    private readonly InputFlags input = new();
    private readonly ReportFlags reportFlags = new();

    private readonly Option<bool> details = new("--details")
    {
        Description = $"Show every column and group in full, even above {FindingsOverview.MostInFull} of them",
    };

    protected AnalysisCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
    }

    protected SharedFlags Flags { get; } = new();

    protected Option<bool> FailOnReject { get; } = new("--fail-on-reject") { Description = "Exit with 1 when a fit is rejected" };

    public sealed override ExitCode Run(Invocation invocation)
    {
        var (parsed, terminal) = (invocation.Parsed, invocation.Terminal);

        // Everything that the user typed is checked before a long read or simulation starts.
        var families = ReadFamilies(parsed);
        var options = Flags.ReadOptions(parsed, families);
        var analyser = new Analyser(options);
        var format = Flags.ReadFormat(parsed);
        var (path, inputOptions) = input.Bind(parsed);
        var reportFiles = reportFlags.Read(parsed, path);
        if (options.Alpha > 0.5)
        {
            string share = Text.Percent(options.Alpha);
            terminal.Tell($"warning: --alpha {Text.Exact(options.Alpha)} rejects a right family {share} of the time. "
                + $"For {share} confidence, give --alpha {Text.Rounded(1 - options.Alpha, 6)}.");
        }

        var table = DataFile.Read(path, terminal.OpenInput, inputOptions, invocation.Cancellation);
        foreach (string note in table.Notes)
            terminal.Tell($"note: {note}");
        var analyses = AnalyseEach(Samples(table, together: families[0].IsMultivariate), analyser, families, invocation);
        var findings = new Findings(Name, path, inputOptions.By, families, options, analyses, table.Notes);
        ReportSkipped(findings, terminal);

        findings.Write(format, parsed.GetValue(details), terminal.Output);
        reportFiles?.Write(terminal, () => FindingsReport.Create(findings, invocation));
        return parsed.GetValue(FailOnReject) && analyses.Exists(analysis => analysis.Rejected)
            ? ExitCode.Rejected
            : ExitCode.Done;
    }

    /// <summary>Adds the command's own options, then those that every analysis has.</summary>
    protected void AddOptions(params Option[] own)
    {
        Option[] shared =
            [Flags.Estimator, Flags.Resolution, Flags.Alpha, Flags.Replicates, Flags.Seed, Flags.Threads, Flags.Format];
        foreach (var option in own.Concat(shared).Append(details))
            Options.Add(option);
        reportFlags.AddTo(this);
        input.AddTo(this);
    }

    /// <summary>At least one family. They are all univariate or all multivariate.</summary>
    protected virtual IReadOnlyList<Family> ReadFamilies(ParseResult parsed) =>
        Flags.Family.Typed(parsed) is { } typed && NotationParser.SplitList(typed).Skip(1).Any()
            ? throw new InvalidInputException($"{Name} takes one family. For several, use 'goodfit compare' with --families.")
            : [Flags.ReadFamily(parsed)];

    /// <summary>The sample with its result filled in.</summary>
    protected abstract Analysis Analyse(
        Analysis sample, Analyser analyser, IReadOnlyList<Family> families, IProgress<double> progress,
        CancellationToken cancellation);

    private static List<Analysis> Samples(NumericTable table, bool together)
    {
        var sets = together ? [table.Columns] : table.Columns.Select(IReadOnlyList<NumericColumn> (column) => [column]);
        return
        [
            .. from columns in sets
               let names = columns.Select(column => column.Name).ToList()
               from rows in table.Groups
               select new Analysis(rows.Name, DataSample.From([.. columns.Select(column => column.ValuesOf(rows))], names)),
        ];
    }

    private List<Analysis> AnalyseEach(
        List<Analysis> samples, Analyser analyser, IReadOnlyList<Family> families, Invocation invocation)
    {
        using var progress = new ProgressBar(invocation.Terminal);
        var analyses = new List<Analysis>();
        foreach (var sample in samples)
        {
            invocation.Cancellation.ThrowIfCancellationRequested();
            progress.StartPart(analyses.Count, samples.Count);
            try
            {
                var analysis = Analyse(sample, analyser, families, progress, invocation.Cancellation);
                analyses.Add(analyses.Count < Analysis.MostWithReplicates ? analysis : analysis.WithoutReplicates());
            }
            catch (InvalidInputException reason)
            {
                analyses.Add(sample with { Skipped = reason.Message });
            }
        }
        return analyses;
    }

    private static void ReportSkipped(Findings findings, Terminal terminal)
    {
        const int MostWarnings = 10;

        var skipped = findings.Analyses.Where(analysis => analysis.Skipped is not null).ToList();
        if (skipped.Count == findings.Analyses.Count)
        {
            throw new InvalidInputException(skipped switch
            {
                [] => "No row belongs to a group. Choose another column for --by.",
                [var only] => $"Cannot analyse {findings.TitleOf(only)}. {only.Skipped}",
                [var first, ..] => $"None of the {Text.Whole(skipped.Count)} samples can be analysed. "
                    + $"The first is {findings.TitleOf(first)}. {first.Skipped}",
            });
        }
        foreach (var analysis in skipped.Take(MostWarnings))
            terminal.Tell($"warning: Skipped {findings.TitleOf(analysis)}. {analysis.Skipped}");
        if (skipped.Count > MostWarnings)
            terminal.Tell($"warning: Skipped {Text.Whole(skipped.Count - MostWarnings)} more. The results give each reason.");
    }
}
