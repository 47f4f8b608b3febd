namespace Goodfit.Toolkit;

/// <summary>The families, the estimator and the tests that were asked for, which can only be understood together.</summary>
/// <param name="Families">They describe the columns either each alone, or all together.</param>
internal sealed record FamilyChoice(IReadOnlyList<Family> Families)
{
    /// <summary>What <c>all</c> stands for in a list of families.</summary>
    public IReadOnlyList<Family> All { get; init; } = [];

    public Estimator? Estimator { get; init; }

    /// <summary>Lists of names, in which <c>all</c> stands for the tests that suit any of the families.</summary>
    public IReadOnlyList<string>? Tests { get; init; }

    /// <summary>The only family, with the estimator.</summary>
    public IReadOnlyList<Family> Single() => Estimator is { } estimator ? [Families[0].WithEstimator(estimator)] : Families;

    /// <summary>The families of a comparison, each with the estimator if it has that one.</summary>
    public IReadOnlyList<Family> Rivals()
    {
        CheckRivals();
        if (Estimator is not { } estimator)
            return Families;
        if (!Families.Any(Has))
            throw new InvalidInputException($"None of these families has the estimator '{estimator.Name()}'. Leave it out.");
        return [.. Families.Select(family => Has(family) ? family.WithEstimator(estimator) : family)];

        bool Has(Family family) => family.Definition.Estimators.Contains(estimator);
    }

    /// <summary>Null if no tests were named.</summary>
    public IReadOnlyList<Statistic>? TestsFor(IEnumerable<Family> families) => Tests is { } lists
        ? [.. families.SelectMany(family => StatisticCatalogue.ParseList(lists, family)).DistinctBy(test => test.Id)]
        : null;

    private void CheckRivals()
    {
        if (Families.Count == 0)
            throw new InvalidInputException(Phrase.Option("families") + " is empty. Name at least one, or leave it out for all.");
        if (Families.FirstOrDefault(family => family.IsMultivariate) is { } joint
            && Families.FirstOrDefault(family => !family.IsMultivariate) is { } single)
        {
            throw new InvalidInputException($"{joint.Name} describes the columns together and {single.Name} each alone, "
                + "so they cannot be ranked. Compare one kind at a time.");
        }
        if (Families.FirstOrDefault(family => family.Kind == DataKind.Counts) is { } ofCounts
            && Families.FirstOrDefault(family => family.Kind == DataKind.Continuous) is { } continuous)
        {
            throw new InvalidInputException($"{ofCounts.Name} gives probabilities of counts and {continuous.Name} a density, "
                + "so they cannot be ranked. Compare one kind at a time.");
        }
    }
}
