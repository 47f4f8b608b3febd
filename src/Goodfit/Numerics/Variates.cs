namespace Goodfit;

/// <summary>Arrays of standard random variates, from which the distributions build their samplers.</summary>
internal static class Variates
{
    // Every round accepts at least 95% of its candidates, so this many can never be reached.
    private const int MostRounds = 1000;

    public static void Uniform(ref RandomStream random, LaneArray values)
    {
        random.FillUniform(values, values.Count);
        values.Pad();
    }

    public static void Normal(ref RandomStream random, LaneArray values)
    {
        Uniform(ref random, values);
        StandardNormal.FromUniform(values);
    }

    /// <summary>
    /// Ascending uniforms u and their complements 1 − u, as cumulated exponential spacings: cheaper than sorting.
    /// </summary>
    public static void SortedUniform(ref RandomStream random, LaneArray lower, LaneArray upper)
    {
        // The least uniform that the generator gives; rounding could otherwise leave the last complement at zero.
        const double LeastComplement = 1.0 / (1L << 53);

        random.FillUniform(upper, upper.Count);
        Span<Lanes> sums = lower, spacings = upper;
        for (int i = 0; i < spacings.Length; i++)
            spacings[i] = -OrdinaryLog(spacings[i]);

        double total = Cumulate(-Math.Log(random.NextUniform()), upper.Values, lower.Values), normaliser = 1 / total;
        lower.Pad();
        for (int i = 0; i < sums.Length; i++)
            (sums[i], spacings[i]) = (sums[i] * normaliser, Max((total - sums[i]) * normaliser, LeastComplement));
    }

    /// <summary>Logarithms of gamma variates with scale 1. With a small shape the variates themselves can underflow.</summary>
    public static void LogGamma(ref RandomStream random, double shape, LaneArray values, Scratch scratch)
    {
        Gamma(ref random, shape < 1 ? shape + 1 : shape, values, scratch);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = Log(values[i]);
        if (shape >= 1)
            return;

        // G(a) has the law of G(a + 1) U^(1/a).
        using var frame = scratch.Open();
        var uniform = frame.Take();
        Uniform(ref random, uniform);
        for (int i = 0; i < values.Blocks; i++)
            values[i] += Log(uniform[i]) * (1 / shape);
    }

    /// <summary>Gamma variates with scale 1: Marsaglia &amp; Tsang (2000), tried on whole vectors and then compacted.</summary>
    public static void Gamma(ref RandomStream random, double shape, LaneArray values, Scratch scratch)
    {
        if (shape < 1)
        {
            LogGamma(ref random, shape, values, scratch);
            for (int i = 0; i < values.Blocks; i++)
                values[i] = Exp(values[i]);
            return;
        }

        using var frame = scratch.Open();
        LaneArray candidates = frame.Take(), uniform = frame.Take();
        double d = shape - 1.0 / 3, c = 1 / Math.Sqrt(9 * d);
        var accepted = values.Values;
        for (int filled = 0, round = 0; filled < accepted.Length; round++)
        {
            if (round == MostRounds)
                throw new ArithmeticException($"The gamma sampler accepts nothing at shape {Text.Exact(shape)}.");
            int wanted = accepted.Length - filled;
            var trials = FreshUniforms(ref random, candidates, wanted);
            var thresholds = FreshUniforms(ref random, uniform, wanted);
            StandardNormal.FromUniform(trials);
            for (int i = 0; i < trials.Length; i++)
            {
                var t = Max(c * trials[i], -1 + 1e-12);
                trials[i] = d * (1 + t) * Square(1 + t) & Accepts(t, thresholds[i], d);
            }
            foreach (double candidate in candidates.Values[..wanted])
            {
                accepted[filled] = candidate;
                filled += candidate > 0 ? 1 : 0;
            }
        }
        values.Pad();
    }

    private static Span<Lanes> FreshUniforms(ref RandomStream random, LaneArray buffer, int count)
    {
        Span<Lanes> blocks = buffer;
        blocks = blocks[..((count - 1) / Lanes.Count + 1)];
        random.FillUniform(blocks, count);
        return blocks;
    }

    // The log of the ratio of the densities is at least −¾ d t⁴/min(1, 1 + t), so that few vectors need its logarithms.
    [MethodImpl(Inline)]
    private static Lanes Accepts(Lanes t, Lanes threshold, double d)
    {
        var isSure = (1 - threshold) * Min(1 + t, 1) > 0.75 * d * Square(t * t);
        return All(isSure) ? isSure : isSure | AcceptsExactly(t, threshold, d);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Lanes AcceptsExactly(Lanes t, Lanes threshold, double d) =>
        OrdinaryLog(threshold) < d * (t * t * (1.5 - t) - 3 * ExcessOverLog(t, OrdinaryLog(1 + t)));

    // Writes the sum before each term, and returns the whole. Terms are added in fours, since each addition waits for the last.
    private static double Cumulate(double sum, ReadOnlySpan<double> terms, Span<double> sums)
    {
        for (; terms.Length >= 4 && sums.Length >= 4; terms = terms[4..], sums = sums[4..])
        {
            double two = terms[0] + terms[1], three = two + terms[2], four = three + terms[3];
            (sums[0], sums[1], sums[2], sums[3]) = (sum, sum + terms[0], sum + two, sum + three);
            sum += four;
        }
        for (int i = 0; i < terms.Length; i++)
        {
            sums[i] = sum;
            sum += terms[i];
        }
        return sum;
    }
}
