using System.CommandLine;
using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Commands;

internal sealed class CompareCommand : AnalysisCommand
{
    private readonly Option<string[]> candidates = new("--families", "-f")
    {
        HelpName = "a,b",
        Description = "The families to compare; see 'goodfit list families' [default: every univariate one]",
    };

    public CompareCommand()
        : base(
            "compare",
            "Find the family that fits best, and test whether it fits",
            "goodfit compare ais.csv -c Fe",
            "goodfit compare ais.csv -c BMI --by sex --families normal,lognormal,gamma")
    {
        FailOnReject.Description = "Exit with 1 when every family is rejected for some column or group";
        AddOptions(candidates, Flags.Tests, Flags.PValue, FailOnReject);
    }

    protected override IReadOnlyList<Family> ReadFamilies(ParseResult parsed)
    {
        var families = parsed.GetValue(candidates) is [_, ..] lists ? Named(lists) : Analyser.DefaultFamilies(dimension: 1);
        if (Flags.ReadEstimator(parsed) is not { } estimator)
            return families;
        return families.Any(Has)
            ? [.. families.Select(family => Has(family) ? family.WithEstimator(estimator) : family)]
            : throw new InvalidInputException($"None of these families has the estimator '{estimator.Name()}'. Leave it out.");

        bool Has(Family family) => family.Definition.Estimators.Contains(estimator);
    }

    protected override Analysis Analyse(
        Analysis sample, Analyser analyser, IReadOnlyList<Family> families, IProgress<double> progress,
        CancellationToken cancellation)
    {
        var comparison = analyser.Compare(sample.Data, families, progress, cancellation);
        var best = (comparison.Recommended ?? comparison.Candidates[0]).Result!;
        return sample with { Fit = best.Fit, Test = best, Comparison = comparison };
    }

    private static List<Family> Named(string[] lists)
    {
        var families = lists.SelectMany(NotationParser.SplitList)
            .SelectMany(name => name.Equals("all", StringComparison.OrdinalIgnoreCase)
                ? Analyser.DefaultFamilies(dimension: 1)
                : [Family.Parse(name)])
            .DistinctBy(family => family.ToString())
            .ToList();
        if (families.Count == 0)
            throw new InvalidInputException("--families is empty. Name at least one, or leave it out for all.");
        if (families.Find(family => family.IsMultivariate) is { } joint
            && families.Find(family => !family.IsMultivariate) is { } single)
        {
            throw new InvalidInputException($"{joint.Name} describes the columns together and {single.Name} each alone, "
                + "so they cannot be ranked. Compare one kind at a time.");
        }
        return families;
    }
}
