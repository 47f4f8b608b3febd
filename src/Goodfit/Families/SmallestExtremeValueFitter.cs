namespace Goodfit;

/// <summary>The Gumbel fit of −x.</summary>
internal sealed class SmallestExtremeValueFitter() : Fitter(SmallestExtremeValueKernel.Instance)
{
    private const int Location = 0, Scale = 1;

    private readonly GumbelFitter gumbel = new();

    public override LocationScaleForm? LocationScale { get; } = LocationScaleForm.OnValues(StandardLaw.SmallestExtreme);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        using var frame = problem.Scratch.Open();
        var mirrored = frame.Take();
        for (int i = 0; i < mirrored.Blocks; i++)
            mirrored[i] = -problem.Sorted[i];

        double location = -parameters[Location];
        var free = problem.Free;
        GumbelFitter.Estimate(mirrored, free.Contains(Location), free.Contains(Scale), ref location, ref parameters[Scale]);
        parameters[Location] = -location;
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        gumbel.StandardErrors(parameters, free, count);
}
