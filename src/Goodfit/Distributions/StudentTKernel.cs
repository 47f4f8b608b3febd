namespace Goodfit;

/// <summary>
/// f(x) ∝ (1 + t²/df)^(−(df + 1)/2) with t = (x − location)/scale. P(|T| > t) is Iₓ(df/2, ½) at the odds df/t².
/// </summary>
internal sealed class StudentTKernel() : DistributionKernel(
    "student-t",
    "A symmetric bell with heavy tails",
    Parameter.Location(),
    Parameter.Scale(),
    Parameter.Shape("df") with { Standard = 5 })
{
    public static StudentTKernel Instance { get; } = new();

    /// <summary>The log density of the standard law at zero.</summary>
    public static double LogPeak(double df) =>
        GammaFunctions.StirlingError(0.5 * (df + 1)) - GammaFunctions.StirlingError(0.5 * df)
        + 0.5 * (df * Log1P(1 / df) - 1) - StandardNormal.LogRootTwoPi;

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var (location, scale, df) = (parameters[0], parameters[1], parameters[2]);
        return new Moments(
            df > 1 ? location : double.NaN,
            df > 2 ? scale * scale * (df / (df - 2)) : InfiniteAbove(1),
            df > 3 ? 0 : double.NaN,
            df > 4 ? 6 / (df - 4) : InfiniteAbove(2));

        // An even moment that diverges is infinite, unless the moment that it is built on is itself undefined or infinite.
        double InfiniteAbove(int order) => df > order ? double.PositiveInfinity : double.NaN;
    }

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        double df = parameters[2], logPeak = LogPeak(df) - Math.Log(parameters[1]);
        double location = parameters[0], scale = parameters[1];
        for (int i = 0; i < x.Length; i++)
        {
            var odds = Square((x[i] - location) / scale) / df;
            var log = All(odds < double.PositiveInfinity) ? Log1P(odds) : -BetaPoint(parameters, x[i]).LogLower;
            result[i] = logPeak - 0.5 * (df + 1) * log;
        }
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var beta = new IncompleteBeta(0.5 * parameters[2], 0.5);
        for (int i = 0; i < x.Length; i++)
            result[i] = BetaPoint(parameters, x[i]);
        for (int i = 0; i < x.Length; i++)
            result[i] = beta.TailsAt(result[i]);
        for (int i = 0; i < x.Length; i++)
            result[i] = Tails.FromLower(0.5 * result.Lower[i], result.LogLower[i] - Ln2).SwappedWhere(x[i] > parameters[0]);
    }

    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        var (location, scale, df) = (parameters[0], parameters[1], parameters[2]);
        var beta = new IncompleteBeta(0.5 * df, 0.5);
        double logRootDf = 0.5 * Math.Log(df);
        for (int i = 0; i < x.Length; i++)
        {
            var outside = 2 * Min(lower[i], upper[i]);
            var logOdds = beta.LogOddsQuantile(outside, Max(1 - outside, 1e-17));
            x[i] = location + scale * Vector.CopySign(Exp(logRootDf - 0.5 * logOdds) & outside < 1, lower[i] - upper[i]);
        }
    }

    /// <summary>One coordinate of a spherical bivariate t, whose radius is √(df (U^(−2/df) − 1)) (Bailey 1994).</summary>
    public override void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        var (location, scale, df) = (parameters[0], parameters[1], parameters[2]);
        using var frame = scratch.Open();
        var angle = frame.Take();
        Variates.Uniform(ref random, values);
        Variates.Uniform(ref random, angle);
        for (int i = 0; i < values.Blocks; i++)
        {
            var exponent = Log(values[i]) / df;
            values[i] = Exp(-exponent) * Sqrt(-df * ExpM1(2 * exponent));
        }
        for (int i = 0; i < values.Blocks; i++)
            values[i] = location + scale * (values[i] * Vector.Cos(Math.PI * angle[i]));
    }

    // df/(df + t²), by way of logarithms because t² can overflow where the tail is still far from zero.
    private static Tails BetaPoint(ReadOnlySpan<double> parameters, Lanes x) =>
        IncompleteBeta.PointAt(-2 * Log(Abs(x - parameters[0]) / parameters[1] / Math.Sqrt(parameters[2])));
}
