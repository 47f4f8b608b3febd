namespace Goodfit;

/// <summary>The tails at ascending points of a law that is truncated to a sample's window. A buffer for one thread.</summary>
internal sealed class WindowTails
{
    private readonly PointTails whole = new(0);
    private readonly LaneList points = new(0), lower = new(0), upper = new(0), logLower = new(0), logUpper = new(0);
    private bool isTruncated;

    public ReadOnlySpan<double> Lower => isTruncated ? lower.Values : whole.Lower;

    public ReadOnlySpan<double> Upper => isTruncated ? upper.Values : whole.Upper;

    public ReadOnlySpan<double> LogLower => isTruncated ? logLower.Values : whole.LogLower;

    public ReadOnlySpan<double> LogUpper => isTruncated ? logUpper.Values : whole.LogUpper;

    public void Evaluate(
        DistributionKernel kernel, ReadOnlySpan<double> parameters, ReadOnlySpan<double> x, RecordedSample sample)
    {
        isTruncated = sample.IsTruncated;
        if (!isTruncated)
        {
            whole.Evaluate(kernel, parameters, x);
            return;
        }

        int last = x.Length + 1;
        points.Resize(last + 1);
        points.Values[0] = sample.WindowLower;
        x.CopyTo(points.Values[1..]);
        points.Values[last] = sample.WindowUpper;
        whole.Evaluate(kernel, parameters, points.Values);

        double logWindow = whole.LogBetween(0, last);
        logLower.Resize(x.Length);
        logUpper.Resize(x.Length);
        for (int i = 0; i < x.Length; i++)
        {
            logLower.Values[i] = Math.Min(whole.LogBetween(0, i + 1) - logWindow, 0);
            logUpper.Values[i] = Math.Min(whole.LogBetween(i + 1, last) - logWindow, 0);
        }
        Exponentiate(logLower, lower);
        Exponentiate(logUpper, upper);
    }

    /// <summary>The probability between two of the points, from the smaller tail.</summary>
    public double Between(int from, int to)
    {
        double difference = Lower[to] < Upper[from] ? Lower[to] - Lower[from] : Upper[from] - Upper[to];
        return Math.Max(difference, 0);
    }

    private static void Exponentiate(LaneList logs, LaneList values)
    {
        logs.Pad();
        values.CopyFrom(logs.Values);
        foreach (ref var block in values.Blocks)
            block = Exp(block);
    }
}
