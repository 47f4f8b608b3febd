namespace Goodfit;

/// <summary>ln X is normal with mean meanlog and standard deviation sdlog.</summary>
internal sealed class LognormalKernel() : InvertibleKernel(
    "lognormal", "Positive values whose logarithm is normal",
    new("meanlog", Role.LogScale, Interval.Real, 0), Parameter.Shape("sdlog"))
{
    public static LognormalKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Positive;

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        double mean = Math.Exp(parameters[0] + 0.5 * Square(parameters[1])), w = ExpM1(Square(parameters[1]));
        return new(mean, mean * mean * w, (w + 3) * Math.Sqrt(w), w * (16 + w * (15 + w * (6 + w))));
    }

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        new LogUnit(1).ToLogs(x, result);
        var (mean, sd) = (parameters[0], parameters[1]);
        double logSd = Math.Log(sd);
        for (int i = 0; i < x.Length; i++)
            result[i] = StandardNormal.LogDensity((result[i] - mean) / sd) - logSd - (result[i] & x[i] > 0);
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        new LogUnit(1).ToLogs(x, result.Upper);
        NormalKernel.Instance.TailsAt(parameters, result.Upper, result);
    }

    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        NormalKernel.Instance.Quantiles(parameters, lower, upper, x);
        foreach (ref var value in x)
            value = Exp(value);
    }

    protected override void Confine(LaneArray draws) => PositiveLaws.KeepInRange(draws);
}
