namespace Goodfit;

/// <summary>What a statistic's null distribution depends on, apart from the parameters.</summary>
/// <param name="Family">The family that is fitted to every sample.</param>
/// <param name="Count">The number of observations in a sample.</param>
/// <param name="Dimension">The number of columns.</param>
internal sealed record Model(Family Family, int Count, int Dimension = 1)
{
    /// <summary>How a drawn value becomes a recorded one.</summary>
    public Scheme Scheme { get; init; } = Scheme.Exact;
}
