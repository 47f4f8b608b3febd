namespace Goodfit;

/// <summary>The laws of a family that give a quantity one value. Everything is in the standard units of the data's fit.</summary>
internal sealed record Hypothesis
{
    /// <summary>A parameter and its value.</summary>
    public (int Index, double Value)? Parameter { get; init; }

    /// <summary>A point of the distribution function.</summary>
    public HeldQuantile? Quantile { get; init; }

    /// <summary>For any other quantity: a steep charge, on the log-likelihood, for a law that misses the value.</summary>
    public Func<ReadOnlySpan<double>, double>? Cost { get; init; }
}
