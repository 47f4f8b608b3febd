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
    internal Comparison(IReadOnlyList<Candidate> candidates)
    {
        Candidates = candidates;
        Recommendation = new Recommendation(candidates);
    }

    /// <summary>The fitted families by rising AIC, then the skipped ones.</summary>
    public IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>
    /// Of the fits that pass their tests and that the data determine, the simplest whose AIC is within 2 of the best; null when
    /// there is none.
    /// A parameter that ends on a bound or on an observation counts twice, because AIC undercharges for it. Where the
    /// whole default list is compared, an uncommon family must also beat the best common one by more than 4.
    /// </summary>
    public Candidate? Recommended => Recommendation.Choice;

    /// <summary>Which family to use, or that none fits, and any reason to doubt that, in plain words.</summary>
    public string Verdict => VerdictWords.ToString();

    internal Recommendation Recommendation { get; }

    /// <summary>The result to show: that of the recommended family, or else of the closest.</summary>
    internal TestResult Leading => Recommendation.Leading.Result!;

    /// <summary>
    /// The results whose quantiles and shares are worth comparing: the recommended one, then the other plausible ones. Without
    /// a recommendation there are none.
    /// </summary>
    internal IReadOnlyList<TestResult> Answering =>
        [.. Recommendation.Plausible.OrderBy(each => each != Recommended).Select(candidate => candidate.Result!)];

    /// <summary>The <see cref="Verdict"/>, with its remedies.</summary>
    internal Phrase VerdictWords => Phrase.Join(
    [
        Recommendation.Conclusion, OnWithheldFigures(), Recommendation.OnFewFitted, .. Leading.Caveats, OnOtherTests(),
        Recommendation.OnOpenChoice,
    ]);

    /// <summary>Whether the other is a comparison with the same candidates.</summary>
    public override bool Equals(object? obj) => obj is Comparison other && Candidates.SequenceEqual(other.Candidates);

    /// <inheritdoc/>
    public override int GetHashCode() => Candidates[0].GetHashCode();

    /// <summary>The <see cref="Verdict"/>.</summary>
    public override string ToString() => Verdict;

    private bool HasObservedFigures => Leading.Fit.Derived.Any(figure => figure.Observed is not null);

    private string? OnWithheldFigures() => Recommended is null && Leading.Fit.Derived.Count > 0
        ? "No fit gives a reliable quantile or share" + (HasObservedFigures ? ", so use the data's own." : ".")
        : null;

    private string? OnOtherTests()
    {
        int count = Candidates.Count(candidate => candidate.HasDefaultTests);
        return count > 0
            ? $"The chosen tests do not suit {Text.Whole(count)} of the families, which got their default tests."
            : null;
    }
}
