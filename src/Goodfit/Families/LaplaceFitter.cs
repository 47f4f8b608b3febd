namespace Goodfit;

/// <summary>The median, and the mean distance from it. With an even n any point between the middle two is as likely.</summary>
internal sealed class LaplaceFitter() : Fitter(LaplaceKernel.Instance)
{
    private const int Location = 0, Scale = 1;

    public override bool HasKinks => true;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        if (problem.Free.Contains(Location))
            parameters[Location] = OrderStatistics.Median(problem.Sorted.Values);
        if (problem.Free.Contains(Scale))
            parameters[Scale] = problem.Sorted.MeanDistanceFrom(parameters[Location]);
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [parameters[Scale] / Math.Sqrt(count), parameters[Scale] / Math.Sqrt(count)];
}
