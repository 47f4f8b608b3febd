namespace Goodfit;

/// <summary>The Weibull fit of the excesses over each threshold.</summary>
internal sealed class ThresholdWeibullFitter()
    : ThresholdFitter(ThresholdWeibullKernel.Instance, new WeibullFitter(), SmallestExtremeValueKernel.Instance.Name)
{
    private const int Shape = 0;

    protected override bool IsRegular(ReadOnlySpan<double> parameters) => parameters[Shape] > 2;
}
