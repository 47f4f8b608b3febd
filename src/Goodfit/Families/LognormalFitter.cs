namespace Goodfit;

/// <summary>The normal fit of the logarithms.</summary>
internal sealed class LognormalFitter() : PositiveFitter(LognormalKernel.Instance)
{
    private readonly NormalFitter normal = new();

    protected override PivotForm PivotOnLogs { get; } = PivotForm.LocationAndSpread(location: 0, spread: 1);

    public override LocationScaleForm LocationScale { get; } = LocationScaleForm.OnLogs(StandardLaw.Normal);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        using var frame = problem.Scratch.Open();
        return normal.Fit(problem with { Sorted = Logarithms(problem.Sorted, 1, frame.Take()) }, parameters);
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        normal.StandardErrors(parameters, free, count);
}
