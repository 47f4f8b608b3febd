namespace Goodfit;

/// <summary>
/// The parent of the Pearson and generalized gamma laws: with q the shape and k = 1/q², k · exp(qz) is gamma with shape k.
/// It passes smoothly through the normal law at q = 0 (Prentice 1974).
/// </summary>
internal sealed class LogGammaKernel() : DistributionKernel(
    "log-gamma", "The logarithm of a gamma value", Parameter.Location(), Parameter.Scale(), Parameter.SignedShape())
{
    // Below this size of q, the cube root of the gamma value is closer to normal (Wilson & Hilferty 1931) than the value
    // itself can be rounded.
    private const double NearlyNormal = 1e-6;

    // The stand-in for q = 0, at which k is still finite.
    private const double LeastShape = 1e-100;

    // Keeps the gamma value and its logarithm from both being infinite.
    private const double LargestExponent = 710;

    public static LogGammaKernel Instance { get; } = new();

    /// <summary>q, moved off zero.</summary>
    public static double Nonzero(double shape) => Math.Abs(shape) < LeastShape ? LeastShape : shape;

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        var (location, scale, q, k) = Read(parameters);
        double logPeak = -GammaFunctions.StirlingError(k) - StandardNormal.LogRootTwoPi - Math.Log(scale);
        for (int i = 0; i < x.Length; i++)
        {
            var exponent = Min(q * ((x[i] - location) / scale), LargestExponent);
            result[i] = logPeak - k * ExcessOverLog(ExpM1(exponent), exponent);
        }
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var (location, scale, q, k) = Read(parameters);
        if (Math.Abs(q) < NearlyNormal)
        {
            for (int i = 0; i < x.Length; i++)
                result[i] = StandardNormal.TailsAt(3 / q * ExpM1(q / 3 * ((x[i] - location) / scale)) + q / 3);
            return;
        }

        var ofGamma = q > 0 ? result : result.Swapped;
        double logK = Math.Log(k);
        for (int i = 0; i < x.Length; i++)
        {
            var exponent = Min(q * ((x[i] - location) / scale), LargestExponent);
            (ofGamma.Upper[i], ofGamma.LogLower[i]) = (k * Exp(exponent), logK + exponent);
        }
        new IncompleteGamma(k).Complete(ofGamma);
    }

    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        var (location, scale, q, k) = Read(parameters);
        if (Math.Abs(q) < NearlyNormal)
        {
            for (int i = 0; i < x.Length; i++)
                x[i] = location + scale * FromNormal(StandardNormal.Quantile(lower[i], upper[i]), q);
            return;
        }

        new IncompleteGamma(k).LogQuantiles(q > 0 ? lower : upper, q > 0 ? upper : lower, x);
        double logK = Math.Log(k);
        foreach (ref var value in x)
            value = location + scale * ((value - logK) / q);
    }

    public override void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        var (location, scale, q, k) = Read(parameters);
        if (Math.Abs(q) < NearlyNormal)
        {
            Variates.Normal(ref random, values);
            for (int i = 0; i < values.Blocks; i++)
                values[i] = location + scale * FromNormal(values[i], q);
            return;
        }

        Variates.LogGamma(ref random, k, values, scratch);
        double logK = Math.Log(k);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = location + scale / q * (values[i] - logK);
    }

    private static Lanes FromNormal(Lanes score, double q) => 3 / q * Log1P(q / 3 * (score - q / 3));

    private static (double Location, double Scale, double Q, double K) Read(ReadOnlySpan<double> parameters)
    {
        double q = Nonzero(parameters[2]);
        return (parameters[0], parameters[1], q, 1 / (q * q));
    }
}
