namespace Goodfit.Toolkit;

/// <summary>The options of <c>fit</c> and <c>compare</c> that ask for figures of the fitted law.</summary>
internal static class QuestionFlags
{
    public static IReadOnlyList<OptionInfo> All { get; } =
    [
        new Option<AnalysisOptions>(
            "quantile", "P,...", "Give the value with a share P below it: 0.1 for the B10 life",
            (options, given) => options with { Quantiles = Numbers(given, "probabilities, such as 0.1,0.5") })
        { Kind = OptionKind.List },
        new Option<AnalysisOptions>(
            "return-period", "T,...", "Give the level that is exceeded once in T years, on average",
            (options, given) => options with { ReturnPeriods = Numbers(given, "numbers of years, such as 10,100") })
        { Kind = OptionKind.List },
        new Option<AnalysisOptions>(
            "per-year", "RATE", "The number of values a year, for return periods [default: 1]",
            (options, given) => options with { PerYear = given.Number() }),
        new Option<AnalysisOptions>(
            "minima", "Return periods are of low values, as for the 10-year low flow",
            (options, isOn) => options with { Minima = isOn }),
        new Option<AnalysisOptions>(
            "below", "L", "Give the share below this lower limit, and Ppk",
            (options, given) => options with { Below = given.Number() }),
        new Option<AnalysisOptions>(
            "above", "U", "Give the share above this upper limit, and Ppk; with both limits, the share outside and Pp",
            (options, given) => options with { Above = given.Number() }),
    ];

    private static double[] Numbers(Setting given, string takes) =>
    [
        .. given.Texts.SelectMany(list => list.Split(','))
            .Select(typed => Setting.TryNumber(typed) ?? throw given.Refusal(takes, typed)),
    ];
}
