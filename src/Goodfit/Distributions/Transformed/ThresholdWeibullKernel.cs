namespace Goodfit;

/// <summary>X − threshold is Weibull.</summary>
internal sealed class ThresholdWeibullKernel() : TransformedKernel<LogOfPower>(
    SmallestExtremeValueKernel.Instance, "threshold-weibull", "The three-parameter Weibull: nothing fails before a threshold",
    Parameter.Shape(), Parameter.Scale(), Parameter.Location("threshold"))
{
    public static ThresholdWeibullKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => new(parameters[2], double.PositiveInfinity);

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var excess = WeibullKernel.Instance.Moments(parameters[..2]);
        return excess with { Mean = parameters[2] + excess.Mean };
    }

    protected override LogOfPower Prepare(ReadOnlySpan<double> parameters) => new(parameters[0], parameters[1], parameters[2]);

    protected override double LogDensityAtEnd(ReadOnlySpan<double> parameters) =>
        PositiveLaws.LogAtZero(-Math.Log(parameters[1]), parameters[0] - 1);
}
