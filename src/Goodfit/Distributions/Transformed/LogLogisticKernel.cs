namespace Goodfit;

/// <summary>P(X ≤ x) = 1/(1 + (x/scale)^−shape).</summary>
internal sealed class LogLogisticKernel() : TransformedKernel<LogOfPower>(
    LogisticKernel.Instance, "log-logistic", "Positive values whose logarithm is logistic", Parameter.Shape(), Parameter.Scale())
{
    public static LogLogisticKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Positive;

    public override Moments Moments(ReadOnlySpan<double> parameters) =>
        BurrKernel.Instance.Moments([parameters[0], 1, parameters[1]]);

    protected override LogOfPower Prepare(ReadOnlySpan<double> parameters) => new(parameters[0], parameters[1]);

    protected override double LogDensityAtEnd(ReadOnlySpan<double> parameters) =>
        PositiveLaws.LogAtZero(-Math.Log(parameters[1]), parameters[0] - 1);
}
