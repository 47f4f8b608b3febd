namespace Goodfit;

/// <summary>The rule that picks one of the ranked families.</summary>
internal sealed partial class Recommendation
{
    // The customary distances in AIC within which the data do not tell two models apart, and beyond which they clearly do.
    private const double CloseAic = 2, ClearAic = 10;

    // Among many flexible families, one will beat the true common family by chance. It seldom does so by this much.
    private const double UncommonMargin = 4;
    private const int FewestShown = 3;

    private readonly int listed;
    private readonly List<Candidate> fitted;
    private readonly List<Candidate> accepted;
    private readonly List<Candidate> contenders;

    /// <param name="candidates">By rising AIC, then the skipped ones.</param>
    public Recommendation(IReadOnlyList<Candidate> candidates)
    {
        IsSurvey = Family.CoversDefaults([.. candidates.Select(candidate => candidate.Family)]);
        listed = candidates.Count;
        fitted = [.. candidates.Where(candidate => candidate.Result is not null)];
        accepted = fitted.FindAll(candidate => !candidate.Result!.Rejected);

        // Coarse bins can leave a family with too many parameters to be tested. It is chosen only if none has passed.
        var passed = accepted.Exists(IsTested) ? accepted.FindAll(IsTested) : accepted;
        var common = passed.Find(IsCommon);
        var eligible = passed.Where(candidate => ClearsMargin(candidate, common)).OrderBy(ChargedAic).ToList();
        contenders = eligible.FindAll(candidate => ChargedAic(candidate) <= ChargedAic(eligible[0]) + CloseAic);
        Choice = contenders.Where(candidate => !GivesWay(candidate)).MinBy(Complexity);
    }

    /// <summary>Whether the families are the whole default list or more, and not a user's own selection.</summary>
    public bool IsSurvey { get; }

    /// <summary>Null when every family is rejected.</summary>
    public Candidate? Choice { get; }

    /// <summary>
    /// Whether the data cannot tell a common choice from another common family. One that merely adds an idle parameter to it
    /// does not count.
    /// </summary>
    public bool IsTied => Choice is { } choice && IsCommon(choice) && contenders.Where(IsCommon).Any(other =>
        other != choice && (other.Family.Definition.Extends?.Definition != choice.Family.Definition || Aic(other) < Aic(choice)));

    /// <summary>The other fitted families: first those that do about as well, then the rest by rising AIC.</summary>
    public IEnumerable<Candidate> RunnersUp => contenders.Union(fitted).Where(candidate => candidate != Choice);

    /// <summary>The families that are neither rejected nor clearly behind the best of those, by rising AIC.</summary>
    public IReadOnlyList<Candidate> Plausible =>
        accepted.FindAll(candidate => IsNear(candidate, accepted[0]) || candidate == Choice);

    /// <summary>
    /// The families whose figures a reader can do without: those of a survey that rank below the choice and are not plausible.
    /// With no choice, those clearly behind the closest, but for the first few.
    /// </summary>
    public IReadOnlyList<Candidate> ClearlyWorse
    {
        get
        {
            if (!IsSurvey)
                return [];
            return Choice is null
                ? [.. fitted.Skip(FewestShown).Where(candidate => !IsNear(candidate, fitted[0]))]
                : [.. fitted.Where(candidate => Aic(candidate) > Aic(Choice)).Except(Plausible)];
        }
    }

    private static double Aic(Candidate candidate) => candidate.DeltaAic.GetValueOrDefault();

    private static bool IsNear(Candidate candidate, Candidate best) => Aic(candidate) <= Aic(best) + ClearAic;

    private static bool IsTested(Candidate candidate) => candidate.Result!.IsTested;

    private static bool IsCommon(Candidate candidate) => candidate.Family.Definition.Standing == Standing.Common;

    // A vector or matrix that diverges does so as one.
    private static int Irregular(Candidate candidate) => candidate.Result!.Fit.Parameters
        .Where(parameter => parameter.IsOnBound || parameter.IsEndPoint).DistinctBy(parameter => parameter.Name).Count();

    private static int Complexity(Candidate candidate) => candidate.Result!.Fit.FreeParameters + Irregular(candidate);

    private static double ChargedAic(Candidate candidate) => Aic(candidate) + 2 * Irregular(candidate);

    // What the corrected AIC of Hurvich & Tsai (1989) adds. Without it, a tenth of all samples of 30 would
    // clear the margin by chance.
    private static double SmallSampleCharge(Candidate candidate)
    {
        int k = Complexity(candidate);
        return 2.0 * k * (k + 1) / Math.Max(1, candidate.Result!.Fit.Model.Count - k - 1);
    }

    private bool IsFavoured(Candidate candidate) => !IsSurvey || IsCommon(candidate);

    private bool GivesWay(Candidate candidate) =>
        IsSurvey && contenders.Exists(other => other.Family == candidate.Family.Definition.GivesWayTo);

    private bool ClearsMargin(Candidate candidate, Candidate? common) => IsFavoured(candidate) || common is null
        || ChargedAic(candidate) + SmallSampleCharge(candidate) < Aic(common) + SmallSampleCharge(common) - UncommonMargin;
}
