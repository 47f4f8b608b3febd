namespace Goodfit;

/// <summary>The tails at ascending points of a law that is truncated to a sample's window. A buffer for one thread.</summary>
internal sealed class WindowTails
{
    private readonly PointTails whole = new(0);
    private readonly LaneList points = new(0), lower = new(0), upper = new(0), logLower = new(0), logUpper = new(0);

    /// <summary>The result lasts until the next call.</summary>
    public TailValues Evaluate(
        DistributionKernel kernel, ReadOnlySpan<double> parameters, ReadOnlySpan<double> x, RecordedSample sample)
    {
        if (!sample.IsTruncated)
        {
            whole.Evaluate(kernel, parameters, x);
            return whole.Values;
        }

        int last = x.Length + 1;
        points.Resize(last + 1);
        points.Values[0] = sample.WindowLower;
        x.CopyTo(points.Values[1..]);
        points.Values[last] = sample.WindowUpper;
        whole.Evaluate(kernel, parameters, points.Values);

        double logWindow = whole.LogBetween(0, last);
        ShareOfWindow(0, logWindow, logLower, lower);
        ShareOfWindow(last, logWindow, logUpper, upper);
        return new TailValues(lower.Values, upper.Values, logLower.Values, logUpper.Values);
    }

    // The probability between each point and one edge of the window: a tail times the share of that tail which lies between.
    private void ShareOfWindow(int edge, double logWindow, LaneList logs, LaneList values)
    {
        logs.Resize(points.Count - 2);
        values.Resize(logs.Count);
        Span<double> logOuters = logs.Values, logRatios = values.Values;
        var tails = whole.Values;
        for (int i = 0; i < logOuters.Length; i++)
        {
            var (outer, inner) = tails.NestedLogTails(Math.Min(edge, i + 1), Math.Max(edge, i + 1));
            (logOuters[i], logRatios[i]) = (outer, inner == double.NegativeInfinity ? inner : inner - outer);
        }
        logs.Pad();
        values.Pad();

        Span<Lanes> logShares = logs.Blocks, shares = values.Blocks;
        for (int i = 0; i < shares.Length; i++)
            logShares[i] = Min(logShares[i] + Log(-ExpM1(shares[i])) - logWindow, 0);
        for (int i = 0; i < shares.Length; i++)
            shares[i] = Exp(logShares[i]);
    }
}
