namespace Goodfit;

/// <summary>The mean, and the root mean square about it with divisor n.</summary>
internal sealed class NormalFitter() : Fitter(NormalKernel.Instance)
{
    private const int Mean = 0, Sd = 1;

    public override LocationScaleForm LocationScale { get; } = LocationScaleForm.OnValues(StandardLaw.Normal);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        if (problem.Free.Contains(Mean))
            parameters[Mean] = problem.Sorted.Mean();
        if (problem.Free.Contains(Sd))
            parameters[Sd] = Math.Sqrt(problem.Sorted.MeanSquareAbout(parameters[Mean]));
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [parameters[Sd] / Math.Sqrt(count), parameters[Sd] / Math.Sqrt(2.0 * count)];
}
