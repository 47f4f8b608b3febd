namespace Goodfit;

/// <summary>
/// The generalized extreme value law: P(X ≤ x) = exp(−(1 + shape · z)^(−1/shape)). A shape above 0 is a heavy tail.
/// </summary>
internal sealed class GevKernel() : TransformedKernel<GeneralizedLog>(
    GumbelKernel.Instance, "gev", "Annual maxima, with a bounded, Gumbel or heavy upper tail",
    Parameter.Location(), Parameter.Scale(), Parameter.SignedShape())
{
    public static GevKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Prepare(parameters).Domain;

    // 1 + shape · z is an exponential value to the power −shape.
    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        double shape = parameters[2];
        double reach = parameters[1] / shape;
        return PowerMoments.From(order => PowerMoments.LogGamma(1 - order * shape), reach, parameters[0] - reach)
            ?? base.Moments(parameters);
    }

    protected override GeneralizedLog Prepare(ReadOnlySpan<double> parameters) =>
        new(parameters[0], parameters[1], parameters[2]);

    protected override double LogDensityAtEnd(ReadOnlySpan<double> parameters) =>
        PositiveLaws.LogAtZero(-Math.Log(parameters[1]), 1 + parameters[2]);
}
