namespace Goodfit;

/// <summary>The minimum is the smallest value, and ln(x/minimum) is exponential with mean 1/shape.</summary>
internal sealed class ParetoFitter() : PositiveFitter(ParetoKernel.Instance)
{
    private const int Shape = 0, Minimum = 1;

    protected override PivotForm PivotOnLogs { get; } = PivotForm.ShapeAndScale(Shape, Minimum);

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) =>
        free.Contains(Minimum) ? Interval.Positive : Interval.AtLeast(parameters[Minimum]);

    public override (int? Lowest, int? Highest) EndPoints(ParameterSet free) => (free.Contains(Minimum) ? Minimum : null, null);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        using var frame = problem.Scratch.Open();
        if (problem.Free.Contains(Minimum))
            parameters[Minimum] = problem.Sorted.First;
        if (problem.Free.Contains(Shape))
            parameters[Shape] = 1 / Logarithms(problem.Sorted, parameters[Minimum], frame.Take()).Mean();
        return FitOutcome.Fitted;
    }

    // The smallest of n values is Pareto too, with n times the shape.
    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
    [
        parameters[Shape] / Math.Sqrt(count),
        parameters[Minimum] * Math.Sqrt(Kernel.Moments([count * parameters[Shape], 1]).Variance),
    ];
}
