namespace Goodfit;

/// <summary>The density of the <see cref="SkewedChi"/> law, which needs far less preparation than its tails.</summary>
internal readonly struct SkewedChiDensity
{
    private readonly double logFactor;

    public SkewedChiDensity(double df, double logKappa)
    {
        Df = df;
        double small = Math.Exp(-2 * Math.Abs(logKappa));
        LogStretch = Math.Max(logKappa, 0) + 0.5 * Log1P(small);
        Delta = (logKappa < 0 ? Math.Exp(logKappa) : 1) / Math.Sqrt(1 + small);
        LogChiConstant = (1 - 0.5 * df) * Ln2 - GammaFunctions.LogGamma(0.5 * df);
        logFactor = LogChiConstant - Math.Log(df);
        Stretch = Math.Min(Math.Exp(LogStretch), double.MaxValue);
    }

    /// <summary>ν.</summary>
    public double Df { get; }

    /// <summary>δ = κ/√(1 + κ²).</summary>
    public double Delta { get; }

    /// <summary>ln √(1 + κ²).</summary>
    public double LogStretch { get; }

    public double LogChiConstant { get; }

    private double Stretch { get; }

    /// <summary>The log density and its derivative.</summary>
    [MethodImpl(Inline)]
    public (Lanes Log, Lanes Slope) At(Lanes x)
    {
        var (square, radius) = Df == 1 ? (x * x, Abs(x) * Stretch) : Powers(x);
        var skewed = Vector.CopySign(Delta * Min(radius, 1e300), x);
        var skewing = new NormalLogCdf(skewed);
        return (logFactor - 0.5 * square + skewing.Value, (skewed * skewing.Slope - square) / (Df * x));
    }

    // The square of the chi variable, and its radius.
    [MethodImpl(Inline)]
    private (Lanes Square, Lanes Radius) Powers(Lanes x)
    {
        var logChi = Log(Abs(x)) * (1 / Df);
        return (Exp(2 * logChi), Exp(logChi + LogStretch));
    }
}
