namespace Goodfit;

// The rule and its outcome in plain words.
internal sealed partial class Recommendation
{
    /// <summary>What makes a family <see cref="ClearlyWorse"/>.</summary>
    public string WhyWorse => Choice is null ? $"AIC over {ClearAic} higher" : $"not passed, or AIC over {ClearAic} higher";

    /// <summary>The rule, for a methods paragraph.</summary>
    public string Rule => "Families were ranked by Akaike's information criterion (AIC). Of the fits that passed their tests "
        + $"and that the data determined, we chose the simplest within {CloseAic} of the lowest, counting twice a parameter "
        + "that ended on a bound or on an observation." + RuleOnMargin;

    /// <summary>The first sentences of the verdict.</summary>
    public Phrase Conclusion
    {
        get
        {
            if (Choice is not { Result: { } result })
                return WithoutChoice;

            var ties = IsTied ? contenders.FindAll(other => other != Choice && IsCommon(other)) : [];
            var rivals = contenders.Where(other => other != Choice).Except(ties).ToList();
            string lead = ties.Count == 0
                ? ""
                : $"These data cannot tell {NamesOf([Choice, .. ties])} apart, so prefer the one that suits how the data arise. ";
            string condition = ties.Count == 0 ? "" : " if you have no such reason";
            return $"{lead}Use {Choice.Family}{condition}: the tests find no clear evidence against it ({result.PValueText}), "
                + $"and {Reason(Choice)}." + (rivals.Count == 0 ? "" : $" These data support {NamesOf(rivals)} about as well.");
        }
    }

    private Phrase WithoutChoice
    {
        get
        {
            var leading = Leading.Result!;
            string level = Text.Percent(leading.Alpha);
            if (RejectsAll)
            {
                string closest = Leading == fitted[0] ? "by AIC" : "of the fits that the data determine";
                return $"None of these families fits: the tests reject every one at level {level}. "
                    + $"{Leading.Family} comes closest {closest}.";
            }
            var best = fitted.First(candidate => !candidate.Result!.Rejected);
            if (best.Result!.LacksReplicates)
                return "No family is recommended: " + best.Result.Shortage;
            string others = fitted.Count > 1 ? ", and no other will do" : "";
            return $"No family is recommended: {best.Family} {InWords(ShortfallOf(best))}{others}. "
                + $"The fit of {Leading.Family} is shown for reference only.";
        }
    }

    /// <summary>A warning that the choice was among a few of the families alone; otherwise null.</summary>
    public string? OnFewFitted => 4 * fitted.Count < listed
        ? $"Only {fitted.Count} of the {listed} families could be fitted, so this says nothing of the others."
        : null;

    /// <summary>A warning that most of the families pass; otherwise null.</summary>
    public string? OnOpenChoice
    {
        get
        {
            // The flexible families of a survey hold the common ones, and pass whenever one of those does.
            int tried = fitted.Count(IsFavoured), passed = Plausible.Count(IsFavoured);
            if (passed <= 2 || 2 * passed <= tried)
                return null;
            string advice = IsTied ? "" : " Prefer one that suits how the data arise.";
            return $"But {passed} of the {tried} {(IsSurvey ? "common " : "")}families are plausible, so the choice is not "
                + $"clear-cut.{advice}";
        }
    }

    private string RuleOnMargin
    {
        get
        {
            if (fitted.TrueForAll(IsFavoured))
                return "";
            var common = Family.All.Where(family => fitted.Exists(each => IsCommon(each) && each.Family.Name == family.Name));
            var preferences =
                from candidate in fitted
                where candidate.Family.Definition.GivesWayTo is not null
                group candidate by candidate.Family.Definition.GivesWayTo into yielding
                select $" Within {CloseAic}, {yielding.Key} was preferred to {NamesOf(yielding)}.";
            return $" A family other than {Text.List(common.Select(family => family.Name), "or")} also had to beat the best of "
                + $"these that was not rejected by more than {UncommonMargin}, after the usual correction for small samples."
                + string.Concat(preferences);
        }
    }

    private static string NamesOf(IEnumerable<Candidate> candidates) =>
        Text.List(candidates.Select(each => each.Family.ToString()));

    private static string InWords(Shortfall? shortfall) => shortfall switch
    {
        Shortfall.NotTested => "cannot be tested on these data",
        Shortfall.FewReplicates => "has too few replicates for a verdict",
        Shortfall.NotDetermined => "has a fit that these data do not determine",
        Shortfall.InfiniteMean => "has an infinite mean, which these data do not establish",
        _ => "fits clearly worse than a family that is rejected",
    };

    private string Reason(Candidate choice)
    {
        var best = fitted.First(candidate => !candidate.Result!.Rejected);
        if (choice == fitted[0])
            return "it has the lowest AIC";
        if (choice == best)
            return "it has the lowest AIC of the families that are not rejected";
        if (ShortfallOf(best) is { } shortfall)
            return $"{best.Family}, whose AIC is lower, {InWords(shortfall)}";
        if (!IsFavoured(best) && IsFavoured(choice) && Irregular(best.Result!.Fit) == 0)
            return $"{best.Family} has a lower AIC, but by too little to prefer a less common family";
        if (Irregular(best.Result!.Fit) > 0)
            return $"{best.Family} owes its lower AIC to a fit that ends on a bound or an observation";
        if (GivesWay(best, choice))
            return $"it is more widely used than {best.Family}, whose AIC is hardly lower";
        return Complexity(choice) < Complexity(best)
            ? $"it is simpler than {best.Family}, whose AIC is hardly lower"
            : $"its AIC is within {CloseAic} of the lowest";
    }
}
