namespace Goodfit;

/// <summary>The variance of the sample, with divisor n, over that of the fitted law. It is 1 where both are 0.</summary>
internal sealed class DispersionRatio() : CountStatistic("dispersion", "Variance over the fitted variance", Tail.Both)
{
    /// <summary>The two variances, in words that follow "is".</summary>
    public static string Variances(FittedCounts fitted) =>
        $"{Text.Rounded(fitted.Sample.Variance)}, where the fit expects {Text.Rounded(fitted.Variance)}";

    public override double Compute(FittedCounts fitted) => fitted.Variance == 0 ? 1 : fitted.Sample.Variance / fitted.Variance;

    public override Explanation? Explain(FittedCounts fitted) => new(
        new Dictionary<string, double> { ["variance"] = fitted.Sample.Variance, ["fittedVariance"] = fitted.Variance },
        $"The variance is {Variances(fitted)}.");
}
