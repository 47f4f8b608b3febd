namespace Goodfit;

/// <summary>The root of half the mean square.</summary>
internal sealed class RayleighFitter() : PositiveFitter(RayleighKernel.Instance)
{
    public override LocationScaleForm LocationScale { get; } =
        LocationScaleForm.ScaleOnly(StandardLaw.SmallestExtreme, shape: 2, factor: Math.Sqrt(2));

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        // In units of the largest value no square overflows.
        var values = problem.Sorted;
        double largest = values.Last, inverse = 1 / largest;
        var sum = Lanes.Zero;
        for (int i = 0; i < values.Blocks; i++)
            sum += values.Live(i, Square(values[i] * inverse));
        parameters[0] = largest * Math.Sqrt(0.5 * Sum(sum) / values.Count);
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [0.5 * parameters[0] / Math.Sqrt(count)];
}
