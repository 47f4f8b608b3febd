namespace Goodfit;

/// <summary>The threshold is the smallest value, and the scale is the mean excess over it.</summary>
internal sealed class ThresholdExponentialFitter() : Fitter(ThresholdExponentialKernel.Instance)
{
    private const int Scale = 0, Threshold = 1;

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) =>
        free.Contains(Threshold) ? Interval.Real : Interval.AtLeast(parameters[Threshold]);

    public override (int? Lowest, int? Highest) EndPoints(ParameterSet free) =>
        (free.Contains(Threshold) ? Threshold : null, null);

    // A value just above the threshold must not round onto it.
    public override Units UnitsFor(ReadOnlySpan<double> sorted) => base.UnitsFor(sorted) with { Centre = sorted[0] };

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        if (problem.Free.Contains(Threshold))
            parameters[Threshold] = problem.Sorted.First;
        if (problem.Free.Contains(Scale))
            parameters[Scale] = problem.Sorted.MeanDistanceFrom(parameters[Threshold]);
        return FitOutcome.Fitted;
    }

    // The smallest of n values is exponential too, with an nth of the scale.
    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [parameters[Scale] / Math.Sqrt(count), parameters[Scale] / count];
}
