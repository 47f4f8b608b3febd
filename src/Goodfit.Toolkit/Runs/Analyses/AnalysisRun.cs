using System.Runtime.ExceptionServices;
using Goodfit.Toolkit.Input;

namespace Goodfit.Toolkit;

/// <summary>What <c>compare</c>, <c>test</c> and <c>fit</c> do: read a table, and analyse each column and group.</summary>
internal sealed class AnalysisRun
{
    private const int MostWarnings = RunContext.MostWarnings;

    private readonly RunContext context;
    private readonly IReadOnlyList<Family> families;
    private readonly AnalysisOptions options;
    private readonly InputOptions input;
    private readonly Analyser analyser;

    // Every option is checked here, before a long read or simulation starts.
    private AnalysisRun(RunContext context, FamilyChoice choice, IReadOnlyList<Family> families)
    {
        this.context = context;
        var given = ReadOptions(context);
        this.families = FamilyKinds.Settle(families, given);
        options = given with { Tests = choice.TestsFor(families) ?? given.Tests };
        analyser = new Analyser(options);
        input = ReadInput(context, families);
    }

    private CountGuess? Guess { get; init; }

    public static Findings Compare(RunContext context)
    {
        var given = ReadOptions(context);
        var kind = given.StatedKind ?? DataKind.Continuous;
        var defaults = Family.ComparedByDefault(kind, given.Trials);
        var choice = ReadChoice(context, defaults, all: Family.Comparable(kind, given.Trials));
        var run = new AnalysisRun(context, choice, choice.Rivals()) { Guess = CountGuess.For(context, choice, given) };
        return run.Analyse(run.Compare);
    }

    public static Findings Test(RunContext context)
    {
        var given = ReadOptions(context);
        var usual = given switch
        {
            { Trials: not null } => Family.Binomial,
            { Kind: DataKind.Counts } => Family.Poisson,
            _ => Family.Normal,
        };
        var choice = ReadChoice(context, [usual]);

        // Tests that are named without a family are tests of normality.
        var guess = choice.Tests is null && given.Tests is null ? CountGuess.For(context, choice, given) : null;
        var run = new AnalysisRun(context, choice, choice.Single()) { Guess = guess };
        return run.Analyse(run.Test);
    }

    public static Findings Fit(RunContext context)
    {
        var choice = ReadChoice(context, []);
        if (choice.Families.Count == 0)
        {
            throw new InvalidInputException("fit needs a family, such as " + Phrase.Option("family", "gamma") + ". "
                + Mention.QuotedJob("compare") + " finds one that suits.");
        }
        var run = new AnalysisRun(context, choice, choice.Single());
        bool wantsCoordinates = context.Read(false);
        if (!wantsCoordinates)
            return run.Analyse(run.Fit);
        CanonicalForm.Require(run.families[0]);
        return new CanonicalCoordinates(run.Analyse(run.FitWithoutIntervals));
    }

    public static InputOptions ReadInput(RunContext context, IReadOnlyList<Family>? families = null)
    {
        var given = ReadOptions(context);
        bool holdsCounts = given.StatedKind == DataKind.Counts || families?.All(each => each.Kind == DataKind.Counts) == true;
        return context.Read(new InputOptions { SparesZeros = given.SeparateZeros is true, HoldsCounts = holdsCounts });
    }

    private static AnalysisOptions ReadOptions(RunContext context) =>
        context.Read(context.Request.Options ?? new AnalysisOptions());

    private static FamilyChoice ReadChoice(
        RunContext context, IReadOnlyList<Family> defaults, IReadOnlyList<Family>? all = null) =>
        context.Read(new FamilyChoice(context.Request.Families ?? defaults) { All = all ?? defaults });

    private Analysis Compare(Analysis sample, ReplicateLoop loop)
    {
        var ofKind = Guess is { } guess && sample.Data.TakenAs == DataKind.Counts ? guess.Analyser : analyser;
        var comparison = ofKind.Compare(sample.Data, Guess is null ? families : null, loop.Progress, loop.Cancellation);
        return sample with { Fit = comparison.Leading.Fit, Test = comparison.Leading, Comparison = comparison };
    }

    private Analysis Test(Analysis sample, ReplicateLoop loop)
    {
        var result = Guess is null
            ? analyser.Test(sample.Data, families[0], loop.Progress, loop.Cancellation)
            : analyser.TestUsual(sample.Data, loop.Progress, loop.Cancellation);
        return sample with { Fit = result.Fit, Test = result };
    }

