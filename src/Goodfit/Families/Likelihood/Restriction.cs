namespace Goodfit;

/// <summary>What a fit may vary, and how hard it looks.</summary>
/// <param name="Free">The parameters to estimate.</param>
internal readonly record struct Restriction(ParameterSet Free)
{
    /// <summary>Parameters that the user left free, and that this fit holds still. They are not among the free ones.</summary>
    public ParameterSet Held { get; init; }

    /// <summary>A condition that takes up one of the free parameters.</summary>
    public HeldQuantile? Quantile { get; init; }

    /// <summary>A function of the parameters to subtract from the log-likelihood.</summary>
    public Func<ReadOnlySpan<double>, double>? Cost { get; init; }

    /// <summary>Whether to take the maximum next to the start, if there is one, and look for no other.</summary>
    public bool IsLocal { get; init; }

    /// <summary>Whether to climb as precisely from a start as without one.</summary>
    public bool NeedsEveryDigit { get; init; }

    /// <inheritdoc cref="FitProblem.KeepsPenalty"/>
    public bool KeepsPenalty { get; init; }

    /// <summary>Whether nothing is held but what the user fixed.</summary>
    public bool IsWhole => Held.IsEmpty && Quantile is null && Cost is null;

    /// <summary>The same with one of the free parameters held still.</summary>
    public Restriction Holding(int index) => this with { Free = Free.Without(index), Held = Held.With(index) };
}
