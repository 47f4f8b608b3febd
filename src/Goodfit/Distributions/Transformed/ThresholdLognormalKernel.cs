namespace Goodfit;

/// <summary>X − threshold is lognormal.</summary>
internal sealed class ThresholdLognormalKernel() : TransformedKernel<LogOfPower>(
    NormalKernel.Instance, "threshold-lognormal", "The three-parameter lognormal, which begins at a threshold",
    [.. LognormalKernel.Instance.Parameters, Parameter.Location("threshold")])
{
    public static ThresholdLognormalKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => new(parameters[2], double.PositiveInfinity);

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var excess = LognormalKernel.Instance.Moments(parameters[..2]);
        return excess with { Mean = parameters[2] + excess.Mean };
    }

    protected override LogOfPower Prepare(ReadOnlySpan<double> parameters) => new(power: 1, scale: 1, parameters[2]);

    protected override (double Location, double Scale, double Shape) ParentParameters(ReadOnlySpan<double> parameters) =>
        (parameters[0], parameters[1], 0);
}
