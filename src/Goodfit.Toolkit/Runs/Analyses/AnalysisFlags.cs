using Goodfit.Toolkit.Input;

namespace Goodfit.Toolkit;

/// <summary>The options of <c>compare</c>, <c>test</c> and <c>fit</c>, in the order of the help.</summary>
internal static class AnalysisFlags
{
    private enum Zeros
    {
        Keep,
        Separate,
    }

    public static IReadOnlyList<OptionInfo> OfCompare =>
    [
        new Option<FamilyChoice>(
            "families", "a,b|all",
            "The families to compare; see " + Mention.QuotedJob("list families") + " [default: all but four near twins]",
            (choice, given) => choice with { Families = ReadFamilies(given, choice.All) })
        { Letter = 'f', Kind = OptionKind.List, TakesNotation = true },
        .. Testing,
        .. QuestionFlags.All,
        .. Common(),
    ];

    public static IReadOnlyList<OptionInfo> OfTest =>
    [
        OneFamily("test", "A family, with any parameters fixed: sgn, pareto(minimum=1) [default: normal]"),
        .. Testing,
        .. Common(),
    ];

    public static IReadOnlyList<OptionInfo> OfFit =>
    [
        OneFamily("fit", "The family, with any parameters fixed: sgn, pareto(minimum=1)"),
        .. QuestionFlags.All,
        CanonicalCoordinates.Option,
        .. Common(replicatesHelp: "The number of simulated samples behind the intervals; 0 for none [default: 999 or 9999]"),
    ];

    private static OptionInfo[] Testing =>
    [
        new Option<FamilyChoice>(
            "tests", "a,b|all", "The tests to run; see " + Mention.QuotedJob("list tests") + " [default: the family's own set]",
            (choice, given) => choice with { Tests = given.Texts }) { Kind = OptionKind.List, TakesNotation = true },
        new Option<AnalysisOptions>(
            "p-value", "METHOD", "auto, simulate or formula; auto takes a formula only where it is accurate [default: auto]",
            (options, given) => options with { PValues = given.Choice<PValuePolicy>() }),
    ];

    private static OptionInfo[] Common(
        string replicatesHelp = "The number of simulated samples [default: 9999, or more for a tiny alpha]") =>
    [
        new Option<FamilyChoice>(
            "estimator", "NAME", SharedFlags.EstimatorHelp,
            (choice, given) => choice with { Estimator = given.One(EstimatorNames.Parse) }),
        .. KindFlags.All,
        new Option<AnalysisOptions>(
            "resolution", "STEP|auto|none",
            "The data were rounded to this step; none takes them as exact [default: their own step, where it matters]",
            ReadResolution),
        new Option<AnalysisOptions>(
            "zeros", "separate|keep",
            "Exact zeros are a share of their own, and the family is fitted to the rest [default: keep; compare decides]",
            (options, given) => options with { SeparateZeros = given.Choice<Zeros>() == Zeros.Separate }),
        new Option<AnalysisOptions>(
            "alpha", "A", "The level of tests; intervals cover 1 - A [default: 0.05]",
            (options, given) => options with { Alpha = given.Number() }),
        new Option<AnalysisOptions>(
            "replicates", "B", replicatesHelp,
            (options, given) => options with { Replicates = (int)given.Whole(0, AnalysisOptions.MostReplicates) }),
        SharedFlags.Seed,
        SharedFlags.Threads,
        SharedFlags.Format,
        new Option<Presentation>(
            "details", $"Show every family of a comparison, and every sample in full even above {Presentation.MostInFull}",
            (shown, isOn) => shown with { Details = isOn }),
        .. InputFlags.All,
    ];

    private static Option<FamilyChoice> OneFamily(string job, string help) =>
        new("family", "FAMILY", help, (choice, given) => choice with { Families = [ReadFamily(job, given)] })
        { Letter = 'f', TakesNotation = true };

    private static Family ReadFamily(string job, Setting given)
    {
        if (given.Values.Count > 1 || NotationParser.SplitList(given.Text).Skip(1).Any())
        {
            throw new InvalidInputException($"{job} takes one family. For several, use " + Mention.QuotedJob("compare")
                + " with " + Phrase.Option("families") + ".");
        }
        return Family.Parse(given.Text);
    }

    private static List<Family> ReadFamilies(Setting given, IReadOnlyList<Family> all) =>
    [
        .. given.Texts.SelectMany(NotationParser.SplitList)
            .SelectMany(name => name.Equals("all", StringComparison.OrdinalIgnoreCase) ? all : [Family.Parse(name)])
            .DistinctBy(family => family.ToString()),
    ];

    private static AnalysisOptions ReadResolution(AnalysisOptions options, Setting given)
    {
        string typed = given.Text.ToLowerInvariant();
        if (typed is "auto" or "none" or "off")
            return options with { Resolution = null, DetectResolution = typed == "auto" };
        double step = Setting.TryNumber(typed) ?? throw given.Refusal("auto, none or a step, such as 0.1", typed);
        return options with { Resolution = step, DetectResolution = null };
    }
}
