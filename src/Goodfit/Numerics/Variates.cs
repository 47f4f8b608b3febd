namespace Goodfit;

/// <summary>Arrays of standard random variates, from which the distributions build their samplers.</summary>
internal static class Variates
{
    // Every round accepts at least 95% of its candidates, so this many can never be reached.
    private const int MostRounds = 1000;

    public static void Uniform(ref RandomStream random, LaneArray values)
    {
        random.FillUniform(values.Values);
        values.Pad();
    }

    public static void Normal(ref RandomStream random, LaneArray values)
    {
        Uniform(ref random, values);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = StandardNormal.Quantile(values[i], 1 - values[i]);
    }

    /// <summary>
    /// Ascending uniforms u and their complements 1 − u, as cumulated exponential spacings: cheaper than sorting.
    /// </summary>
    public static void SortedUniform(ref RandomStream random, LaneArray lower, LaneArray upper)
    {
        // The least uniform that the generator gives; rounding could otherwise leave the last complement at zero.
        const double LeastComplement = 1.0 / (1L << 53);

        Uniform(ref random, upper);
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
            random.FillUniform(candidates.Values[..wanted]);
            random.FillUniform(uniform.Values[..wanted]);
            for (int i = 0; i * Lanes.Count < wanted; i++)
            {
                var fresh = Lanes.Indices < wanted - i * Lanes.Count;
                Lanes u = Select(fresh, candidates[i], new Lanes(0.5)), threshold = Select(fresh, uniform[i], new Lanes(0.5));
                var z = StandardNormal.Quantile(u, 1 - u);
                var t = Max(c * z, -1 + 1e-12);
                var logRatio = d * (t * t * (1.5 - t) - 3 * ExcessOverLog(t, Log(1 + t)));
                candidates[i] = d * (1 + t) * Square(1 + t) & Log(threshold) < logRatio;
            }
            foreach (double candidate in candidates.Values[..wanted])
            {
                accepted[filled] = candidate;
                filled += candidate > 0 ? 1 : 0;
            }
        }
        values.Pad();
    }

    // Writes the sum before each term, and returns the whole. Terms are added in pairs, since each addition waits for the last.
    private static double Cumulate(double sum, ReadOnlySpan<double> terms, Span<double> sums)
    {
        int i = 0;
        for (; i < terms.Length - 1; i += 2)
        {
            (sums[i], sums[i + 1]) = (sum, sum + terms[i]);
            sum += terms[i] + terms[i + 1];
        }
        if (i >= terms.Length)
            return sum;
        sums[i] = sum;
        return sum + terms[i];
    }
}
