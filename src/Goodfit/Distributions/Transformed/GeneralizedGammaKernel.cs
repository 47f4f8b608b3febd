namespace Goodfit;

/// <summary>
/// Prentice's (1974) form: with k = 1/shape², k · exp(shape (ln X − location)/scale) is gamma with shape k. A shape of 0 gives
/// the lognormal, 1 the Weibull, and one equal to the scale the gamma.
/// </summary>
internal sealed class GeneralizedGammaKernel() : TransformedKernel<LogOfPower>(
    LogGammaKernel.Instance, "generalized-gamma", "Lifetimes: holds the Weibull, the gamma and the lognormal",
    new("location", Role.LogScale, Interval.Real, 0), Parameter.Shape("scale"), Parameter.SignedShape())
{
    public static GeneralizedGammaKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Positive;

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        double q = LogGammaKernel.Nonzero(parameters[2]);
        double power = parameters[1] / q;
        return PowerMoments.From(order => PowerMoments.LogOfGammaPower(1 / (q * q), order * power), Math.Exp(parameters[0]))
            ?? base.Moments(parameters);
    }

    protected override LogOfPower Prepare(ReadOnlySpan<double> parameters) => new(power: 1, scale: 1);

    protected override (double Location, double Scale, double Shape) ParentParameters(ReadOnlySpan<double> parameters) =>
        (parameters[0], parameters[1], parameters[2]);

    // With a positive shape the density starts as a power of x. Otherwise it vanishes faster than any.
    protected override double LogDensityAtEnd(ReadOnlySpan<double> parameters)
    {
        var (location, scale, q) = (parameters[0], parameters[1], parameters[2]);
        if (q <= 0)
            return double.NegativeInfinity;
        double k = 1 / (q * q);
        double logFactor = k - GammaFunctions.StirlingError(k) - StandardNormal.LogRootTwoPi - Math.Log(scale) - location;
        return PositiveLaws.LogAtZero(logFactor, 1 - q * scale);
    }
}
