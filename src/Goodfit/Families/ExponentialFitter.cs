namespace Goodfit;

/// <summary>The mean.</summary>
internal sealed class ExponentialFitter() : PositiveFitter(ExponentialKernel.Instance)
{
    public override LocationScaleForm LocationScale { get; } =
        LocationScaleForm.ScaleOnly(StandardLaw.SmallestExtreme, shape: 1, factor: 1);

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) => Interval.NonNegative;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        parameters[0] = problem.Sorted.Mean();
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [parameters[0] / Math.Sqrt(count)];
}
