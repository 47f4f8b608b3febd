namespace Goodfit.Toolkit;

/// <summary>The options that say whether the values are counts.</summary>
internal static class KindFlags
{
    public static IReadOnlyList<OptionInfo> All =>
    [
        new Option<AnalysisOptions>(
            "counts", "The values are counts [default: guessed if no family is named]",
            (options, isOn) => isOn ? options with { Kind = DataKind.Counts } : options),
        new Option<AnalysisOptions>(
            "continuous", "The values are measurements, even if they are whole numbers",
            (options, isOn) => isOn ? AsMeasurements(options) : options),
        new Option<AnalysisOptions>(
            "trials", "N", "The values count successes in N trials, for binomial and beta-binomial",
            (options, given) => options with { Trials = (int)given.Whole(1, BetaBinomialKernel.MostTrials) }),
    ];

    private static AnalysisOptions AsMeasurements(AnalysisOptions options) => options.Kind == DataKind.Counts
        ? throw new InvalidInputException("Give either " + Remedies.Counts + " or " + Remedies.Continuous + ", not both.")
        : options with { Kind = DataKind.Continuous };
}
