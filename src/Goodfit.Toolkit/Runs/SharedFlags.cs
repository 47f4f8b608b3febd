namespace Goodfit.Toolkit;

/// <summary>The options that jobs of different kinds have in common.</summary>
internal static class SharedFlags
{
    public const string SeedHelp = "The same seed gives the same answer [default: 0]";
    public const string EstimatorHelp = "ml, penalised or, for sgn, lian [default: the family's own]";

    public static Option<AnalysisOptions> Seed { get; } = new(
        "seed", "S", SeedHelp,
        (options, given) => options with { Seed = given.Whole(long.MinValue, long.MaxValue) });

    public static Option<AnalysisOptions> Threads { get; } = new(
        "threads", "T", "Never changes a result [default: all cores]",
        (options, given) => options with { Threads = (int)given.Whole(1, AnalysisOptions.MostThreads) });

    public static Option<Presentation> Format { get; } = new(
        "format", "text|json|csv", "The form of the results [default: text]",
        (shown, given) => shown with { Format = given.Choice(OutputFormat.Text, OutputFormat.Json, OutputFormat.Csv) });

    /// <summary>The law that a job is about.</summary>
    public static Option<Law?> Law { get; } = new(
        "law", "LAW", "A law with every parameter given; see " + Mention.QuotedJob("list laws"),
        (_, given) => given.One(Goodfit.Law.Parse))
    {
        Kind = OptionKind.Argument,
        TakesNotation = true,
    };
}
