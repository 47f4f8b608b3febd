namespace Goodfit;

/// <summary>The lognormal fit of the excesses over each threshold.</summary>
internal sealed class ThresholdLognormalFitter()
    : ThresholdFitter(ThresholdLognormalKernel.Instance, new LognormalFitter(), NormalKernel.Instance.Name)
{
    // The density vanishes faster than any power.
    protected override bool IsRegular(ReadOnlySpan<double> parameters) => true;
}
