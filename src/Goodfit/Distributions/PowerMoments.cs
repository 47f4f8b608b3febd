namespace Goodfit;

/// <summary>The moments of origin + scale · Y, where Y is positive and E[Yᵏ] has a closed form.</summary>
internal static class PowerMoments
{
    // Raw moments cancel in a law narrower than this, measured by ln(E[Y⁴]/E[Y]⁴). Quadrature serves it well.
    private const double Narrow = 0.1;

    /// <summary>From ln E[Yᵏ], which is +∞ where the moment diverges. Null where the law is too narrow for them.</summary>
    public static Moments? From(Func<int, double> logRaw, double scale, double origin = 0)
    {
        double logMean = logRaw(1);
        double mean = origin + scale * Math.Exp(logMean);
        if (double.IsPositiveInfinity(logRaw(2)))
            return new Moments(mean, double.PositiveInfinity, double.NaN, double.NaN);
        if (logRaw(4) - 4 * logMean < Narrow)
            return null;

        var moments = Moments.FromRaw(1, Relative(2), Relative(3), Relative(4), origin, scale * Math.Exp(logMean));
        return moments with
        {
            Skewness = Math.Sign(scale) * moments.Skewness,
            ExcessKurtosis = double.IsInfinity(Relative(4)) ? double.PositiveInfinity : moments.ExcessKurtosis,
        };

        double Relative(int order) => Math.Exp(logRaw(order) - order * logMean);
    }

    /// <summary>ln Γ(a) as an integral, which diverges from a = 0 down.</summary>
    public static double LogGamma(double a) => a > 0 ? GammaFunctions.LogGamma(a) : double.PositiveInfinity;

    /// <summary>ln E[(W/k)ᵖ], where W is gamma with shape k. It keeps its digits at any k.</summary>
    public static double LogOfGammaPower(double k, double power)
    {
        if (k + power <= 0)
            return double.PositiveInfinity;
        var share = new Lanes(power / k);
        var log = Log1P(share);
        return (power - 0.5) * log[0] - k * ExcessOverLog(share, log)[0]
            + GammaFunctions.StirlingError(k + power) - GammaFunctions.StirlingError(k);
    }
}
