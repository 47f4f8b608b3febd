namespace Goodfit;

/// <summary>X − threshold is exponential: the generalized Pareto law of shape 0.</summary>
internal sealed class ThresholdExponentialKernel() : FormulaKernel<GeneralizedParetoKernel.Formulas>(
    "threshold-exponential", "A constant failure rate that begins at a threshold",
    Parameter.Scale(), Parameter.Location("threshold"))
{
    public static ThresholdExponentialKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.AtLeast(parameters[1]);

    public override Moments Moments(ReadOnlySpan<double> parameters) =>
        GeneralizedParetoKernel.Instance.Moments([parameters[1], parameters[0], 0]);

    protected override GeneralizedParetoKernel.Formulas Prepare(ReadOnlySpan<double> parameters) =>
        new(parameters[1], parameters[0], 0);
}
