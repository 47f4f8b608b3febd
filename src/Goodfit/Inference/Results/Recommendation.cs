namespace Goodfit;

/// <summary>Why a family that is not rejected still cannot be recommended.</summary>
internal enum Shortfall
{
    NotTested,
    FewReplicates,
    NotDetermined,
    InfiniteMean,
    ClearlyWorse,
}

/// <summary>
/// The rule that picks one of the ranked families: the plainest that the data vouch for. They vouch for a fit that they
/// determine and that has passed their tests, and for anything less plain only by a margin.
/// </summary>
internal sealed partial class Recommendation
{
    // The customary distances in AIC within which the data do not tell two models apart, and beyond which they clearly do.
    private const double CloseAic = 2, ClearAic = 10;

    // Among many flexible families, one will beat the true common family by chance. It seldom does so by this much.
    private const double UncommonMargin = 4;
    private const int FewestShown = 3;

    // With little spread about a large mean, many families are all but normal, and their AICs differ by less than this.
    private const double TiedAic = 1;

    private readonly int listed;
    private readonly List<Candidate> fitted;
    private readonly List<Candidate> vouchedFor;
    private readonly List<Candidate> contenders;

    /// <param name="candidates">By rising AIC, then the skipped ones.</param>
    public Recommendation(IReadOnlyList<Candidate> candidates)
    {
        IsSurvey = Family.CoversDefaults([.. candidates.Select(candidate => candidate.Family)]);
        listed = candidates.Count;
        fitted = [.. candidates.Where(candidate => candidate.Result is not null)];
        var sound = fitted.FindAll(IsSound);

        // Among so many flexible families, one that fits clearly worse than another may pass for want of power alone.
        var passed = sound.FindAll(each => each.Result!.Passed && (IsFavoured(each) || IsNear(each, sound[0])));
        vouchedFor = passed.FindAll(candidate => !OverstatesTail(candidate, passed));

        var common = vouchedFor.Find(IsCommon);
        var eligible = vouchedFor.Where(candidate => IsEligible(candidate, common)).OrderBy(ChargedAic).ToList();
        contenders = eligible.FindAll(candidate => ChargedAic(candidate) <= ChargedAic(eligible[0]) + CloseAic);
        Choice = contenders.Where(candidate => !GivesWay(candidate)).MinBy(Complexity);
    }

    /// <summary>Whether the families are the whole default list or more, and not a user's own selection.</summary>
    public bool IsSurvey { get; }

    /// <summary>Null when the data vouch for no family.</summary>
    public Candidate? Choice { get; }

    /// <summary>The choice; or the closest fit, if all are rejected; or else the best of the favoured ones.</summary>
    public Candidate Leading => field ??= Choice
        ?? fitted.OrderBy(each => (!IsDetermined(each), !RejectsAll && !IsFavoured(each))).First();

    /// <summary>Whether the tests reject every family.</summary>
    public bool RejectsAll => fitted.TrueForAll(candidate => candidate.Result!.Rejected);

    /// <summary>
    /// Whether the data cannot tell a common choice from another common family. One that merely adds an idle parameter to it
    /// does not count.
    /// </summary>
    public bool IsTied => Choice is { } choice && IsCommon(choice) && contenders.Where(IsCommon).Any(other =>
        other != choice && (other.Family.Definition.Extends?.Definition != choice.Family.Definition || Aic(other) < Aic(choice)));

    /// <summary>The other fitted families: first those that do about as well, then the rest by rising AIC.</summary>
    public IEnumerable<Candidate> RunnersUp => contenders.Union(fitted).Where(candidate => candidate != Choice);

