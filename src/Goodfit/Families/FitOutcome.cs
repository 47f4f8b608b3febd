namespace Goodfit;

internal enum FitStatus
{
    Fitted,

    /// <summary>The search did not converge, or the sample has no finite estimate.</summary>
    Failed,

    /// <summary>The sample holds a value that no member of the family can produce.</summary>
    OutsideSupport,

    /// <summary>The rows say too little for an estimate to exist, as when all are censored on one side.</summary>
    NoEstimate,
}

/// <summary>How a fit ended. Failure is a value, because replicates must survive it.</summary>
/// <param name="Status">Whether there is an estimate.</param>
/// <param name="OnBound">The parameters that ended on a bound of the search, or that diverge and hold a stand-in.</param>
internal readonly record struct FitOutcome(FitStatus Status, ParameterSet OnBound = default)
{
    public static FitOutcome Fitted => new(FitStatus.Fitted);

    public static FitOutcome Failed => new(FitStatus.Failed);

    public static FitOutcome OutsideSupport => new(FitStatus.OutsideSupport);

    public static FitOutcome NoEstimate => new(FitStatus.NoEstimate);

    /// <summary>What was added to a log-likelihood without a peak, to keep a moving end off the data; otherwise 0.</summary>
    public double Penalty { get; init; }

    /// <summary>
    /// The likelihood of truncated data rises for ever towards a law outside the family, and the fit is where the search stops.
    /// </summary>
    public bool HasNoMaximum { get; init; }

    /// <summary>Whether a likelihood without a maximum has all but reached its limit, and no bound holds it down.</summary>
    public bool HasReachedLimit { get; init; }

    public bool Succeeded => Status == FitStatus.Fitted;
}
