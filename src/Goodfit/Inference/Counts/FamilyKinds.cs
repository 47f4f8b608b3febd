namespace Goodfit;

/// <summary>Applies the options on the kind of data, and the number of trials, to the families that were asked for.</summary>
internal static class FamilyKinds
{
    /// <summary>The families, each with the trials if it takes them.</summary>
    /// <exception cref="InvalidInputException">An option suits none of the families, or contradicts one.</exception>
    public static IReadOnlyList<Family> Settle(IReadOnlyList<Family> families, AnalysisOptions options)
    {
        if (options.Kind is { } kind && families.All(family => family.Kind != kind))
        {
            throw new InvalidInputException(OptionFor(kind) + $" does not suit {families[0]}, which describes "
                + $"{InWords(families[0].Kind)}. Leave it out, or choose a family of {InWords(kind)}.");
        }
        if (options.Trials is not { } trials)
            return families;
        if (!families.Any(family => family.TrialsIndex is not null))
        {
            throw new InvalidInputException(Remedies.Trials + $" applies only to {Family.Binomial} and {Family.BetaBinomial}. "
                + "Choose one of them, or leave it out.");
        }
        return [.. families.Select(family => WithTrials(family, trials)).Distinct()];
    }

    /// <summary>
    /// Why a family is left out of a list that holds both counts and measurements; otherwise null. Unless the options say
    /// that the data are counts, the continuous families stay.
    /// </summary>
    public static Phrase? WhyNotRanked(Family family, IReadOnlyList<Family> all, AnalysisOptions options)
    {
        var kept = options.StatedKind ?? DataKind.Continuous;
        if (family.IsMultivariate || family.Kind == kept || all.All(other => other.Kind != kept))
            return null;
        return $"A family of {InWords(family.Kind)} cannot be ranked with families of {InWords(kept)}, as a probability and a "
            + "density have different units. Use " + OptionFor(family.Kind) + " to rank those instead.";
    }

    public static string InWords(DataKind kind) => kind switch
    {
        DataKind.Continuous => "measurements",
        DataKind.Counts => "counts",
        _ => "several columns together",
    };

    private static Phrase OptionFor(DataKind kind) => kind switch
    {
        DataKind.Continuous => Remedies.Continuous,
        DataKind.Counts => Remedies.Counts,
        _ => $"{nameof(DataKind)}.{kind}",
    };

    private static Family WithTrials(Family family, int trials)
    {
        if (family.TrialsIndex is not { } index)
            return family;
        if (family.LacksTrials || family.FixedValues[index] == trials)
            return family.Fix(family.ParameterNames[index], trials);
        throw new InvalidInputException(
            Phrase.Option("trials", Text.Exact(trials)) + $" contradicts {family}. Give the number of trials once.");
    }
}
