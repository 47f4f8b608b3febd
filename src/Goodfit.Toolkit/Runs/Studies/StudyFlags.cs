namespace Goodfit.Toolkit;

/// <summary>
/// The options of <c>critical</c>, <c>power</c> and <c>merge</c>, in the order of the help. Those that change a
/// <see cref="StudyGrid"/> are also the keys of a study file.
/// </summary>
internal static class StudyFlags
{
    private static readonly Option<StudyGrid>[] Common =
    [
        new("family", "FAMILY", "The family; true-parameters tests each law against itself [default: normal]",
            (grid, given) => grid with { Families = given.Each(ReadFamily) })
        { Letter = 'f', Kind = OptionKind.List, TakesNotation = true },
        new("n", "N,N", "The sample sizes; for critical values, inf gives those of the limit law",
            (grid, given) => grid with { Counts = ReadCounts(given) }) { Kind = OptionKind.List },
        new("tests", "a,b|all", "The tests; combined is their smallest p-value [default: the family's set and combined]",
            (grid, given) => grid with { Tests = given }) { Kind = OptionKind.List, TakesNotation = true },
        new("alpha", "A,A", "The levels of the tests [default: 0.05]",
            (grid, given) => grid.With(grid.Options with { Alphas = ReadAlphas(given) })) { Kind = OptionKind.List },
        new("samples", "N", "The number of samples for each cell [default: 10000 for power, 200000 for critical values]",
            (grid, given) => grid.With(grid.Options with { Samples = given.Whole(StudyLimits.Samples) })),
        new("estimator", "NAME", SharedFlags.EstimatorHelp,
            (grid, given) => grid with { Estimators = given }) { Kind = OptionKind.List },
        new("null", "LAW", "Simulate critical values from this law, still fitting the family to every sample",
            (grid, given) => grid with { NullLaws = given.Each(Law.Parse) }) { Kind = OptionKind.List, TakesNotation = true },
        new("dimension", "D", "The number of columns of a multivariate family [default: that of the laws]",
            (grid, given) => grid.With(grid.Options with { Dimension = (int)given.Whole(StudyLimits.Dimension) })),
        new("seed", "S", SharedFlags.SeedHelp,
            (grid, given) => grid.With(grid.Options with { Seed = given.Whole(long.MinValue, long.MaxValue) })),
    ];

    private static readonly Option<StudyGrid>[] ForPower =
    [
        new("against", "LAW...", "The laws to draw from",
            (grid, given) => grid with { Against = given.Each(Alternative.Parse) })
        { Kind = OptionKind.Sequence, TakesNotation = true },
        new("null-samples", "N",
            "The number of samples for critical values [default: 200000, or " + Phrase.Option("samples") + " if more]",
            (grid, given) => grid.With(grid.Options with { NullSamples = given.Whole(StudyLimits.NullSamples) })),
        new("bootstrap", "KIND", "auto, warp-speed or nested; auto is warp-speed where one is needed [default: auto]",
            (grid, given) => grid.With(grid.Options with { Bootstrap = given.Choice<Bootstrap>() })),
        new("replicates", "B", "The size of each sample's nested bootstrap [default: 999]",
            (grid, given) => grid.With(grid.Options with { Replicates = (int)given.Whole(StudyLimits.Replicates) })),
        new("p-value", "METHOD", "simulate, formula or auto, as in a test [default: auto for combined, else simulate]",
            (grid, given) => grid.With(grid.Options with { PValues = given.Choice<PValuePolicy>() })),
        new("approximate", "Approximate the power of elv with known parameters",
            (grid, isOn) => grid with { Approximate = isOn }),
        .. RecordingFlags.All,
    ];

    private static readonly Option<Presentation> Format = new(
        "format", "FORMAT", "text, json, csv, markdown or latex [default: text]",
        (shown, given) => shown with { Format = given.Choice<OutputFormat>() });

    private static readonly Option<Presentation> Rank = new(
        "rank", "Rank the tests by their average deviation from the best power", (shown, isOn) => shown with { Ranked = isOn });

    private static readonly OptionInfo[] Running =
    [
        new Option<StudyTask>(
            "shard", "I/N", "Do only share I of N, counted from 0; " + Mention.QuotedJob("merge") + " joins them",
            (task, given) => task with { Shard = Shard.Parse(given) }),
        new Option<StudyTask>(
            "prepare", "Check the study, make its folder and print its number of units",
            (task, isOn) => task with { OnlyPrepare = isOn }),
        SharedFlags.Threads,
        Format,
    ];

    public static IReadOnlyList<OptionInfo> OfCritical => [.. Common, .. Running];

    public static IReadOnlyList<OptionInfo> OfPower =>
    [
        .. Keys,
        .. Running,
        new Option<StudyTask>(
            "power", "P", "Find the sample size that gives this power, such as 0.8, in place of " + Phrase.Option("n"),
            (task, given) => task with { WantedPower = given.Number() }),
        Rank,
    ];

    public static IReadOnlyList<OptionInfo> OfMerge => [Format, Rank];

    /// <summary>What a study file may set.</summary>
    public static IReadOnlyList<OptionInfo> Keys => [.. Common, .. ForPower];

    /// <summary>The keys that a study of critical values has no use for.</summary>
    public static IReadOnlyList<OptionInfo> PowerKeys => ForPower;

    private static Family? ReadFamily(string text) => text == StudyDesign.TrueParameters ? null : Family.Parse(text);

    private static List<int> ReadCounts(Setting given) => given.Each(text =>
        text.Equals("inf", StringComparison.OrdinalIgnoreCase)
            ? LimitStudy.Count
            : (int)given.ReadWhole(text, StudyLimits.Count.Least, StudyLimits.Count.Most));

    private static List<double> ReadAlphas(Setting given) => given.Each(text =>
    {
        double alpha = given.ReadNumber(text);
        new AnalysisOptions { Alpha = alpha }.Validate();
        return alpha;
    });
}
