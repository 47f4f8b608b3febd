namespace Goodfit;

/// <summary>The law of minima: P(X &gt; x) = exp(−exp(z)), with z = (x − location)/scale.</summary>
internal sealed class SmallestExtremeValueKernel() : InvertibleKernel(
    "smallest-extreme-value", "The smallest of many values, skewed to the left", Parameter.Location(), Parameter.Scale())
{
    public static SmallestExtremeValueKernel Instance { get; } = new();

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        var mirrored = GumbelKernel.Instance.Moments([-parameters[0], parameters[1]]);
        return mirrored with { Mean = -mirrored.Mean, Skewness = -mirrored.Skewness };
    }

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        for (int i = 0; i < x.Length; i++)
            result[i] = -x[i];
        GumbelKernel.Instance.LogDensities([-parameters[0], parameters[1]], result, result);
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        for (int i = 0; i < x.Length; i++)
            result.LogLower[i] = (x[i] - parameters[0]) / parameters[1];
        Hazard.LogsToTails(result);
    }

    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        Hazard.LogsAt(lower, upper, x);
        foreach (ref var value in x)
            value = parameters[0] + parameters[1] * value;
    }
}
