namespace Goodfit;

/// <summary>What the data leave undetermined in a fit. Every verdict, note and interval takes that from here.</summary>
/// <remarks>
/// A fit on a bound of its search, such as 1,000 df, is determined: it stands for one distribution at the edge of the family.
/// </remarks>
/// <param name="Parameters">Those whose estimates are merely where the search stopped.</param>
/// <param name="Reason">In plain words.</param>
internal sealed record Indeterminacy(ParameterSet Parameters, string Reason)
{
    private const string Advice = "The estimates are where the search stopped, so trust the fitted curve only within the data.";

    public Note Note => new(NoteKind.Fit, Reason) { Caveat = "But these data do not determine the estimates." };

    /// <summary>Null if the data determine the fit.</summary>
    /// <param name="family">The family that was fitted.</param>
    /// <param name="outcome">How the search ended.</param>
    /// <param name="component">The weakest component, if the family is a mixture.</param>
    /// <param name="ridge">The likelihood around the fit; null where the family's own solver has found its one peak.</param>
    public static Indeterminacy? Of(Family family, FitOutcome outcome, MixtureComponent? component, LevelRidge? ridge)
    {
        if (outcome.HasNoMaximum)
        {
            return new Indeterminacy(family.Free,
                $"The likelihood has no maximum: within the bounds of truncation, {family.Name} fits ever better as it nears a "
                + "law outside the family, such as a Pareto or an exponential one. The estimates are where the search stopped, "
                + "and say nothing of the values that were kept out.");
        }

        var unsupported = family.Free.Where(index => component?.Unsupported.Contains(index) == true);
        if (!unsupported.IsEmpty)
        {
            return new Indeterminacy(unsupported,
                "One component holds fewer than two distinct values that were observed, so the data do not determine "
                + $"{NamesOf(unsupported)}. {Advice}");
        }

        return ridge?.LevelParameters() is { IsEmpty: false } level
            ? new Indeterminacy(level,
                $"The likelihood is level along a ridge: far different values of {NamesOf(level)} fit these data as well. "
                + Advice)
            : null;

        string NamesOf(ParameterSet set) => Text.List(set.Indices().Select(index => family.ParameterNames[index]));
    }
}
