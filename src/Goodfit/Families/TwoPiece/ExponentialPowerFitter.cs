namespace Goodfit;

/// <summary>The fit of sgn with its skew held at 0.</summary>
internal sealed class ExponentialPowerFitter() : TwoPieceFitter(ExponentialPowerKernel.Instance)
{
    private const int Power = 2;

    // Without skew, the location is orthogonal to the rest.
    protected override double[,] InformationAt(ReadOnlySpan<double> parameters)
    {
        double[,] skewed = Information(parameters[Scale], 0, parameters[Power]);
        return new[,]
        {
            { skewed[Location, Location], 0, 0 },
            { 0, skewed[Scale, Scale], skewed[Scale, Power + 1] },
            { 0, skewed[Scale, Power + 1], skewed[Power + 1, Power + 1] },
        };
    }
}