    /// <summary>The families that the data vouch for and that are not clearly behind the best, by rising AIC.</summary>
    public IReadOnlyList<Candidate> Plausible =>
        vouchedFor.FindAll(candidate => IsNear(candidate, vouchedFor[0]) || candidate == Choice);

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
                ? [.. fitted.Skip(FewestShown).Where(candidate => !IsNear(candidate, fitted[0]) && candidate != Leading)]
                : [.. fitted.Where(candidate => Aic(candidate) > Aic(Choice)).Except(Plausible)];
        }
    }

    /// <summary>Whether the family is a common one, or of the user's own selection.</summary>
    public bool IsFavoured(Candidate candidate) => !IsSurvey || IsCommon(candidate);

    /// <summary>Why the data do not vouch for a family that they do not reject; otherwise null.</summary>
    public Shortfall? ShortfallOf(Candidate candidate) => candidate.Result! switch
    {
        var result when result.Rejected || vouchedFor.Contains(candidate) => null,
        { IsTested: false } => Shortfall.NotTested,
        { Passed: false } => Shortfall.FewReplicates,
        { Fit.IsDetermined: false } => Shortfall.NotDetermined,
        _ when IsFavoured(candidate) || IsNear(candidate, fitted.First(IsSound)) => Shortfall.InfiniteMean,
        _ => Shortfall.ClearlyWorse,
    };

    /// <summary>Whether a fit cannot be chosen, whatever its tests find, beside candidates that have had theirs.</summary>
    public static bool IsOutOfRunning(FitResult fit, IEnumerable<Candidate> tested, bool isSurvey)
    {
        bool isFavoured = !isSurvey || IsCommon(fit);
        return !fit.IsDetermined || tested.Where(IsSound).Any(Beats);

        bool Beats(Candidate rival)
        {
            var other = rival.Result!.Fit;
            bool isClearlyAhead = other.Aic + ClearAic < fit.Aic;
            bool leads = rival.Result.Passed && (!isSurvey || IsCommon(other)) && !LacksMean(rival);
            return isFavoured ? leads && isClearlyAhead : isClearlyAhead || (leads && !ClearsMargin(fit, other));
        }
    }

    private static double Aic(Candidate candidate) => candidate.DeltaAic.GetValueOrDefault();

    private static bool IsNear(Candidate candidate, Candidate best) => Aic(candidate) <= Aic(best) + ClearAic;

    private static bool IsDetermined(Candidate candidate) => candidate.Result!.Fit.IsDetermined;

    private static bool IsSound(Candidate candidate) => candidate.Result is { IsTested: true, Fit.IsDetermined: true };

    private static bool LacksMean(Candidate candidate) =>
        candidate.Result!.Fit is { FreeParameters: > 0, Law: ParametricDistribution law } && !double.IsFinite(law.Moments().Mean);

    // An infinite mean lies wholly beyond the data. They establish it only by ruling out the tails that give a finite one.
    private static bool OverstatesTail(Candidate candidate, List<Candidate> passed) =>
        LacksMean(candidate) && passed.Exists(other => (IsCommon(other) || IsNear(other, candidate)) && !LacksMean(other));

    private static bool IsCommon(Candidate candidate) => IsCommon(candidate.Result!.Fit);

    private static bool IsCommon(FitResult fit) => fit.Family.Definition.Standing == Standing.Common;

    // A vector or matrix that diverges does so as one.
    private static int Irregular(FitResult fit) => fit.Parameters
        .Where(parameter => parameter.IsOnBound || parameter.IsEndPoint).DistinctBy(parameter => parameter.Name).Count();

    private static int Complexity(Candidate candidate) => Complexity(candidate.Result!.Fit);

    private static int Complexity(FitResult fit) => fit.FreeParameters + Irregular(fit);

    private static double ChargedAic(Candidate candidate) => Aic(candidate) + 2 * Irregular(candidate.Result!.Fit);

    // What the corrected AIC of Hurvich & Tsai (1989) adds. Without it, a tenth of all samples of 30 would
    // clear the margin by chance.
    private static double SmallSampleCharge(FitResult fit)
    {
        int k = Complexity(fit);
        return 2.0 * k * (k + 1) / Math.Max(1, fit.Model.Count - k - 1);
    }

    private static bool ClearsMargin(FitResult uncommon, FitResult common) =>
        uncommon.Aic + 2 * Irregular(uncommon) + SmallSampleCharge(uncommon)
        < common.Aic + SmallSampleCharge(common) - UncommonMargin;

    private bool GivesWay(Candidate candidate) => contenders.Exists(other => GivesWay(candidate, other));

    private bool GivesWay(Candidate candidate, Candidate other) => other.Family == Family.Normal
        ? other != candidate && Complexity(other) == Complexity(candidate) && Aic(other) <= Aic(candidate) + TiedAic
        : IsSurvey && other.Family == candidate.Family.Definition.GivesWayTo;

    private bool IsEligible(Candidate candidate, Candidate? common) =>
        IsFavoured(candidate) || common is null || ClearsMargin(candidate.Result!.Fit, common.Result!.Fit);
}
