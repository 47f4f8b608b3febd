namespace Goodfit;

/// <summary>What a statistic's null distribution depends on, apart from the parameters.</summary>
/// <param name="Family">The family that is fitted to every sample.</param>
/// <param name="Count">The number of observations in a sample.</param>
/// <param name="Dimension">The number of columns.</param>
internal sealed record Model(Family Family, int Count, int Dimension = 1)
{
    /// <summary>Above this size, a null distribution that has a limit is taken from a sample of half this size.</summary>
    public const int LargeSample = 2000;

    // The same for censored, binned or truncated data, whose tests near their limits more slowly.
    private const int LargeIncompleteSample = 10_000;

    // The stand-in is known to hold its size up to this many columns.
    private const int MostStandInColumns = 10;

    /// <summary>How a drawn value becomes a recorded one. Only exact values can be fitted by Lian's algorithm.</summary>
    public Scheme Scheme
    {
        get;
        init
        {
            field = value;
            if (!value.IsExact && Family.Estimator == Estimator.Lian)
                (Family, ReplacesLian) = (Family.ByLikelihood, true);
        }
    } = Scheme.Exact;

    /// <summary>Whether maximum likelihood stands in for Lian's algorithm.</summary>
    public bool ReplacesLian { get; private init; }

    /// <summary>Whether simulating at the full size costs enough to be worth avoiding.</summary>
    public bool IsLarge => CostsByCount && Count > (Scheme.IsComplete ? LargeSample : 2 * StandInSize);

    /// <summary>The size of a smaller sample that behaves as this one does; null where there is no call for one.</summary>
    public int? StandInCount =>
        CostsByCount && Count > 2 * StandInSize && Dimension <= MostStandInColumns ? (int)StandInSize : null;

    /// <summary>
    /// The fewest distinct values or innermost intervals that leave something to test: one more than the fit can match. The empty
    /// cells of a grid count as one.
    /// </summary>
    public int LeastPlaces => Family.Free.Count + (Scheme.IsComplete ? 1 : 2);

    /// <summary>What gives exact intervals; null if nothing does.</summary>
    public PivotForm? IntervalPivot =>
        Scheme.IsExact && Family.Kind == DataKind.Continuous ? Family.Fitter.IntervalPivot(Family.Free) : null;

    /// <summary>
    /// Statistics within this share of their size, or of 1, are tied. Different samples of counts often have the same statistic
    /// but for the rounding of their fits.
    /// </summary>
    public double TieTolerance => Family.Kind == DataKind.Counts ? 1e-9 : 0;

    // A sample of counts costs by its distinct values.
    private bool CostsByCount => Family.Kind != DataKind.Counts;

    // It grows where most units fall in one row or one open end, so that it keeps enough of the others.
    private double StandInSize =>
        Math.Ceiling((Scheme.IsComplete ? LargeSample : LargeIncompleteSample) / 2 / Math.Min(1, 2 * Scheme.InformativeShare));

    /// <summary>
    /// Where the null distribution is free of the parameters: a standard family and a member of it, whose simulation serves
    /// every sample of this size. Otherwise null.
    /// </summary>
    /// <param name="onlyProbabilities">Whether every statistic sees the data through u = F(x) alone.</param>
    public (Family Family, Law Law)? Pivot(bool onlyProbabilities) =>
        Scheme.IsExact ? Family.Definition.Pivot(Family, Dimension, onlyProbabilities) : null;
}
