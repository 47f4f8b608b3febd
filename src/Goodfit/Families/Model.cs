namespace Goodfit;

/// <summary>What a statistic's null distribution depends on, apart from the parameters.</summary>
/// <param name="Family">The family that is fitted to every sample.</param>
/// <param name="Count">The number of observations in a sample.</param>
/// <param name="Dimension">The number of columns.</param>
internal sealed record Model(Family Family, int Count, int Dimension = 1)
{
    /// <summary>Above this size, a null distribution that has a limit is taken from a sample of half this size.</summary>
    public const int LargeSample = 2000;

    // The stand-in is known to hold its size up to this many columns.
    private const int MostStandInColumns = 10;

    /// <summary>How a drawn value becomes a recorded one.</summary>
    public Scheme Scheme { get; init; } = Scheme.Exact;

    /// <summary>Whether simulating at the full size costs enough to be worth avoiding.</summary>
    public bool IsLarge => Count > LargeSample && Scheme.IsExact;

    /// <summary>The size of a smaller sample that behaves as this one does; null where there is no call for one.</summary>
    public int? StandInCount => IsLarge && Dimension <= MostStandInColumns ? LargeSample / 2 : null;

    /// <summary>
    /// Where the null distribution is free of the parameters: a standard family and a member of it, whose simulation serves
    /// every sample of this size. Otherwise null.
    /// </summary>
    /// <param name="onlyProbabilities">Whether every statistic sees the data through u = F(x) alone.</param>
    public (Family Family, Law Law)? Pivot(bool onlyProbabilities) =>
        Scheme.IsExact ? Family.Definition.Pivot(Family, Dimension, onlyProbabilities) : null;
}
