namespace Goodfit;

/// <summary>P(X ≤ x) = exp(−(x/scale)^−shape).</summary>
internal sealed class FrechetKernel() : TransformedKernel<LogOfPower>(
    GumbelKernel.Instance, "frechet", "The largest of many values with a power-law tail", Parameter.Shape(), Parameter.Scale())
{
    public static FrechetKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Positive;

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        double shape = parameters[0];
        return PowerMoments.From(order => PowerMoments.LogGamma(1 - order / shape), parameters[1]) ?? base.Moments(parameters);
    }

    protected override LogOfPower Prepare(ReadOnlySpan<double> parameters) => new(parameters[0], parameters[1]);
}
