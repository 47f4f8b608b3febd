namespace Goodfit;

/// <summary>The root mean square, which is √2 times the Rayleigh estimate.</summary>
internal sealed class HalfNormalFitter() : PositiveFitter(HalfNormalKernel.Instance)
{
    private readonly RayleighFitter rayleigh = new();

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) => Interval.NonNegative;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var outcome = rayleigh.Fit(problem, parameters);
        parameters[0] *= Math.Sqrt(2);
        return outcome;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [parameters[0] / Math.Sqrt(2.0 * count)];
}
