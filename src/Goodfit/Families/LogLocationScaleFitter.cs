namespace Goodfit;

/// <summary>
/// A family with a shape and a scale, whose logarithms follow the <paramref name="parent"/> family with location ln scale and
/// scale 1/shape. The standard member of that family is <paramref name="law"/>.
/// </summary>
internal sealed class LogLocationScaleFitter(DistributionKernel kernel, Fitter parent, StandardLaw law)
    : PositiveFitter(kernel)
{
    private const int Shape = 0, Scale = 1;
    private const int ParentLocation = 0, ParentScale = 1;

    public override LocationScaleForm? LocationScale { get; } = LocationScaleForm.ShapeAndScale(law);

    protected override PivotForm PivotOnLogs { get; } = PivotForm.ShapeAndScale(Shape, Scale);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var sorted = problem.Sorted;
        double unit = problem.Free.Contains(Scale) ? sorted.Values[sorted.Count / 2] : parameters[Scale];
        using var frame = problem.Scratch.Open();
        var logs = Logarithms(sorted, unit, frame.Take());

        Span<double> estimates = [0, 1 / parameters[Shape]];
        var outcome = parent.Fit(problem with { Sorted = logs, Free = OfParent(problem.Free) }, estimates);
        if (problem.Free.Contains(Shape))
            parameters[Shape] = 1 / estimates[ParentScale];
        if (problem.Free.Contains(Scale))
            parameters[Scale] = new LogUnit(unit).FromLog(new Lanes(estimates[ParentLocation]))[0];
        return outcome;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        double[] errors = parent.StandardErrors([0, 1], OfParent(free), count);
        return [parameters[Shape] * errors[ParentScale], parameters[Scale] / parameters[Shape] * errors[ParentLocation]];
    }

    private static ParameterSet OfParent(ParameterSet free) =>
        ParameterSet.None.With(ParentLocation, free.Contains(Scale)).With(ParentScale, free.Contains(Shape));
}
