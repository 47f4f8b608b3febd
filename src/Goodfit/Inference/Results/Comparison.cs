namespace Goodfit;

/// <summary>One family's place in a <see cref="Comparison"/>. One that could not be fitted has a reason and no figures.</summary>
public sealed record Candidate
{
    internal Candidate(Family family) => Family = family;

    /// <summary>The family.</summary>
    public Family Family { get; }

    /// <summary>Its fit and tests.</summary>
    public TestResult? Result { get; internal init; }

    /// <summary>How far its AIC lies above the lowest.</summary>
    public double? DeltaAic { get; internal init; }

    /// <summary>Its share of the evidence among the fitted families (Burnham &amp; Anderson 2002).</summary>
    public double? AkaikeWeight { get; internal init; }

    /// <summary>Why the family was not fitted; null when it was.</summary>
    public string? Skipped => Reason?.ToString();

    /// <summary><see cref="Skipped"/>, with its remedies.</summary>
    internal Phrase? Reason { get; init; }

    /// <summary>The <see cref="Reason"/> without the family's name, where other families may share it.</summary>
    internal Phrase? Cause { get; init; }

    /// <summary>Whether tests were named, of which none suits this family.</summary>
    internal bool HasDefaultTests { get; init; }
}

/// <summary>Several families fitted to the same data and ranked.</summary>
public sealed class Comparison
{
    /// <summary>How <see cref="Recommended"/> is chosen, for a methods paragraph.</summary>
    internal const string Rule = "Families were ranked by Akaike's information criterion (AIC). Of those not rejected, we chose "
        + "the simplest within 2 of the lowest, counting twice a parameter that ended on a bound or on an observation.";

    // The customary margin within which AIC does not tell two models apart.
    private const double CloseAic = 2;

    internal Comparison(IReadOnlyList<Candidate> candidates) => Candidates = candidates;

    /// <summary>The fitted families by rising AIC, then the skipped ones.</summary>
    public IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>
    /// Of the families that the tests do not reject, the simplest whose AIC is within 2 of the best; null when all are rejected.
    /// A parameter that ends on a bound or on an observation counts twice, because AIC undercharges for it.
    /// </summary>
    public Candidate? Recommended => Contenders().MinBy(Complexity);

    /// <summary>Which family to use, or that none fits, and any reason to doubt that, in plain words.</summary>
    public string Verdict => VerdictWords.ToString();

    /// <summary>The result to show: that of the recommended family, or of the closest when all are rejected.</summary>
    internal TestResult Leading => (Recommended ?? Candidates[0]).Result!;

    /// <summary>The <see cref="Verdict"/>, with its remedies.</summary>
    internal Phrase VerdictWords => Phrase.Join([Conclusion, .. Leading.Caveats, OnOtherTests, OnOpenChoice]);

    private string? OnOtherTests => Candidates.Count(candidate => candidate.HasDefaultTests) is > 0 and var count
        ? $"The chosen tests do not suit {Text.Whole(count)} of the families, which got their default tests."
        : null;

    private string? OnOpenChoice
    {
        get
        {
            int fitted = Candidates.Count(candidate => candidate.Result is not null), passed = Accepted.Count();
            return passed > 2 && 2 * passed > fitted
                ? $"But {passed} of the {fitted} families pass the tests, so the choice is not clear-cut. "
                    + "Prefer one that suits how the data arise."
                : null;
        }
    }

    private string Conclusion
    {
        get
        {
            var first = Candidates[0];
            if (Recommended is not { Result: { } result } best)
            {
                return $"None of these families fits: the tests reject every one at level {Text.Percent(first.Result!.Alpha)}. "
                    + $"{first.Family} comes closest by AIC.";
            }

            var accepted = Accepted.First();
            string reason = ReferenceEquals(best, first) ? "it has the lowest AIC"
                : ReferenceEquals(best, accepted) ? "it has the lowest AIC of the families that are not rejected"
                : Irregular(accepted) > 0
                    ? $"{accepted.Family} owes its lower AIC to a fit that ends on a bound or an observation"
                : $"it is simpler than {accepted.Family}, whose AIC is hardly lower";
            var rivals = Contenders().Where(other => !ReferenceEquals(other, best)).Select(other => $"{other.Family}").ToList();
            return $"Use {best.Family}: the tests find no clear evidence against it ({result.PValueText}), and {reason}."
                + (rivals.Count == 0 ? "" : $" These data support {Text.List(rivals)} about as well.");
        }
    }

    private IEnumerable<Candidate> Accepted => Candidates.Where(candidate => candidate.Result is { Rejected: false });

    /// <summary>Whether the other is a comparison with the same candidates.</summary>
    public override bool Equals(object? obj) => obj is Comparison other && Candidates.SequenceEqual(other.Candidates);

    /// <inheritdoc/>
    public override int GetHashCode() => Candidates[0].GetHashCode();

    /// <summary>The <see cref="Verdict"/>.</summary>
    public override string ToString() => Verdict;

    // A vector or matrix that diverges does so as one.
    private static int Irregular(Candidate candidate) => candidate.Result!.Fit.Parameters
        .Where(parameter => parameter.IsOnBound || parameter.IsEndPoint).DistinctBy(parameter => parameter.Name).Count();

    private static int Complexity(Candidate candidate) => candidate.Result!.Fit.FreeParameters + Irregular(candidate);

    private static double ChargedAic(Candidate candidate) => candidate.DeltaAic.GetValueOrDefault() + 2 * Irregular(candidate);

    // The best family that is not rejected, and those that AIC cannot tell from it.
    private IEnumerable<Candidate> Contenders()
    {
        var ranked = Accepted.OrderBy(ChargedAic).ToList();
        return ranked.Where(candidate => ChargedAic(candidate) <= ChargedAic(ranked[0]) + CloseAic);
    }
}
