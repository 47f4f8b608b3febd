namespace Goodfit;

/// <summary>
/// What the skew-normal and the skew exponential power law share: with u = (x − location)/scale, sign(slant)·ρu follows the
/// <see cref="SkewedChi"/> law with ν = 1 + tail and κ = √ν (|slant|/ρ)^(1/ν). The width ρ makes the variance 1 at slant 0.
/// </summary>
internal abstract class SkewKernel(string name, string description, params Parameter[] more)
    : DistributionKernel(
        name,
        description,
        [Parameter.Location(), Parameter.Scale(), new Parameter("slant", Role.Shape, Interval.Real, 0), .. more])
{
    /// <summary>ν, which is 1 for the skew-normal.</summary>
    public static double Df(ReadOnlySpan<double> parameters) => parameters.Length > 3 ? 1 + parameters[3] : 1;

    /// <summary>ln ρ.</summary>
    public static double LogWidth(double df) => df == 1 ? 0 : 0.5 * LogAbsoluteMoment(df, 2);

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        double df = Df(parameters), logWidth = LogWidth(df);
        var point = IncompleteBeta.PointAt(new Lanes(2 * LogKappa(parameters)));
        double sign = Math.Sign(parameters[2]);
        return Goodfit.Moments.FromRaw(sign * Odd(1), 1, sign * Odd(3), Absolute(4), parameters[0], parameters[1]);

        double Absolute(int order) => Math.Exp(LogAbsoluteMoment(df, order) - order * logWidth);
        double Odd(int order) => Absolute(order) * new IncompleteBeta(0.5, 0.5 * df * (order + 1)).TailsAt(point).Lower[0];
    }

    public sealed override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        var density = new SkewedChiDensity(Df(parameters), LogKappa(parameters));
        double location = parameters[0], unit = Unit(parameters), logUnit = Math.Log(Math.Abs(unit));
        for (int i = 0; i < x.Length; i++)
            result[i] = density.At((x[i] - location) / unit).Log - logUnit;
    }

    public sealed override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var law = new SkewedChi(Df(parameters), LogKappa(parameters));
        double location = parameters[0], unit = Unit(parameters);
        for (int i = 0; i < x.Length; i++)
        {
            var tails = law.TailsAt((x[i] - location) / unit);
            result[i] = unit > 0 ? tails : tails.Swapped;
        }
    }

    public sealed override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        var law = new SkewedChi(Df(parameters), LogKappa(parameters));
        double location = parameters[0], unit = Unit(parameters);
        var latest = Lanes.Zero;
        for (int i = 0; i < x.Length; i++)
        {
            // In a long array, the vector before is a far better start than any formula.
            bool isNear = i > 0 && All(Abs(lower[i] - lower[i - 1]) < 0.1 * Min(lower[i], upper[i]) & upper[i] > 1e-10);
            var (below, above) = unit > 0 ? (lower[i], upper[i]) : (upper[i], lower[i]);
            latest = isNear ? Inversion.Solve(ref law, below, above, latest) : law.Quantile(below, above);
            x[i] = location + unit * latest;
        }
    }

    /// <summary>ln κ.</summary>
    public static double LogKappa(ReadOnlySpan<double> parameters)
    {
        double df = Df(parameters);
        return 0.5 * Math.Log(df) + (Math.Log(Math.Abs(parameters[2])) - LogWidth(df)) / df;
    }

    /// <summary>The change in x per unit of the skewed chi variable, which is negative for a negative slant.</summary>
    public static double Unit(ReadOnlySpan<double> parameters) =>
        Math.CopySign(parameters[1] * Math.Exp(-LogWidth(Df(parameters))), parameters[2]);

    private static double LogAbsoluteMoment(double df, int order) =>
        0.5 * df * order * Ln2 + GammaFunctions.LogGamma(0.5 * df * (order + 1)) - GammaFunctions.LogGamma(0.5 * df);
}