    private Analysis Fit(Analysis sample, ReplicateLoop loop) =>
        sample with { Fit = analyser.Fit(sample.Data, families[0], loop.Progress, loop.Cancellation) };

    private Analysis FitWithoutIntervals(Analysis sample, ReplicateLoop loop) =>
        sample with { Fit = new Analyser(options with { Replicates = 0 }).Fit(sample.Data, families[0]) };

    private AnalysisFindings Analyse(Func<Analysis, ReplicateLoop, Analysis> analyse)
    {
        WarnOfConfidenceAsAlpha();
        var table = context.ReadTable(input);
        var findings = new AnalysisFindings(context.Presentation)
        {
            SourceName = context.Source!.Name,
            By = input.By,
            Families = families,
            Options = options,
            Analyses = AnalyseEach(Samples(table), analyse),
            InputNotes = [.. table.Notes.Select(note => note.Spell(context.Presentation.Spelling))],
        };
        ReportSkipped(findings);
        WarnOfUnsupportedFigures(findings);
        return findings;
    }

    private void WarnOfConfidenceAsAlpha()
    {
        if (options.Alpha <= 0.5)
            return;
        string share = Text.Percent(options.Alpha);
        context.Warn(Phrase.Option("alpha", Text.Exact(options.Alpha))
            + $" rejects a right family {share} of the time. For {share} confidence, give "
            + Phrase.Option("alpha", Text.Rounded(1 - options.Alpha, 6)) + ".");
    }

    private List<Analysis> Samples(NumericTable table)
    {
        var samples = table.Samples(together: families[0].IsMultivariate)
            .Select(sample => new Analysis(sample.Group, sample.Data, context.Presentation.Spelling))
            .ToList();
        return Guess?.Mark(samples, table.Groups.Count) ?? samples;
    }

    private List<Analysis> AnalyseEach(List<Analysis> samples, Func<Analysis, ReplicateLoop, Analysis> analyse)
    {
        var loop = context.StartLoop(options.Threads);
        var analyses = new List<Analysis>();
        foreach (var (index, sample) in samples.Index())
        {
            context.Cancellation.ThrowIfCancellationRequested();
            var part = loop.Part((double)index / samples.Count, (index + 1.0) / samples.Count);
            var (analysis, failure) = SampleAttempt.Run(() => analyse(sample, part));
            analysis = analysis is null ? sample with { Failure = failure } : analysis with { Data = analysis.Fit!.Data };
            analyses.Add(index < Analysis.MostWithReplicates ? analysis : analysis.WithoutReplicates());
            part.Progress?.Report(1);
        }
        return analyses;
    }

    private void ReportSkipped(AnalysisFindings findings)
    {
        var skipped = findings.Analyses.Where(analysis => analysis.Skipped is not null).ToList();
        if (findings.Analyses.Count == 0)
            throw new InvalidInputException("No row belongs to a group. Choose another column for " + Phrase.Option("by") + ".");
        if (skipped.Count == findings.Analyses.Count)
        {
            if (findings.Defect is { } defect)
                ExceptionDispatchInfo.Throw(defect);
            string opening = skipped.Count == 1
                ? "Cannot analyse"
                : $"None of the {Text.Whole(skipped.Count)} samples can be analysed. The first is";
            throw new InvalidInputException($"{opening} {findings.TitleOf(skipped[0])}. " + skipped[0].Reason!);
        }
        foreach (var analysis in skipped.Take(MostWarnings))
            context.Warn($"Skipped {findings.TitleOf(analysis)}. " + analysis.Reason!);
        if (skipped.Count > MostWarnings)
            context.Warn($"Skipped {Text.Whole(skipped.Count - MostWarnings)} more. The results give each reason.");
    }

    // A program that reads the figures alone would never see the verdict.
    private void WarnOfUnsupportedFigures(AnalysisFindings findings)
    {
        var doubted = findings.Analyses.Where(analysis => analysis is { Fit.Derived.Count: > 0, Decision: not false });
        foreach (var analysis in doubted.Take(MostWarnings))
        {
            string title = findings.TitleOf(analysis);
            context.Warn(analysis switch
            {
                { Comparison: not null } => $"No family is recommended for {title}, so do not use the figures of any.",
                { Rejected: true } => $"The tests reject {analysis.Fit!.Family} for {title}, so do not use its figures.",
                _ => $"No test checks the figures of {analysis.Fit!.Family} for {title}.",
            });
        }
    }
}
