using System.CommandLine;
using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Commands;

/// <summary>The options that several commands have, and how each is read. A command adds the ones that it takes.</summary>
internal sealed class SharedFlags
{
    public Flag Family { get; } =
        new("--family", "FAMILY", "A family, with any parameters fixed: sgn, pareto(minimum=1) [default: normal]", "-f");

    public Option<string[]> Tests { get; } = new("--tests")
    {
        HelpName = "a,b|all",
        Description = "The tests to run; see 'goodfit list tests' [default: the family's own set]",
    };

    public Flag Estimator { get; } = new("--estimator", "NAME", "ml, penalised or, for sgn, lian [default: the family's own]");

    public Flag Replicates { get; } = new("--replicates", "B", "The number of simulated samples [default: 9999]");

    public Flag Seed { get; } = new("--seed", "S", "The same seed gives the same answer [default: 0]");

    public Flag Threads { get; } = new("--threads", "T", "Never changes a result [default: all cores]");

    public Flag Alpha { get; } = new("--alpha", "A", "The level of tests; intervals cover 1 - A [default: 0.05]");

    public Flag PValue { get; } =
        new("--p-value", "METHOD", "auto, simulate or formula; auto takes a formula only where it is accurate [default: auto]");

    public Flag Resolution { get; } = new("--resolution", "STEP|auto", "The data were rounded to this step [default: off]");

    public Flag Format { get; } = new("--format", "text|json|csv", "The form of the results [default: text]");

    public long ReadSeed(ParseResult parsed) => Seed.Whole(parsed, long.MinValue, long.MaxValue) ?? 0;

    public int? ReadThreads(ParseResult parsed) => (int?)Threads.Whole(parsed, 1, AnalysisOptions.MostThreads);

    public int? ReadReplicates(ParseResult parsed) => (int?)Replicates.Whole(parsed, 0, AnalysisOptions.MostReplicates);

    public PValuePolicy ReadPValuePolicy(ParseResult parsed) =>
        PValue.Choice(parsed, PValuePolicy.Auto, PValuePolicy.Simulate, PValuePolicy.Formula) ?? PValuePolicy.Auto;

    public OutputFormat ReadFormat(ParseResult parsed) =>
        Format.Choice(parsed, OutputFormat.Text, OutputFormat.Json, OutputFormat.Csv) ?? OutputFormat.Text;

    public Estimator? ReadEstimator(ParseResult parsed) =>
        Estimator.Typed(parsed) is { } name ? EstimatorNames.Parse(name) : null;

    /// <summary>The family with its estimator.</summary>
    public Family ReadFamily(ParseResult parsed)
    {
        var family = Family.Typed(parsed) is { } notation ? Goodfit.Family.Parse(notation) : Goodfit.Family.Normal;
        return ReadEstimator(parsed) is { } estimator ? family.WithEstimator(estimator) : family;
    }

    /// <summary>The tests, in which <c>all</c> stands for those that suit any of the families; null for the defaults.</summary>
    public IReadOnlyList<Statistic>? ReadTests(ParseResult parsed, params IEnumerable<Family> families) =>
        parsed.GetValue(Tests) is [_, ..] lists
            ? [.. families.SelectMany(family => StatisticCatalogue.ParseList(lists, family)).DistinctBy(test => test.Id)]
            : null;

    /// <summary>The options of an analysis of data. One that the command does not take has its default.</summary>
    public AnalysisOptions ReadOptions(ParseResult parsed, IEnumerable<Family> families)
    {
        string? resolution = Resolution.Typed(parsed)?.ToLowerInvariant();
        var options = new AnalysisOptions
        {
            Tests = ReadTests(parsed, families),
            Replicates = ReadReplicates(parsed),
            Seed = ReadSeed(parsed),
            Threads = ReadThreads(parsed),
            PValues = ReadPValuePolicy(parsed),
            DetectResolution = resolution == "auto",
            Resolution = resolution is null or "auto" or "off"
                ? null
                : Flag.TryNumber(resolution) ?? throw Resolution.Refusal("auto or a step, such as 0.1", resolution),
        };
        return Alpha.Number(parsed) is { } alpha ? options with { Alpha = alpha } : options;
    }
}
