namespace Goodfit;

/// <summary>
/// Pearson's type III: a gamma law of shape 4/skewness², moved to the mean and mirrored for a negative skewness.
/// </summary>
internal sealed class PearsonKernel() : TransformedKernel<GeneralizedLog>(
    LogGammaKernel.Instance, "pearson-iii", "The three-parameter gamma, skewed either way",
    Parameter.Location("mean"), Parameter.Scale("sd"), Parameter.SignedShape("skewness"))
{
    public static PearsonKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Prepare(parameters).Domain;

    public override Moments Moments(ReadOnlySpan<double> parameters) =>
        new(parameters[0], Square(parameters[1]), parameters[2], 1.5 * Square(parameters[2]));

    protected override GeneralizedLog Prepare(ReadOnlySpan<double> parameters) =>
        new(parameters[0], parameters[1], parameters[2] / 2);

    protected override (double Location, double Scale, double Shape) ParentParameters(ReadOnlySpan<double> parameters) =>
        (0, 1, parameters[2] / 2);

    protected override double LogDensityAtEnd(ReadOnlySpan<double> parameters) =>
        PositiveLaws.LogAtZero(-Math.Log(parameters[1]), 2 - Math.Abs(parameters[2]));
}
