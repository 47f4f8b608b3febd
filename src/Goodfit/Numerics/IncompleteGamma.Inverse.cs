namespace Goodfit;

// The inverse: Householder's method of order four on the log of the smaller tail, which is concave in ln x and so cannot lead
// the steps astray.
internal readonly partial struct IncompleteGamma
{
    private const int MostSteps = 60;

    // The vectors that are solved together, so that the passes over them can overlap.
    private const int Batch = 32;

    /// <summary>ln x at which P and Q take the given values, both above zero.</summary>
    public Lanes LogQuantile(Lanes lower, Lanes upper)
    {
        var logX = Lanes.Zero;
        LogQuantiles([lower], [upper], new Span<Lanes>(ref logX));
        return logX;
    }

    /// <summary>The same for whole arrays.</summary>
    public void LogQuantiles(ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> logs)
    {
        Span<Lanes> buffer = stackalloc Lanes[6 * Math.Min(Batch, logs.Length)];
        for (int start = 0; start < logs.Length; start += Batch)
        {
            int length = Math.Min(Batch, logs.Length - start);
            Solve(lower.Slice(start, length), upper.Slice(start, length), logs.Slice(start, length), buffer[..(6 * length)]);
        }
    }

    // The step that the first three derivatives call for. Far from the root the third is no guide, and is held back.
    [MethodImpl(Inline)]
    private Lanes Step(Lanes x, Lanes shortfall, Lanes slope)
    {
        Lanes newton = shortfall / slope, bend = shape - x - slope;

        // At the smallest shapes, the square of Newton's step would overflow.
        var third = (x * newton + bend * newton * (slope + 0.5 * bend)) * newton * (1.0 / 6);
        return newton / Max(1 + 0.5 * newton * bend - Min(Max(third, -0.1), 0.1), 0.5);
    }

    private void Solve(ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> logs, Span<Lanes> buffer)
    {
        Span<Lanes> targets = buffer[..logs.Length], x = buffer.Slice(logs.Length, logs.Length);
        var tails = new TailSpans(buffer[(2 * logs.Length)..]);
        for (int i = 0; i < logs.Length; i++)
            tails[i] = new Tails(lower[i], upper[i], Tails.LogOf(lower[i], upper[i]), Log(upper[i]));
        for (int i = 0; i < logs.Length; i++)
        {
            targets[i] = Select(lower[i] < upper[i], tails.LogLower[i], tails.LogUpper[i]);
            logs[i] = StartOfLogQuantile(tails[i]);
        }

        // What a step leaves is about its fourth power.
        double tolerance = 2e-4 / Math.Sqrt(1 + shape);
        for (int step = 0; step < MostSteps; step++)
        {
            for (int i = 0; i < logs.Length; i++)
                x[i] = Exp(logs[i]);
            x.CopyTo(tails.Upper);
            logs.CopyTo(tails.LogLower);
            Complete(tails);

            Span<Lanes> logTails = tails.LogLower, slopes = tails.Lower;
            for (int i = 0; i < logs.Length; i++)
            {
                var useLower = lower[i] < upper[i];
                logTails[i] = Select(useLower, logTails[i], tails.LogUpper[i]);
                slopes[i] = Exp(LogDensityOfLog(x[i], logs[i]) - logTails[i]) * Select(useLower, 1, -1);
            }
            var isMoving = Lanes.Zero;
            for (int i = 0; i < logs.Length; i++)
            {
                var change = Step(x[i], targets[i] - logTails[i], slopes[i]);
                logs[i] += change;
                isMoving |= Abs(change) > Max(1e-15 * Abs(logs[i]), tolerance);
            }
            if (!Any(isMoving))
                return;
        }
    }

    private Lanes StartOfLogQuantile(in Tails tails)
    {
        // From the series' first two terms; the first alone is a lower bound.
        double logGamma1P = shape < LargeShape ? logNormaliser : logNormaliser + (shape + 1) * logShape - shape;
        var bound = (tails.LogLower + logGamma1P) * (1 / shape);
        var share = Exp(bound) * (1 / (shape + 1));
        var small = bound + share / Max(1 - 1.5 * share, 0.3);
        if (shape < 1)
        {
            if (All(share < 0.3))
                return small;

            // From the fraction's first level.
            var depth = Max(logShape - logGamma1P - tails.LogUpper, 0.5);
            var large = depth + (shape - 1) * OrdinaryLog(0.5 + depth * (1 + 0.5 * shape));
            return Select(share < 0.3, small, OrdinaryLog(Max(large, 0.35)));
        }

        // Wilson & Hilferty (1931).
        var root = 1 - 1 / (9 * shape) + StandardNormal.Quantile(tails.Lower, tails.Upper) / (3 * Math.Sqrt(shape));
        return Select(share < 0.15, small, Max(bound, logShape + 3 * Log(Max(root, 0.01))));
    }
}
