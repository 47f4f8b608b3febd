namespace Goodfit;

/// <summary>Where a test of uniformity gets its ascending probabilities, and what that adds to the test's name.</summary>
internal sealed record ProbabilitySource(
    Func<FittedSample, Probabilities> Read, string IdSuffix = "", string DescriptionSuffix = "")
{
    /// <summary>The one law under which the probabilities are uniform; null when they are under any.</summary>
    public DistributionKernel? Law { get; init; }

    /// <summary>u = F(x) under the fitted law.</summary>
    public static ProbabilitySource Fitted { get; } = new(sample => sample.Probabilities);
}
