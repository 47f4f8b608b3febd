namespace Goodfit;

/// <summary>The Gumbel fit of −ln x, whose location is −ln scale and whose scale is 1/shape.</summary>
internal sealed class WeibullFitter() : PositiveFitter(WeibullKernel.Instance)
{
    private const int Shape = 0, Scale = 1;

    protected override PivotForm PivotOnLogs { get; } = PivotForm.ShapeAndScale(Shape, Scale);

    public override LocationScaleForm LocationScale { get; } = LocationScaleForm.ShapeAndScale(StandardLaw.SmallestExtreme);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        bool fitsShape = problem.Free.Contains(Shape), fitsScale = problem.Free.Contains(Scale);
        double unit = fitsScale ? problem.Sorted.Last : parameters[Scale];
        using var frame = problem.Scratch.Open();
        var logs = frame.Take();
        new LogUnit(unit).ToLogs(problem.Sorted, logs, power: -1);

        double location = 0, spread = 1 / parameters[Shape];
        GumbelFitter.Estimate(logs, fitsLocation: fitsScale, fitsScale: fitsShape, ref location, ref spread);
        if (fitsShape)
            parameters[Shape] = 1 / spread;
        if (fitsScale)
            parameters[Scale] = new LogUnit(unit).FromLog(new Lanes(-location))[0];
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        var (location, spread) = GumbelFitter.UnitErrors(free, count);
        return [parameters[Shape] * spread, parameters[Scale] / parameters[Shape] * location];
    }
}
