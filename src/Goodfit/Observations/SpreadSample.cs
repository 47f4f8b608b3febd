namespace Goodfit;

/// <summary>
/// The n probabilities on which the tests of incomplete data run. An exact value keeps its u = F(x). The m other units stand at
/// the levels j − ½ of the number that the fit expects of them below each u, given their rows. Complete data thus give the
/// textbook statistics, and ranges in which few units are watched get little weight. A buffer for one thread.
/// </summary>
internal sealed class SpreadSample
{
    // Below this a probability is about to underflow, and is handled by its logarithm.
    private const double Tiny = 1e-280;

    private readonly WindowTails ofEnds = new(), ofExact = new();
    private readonly RangeSums densities = new();

    // The units expected between each two neighbouring ends.
    private readonly LaneList expected = new(0);
    private readonly List<(int Rank, double LogLower, double LogUpper)> farOut = [];

    /// <param name="sample">The rows.</param>
    /// <param name="kernel">The fitted law.</param>
    /// <param name="parameters">Its parameters, in the sample's units.</param>
    /// <param name="skipped">How many of the lowest probabilities to leave out, besides any that overflow the result.</param>
    /// <param name="result">The probabilities, ascending.</param>
    public void Fill(
        RecordedSample sample, DistributionKernel kernel, ReadOnlySpan<double> parameters, int skipped, Probabilities result)
    {
        var atEnds = ofEnds.Evaluate(kernel, parameters, sample.Ends, sample);
        var atExact = ofExact.Evaluate(kernel, parameters, sample.Exact.Values, sample);
        ReadOnlySpan<double> ends = sample.Ends, units = Expect(sample, atEnds);
        farOut.Clear();
        var merge = new Merge(sample, atExact, result, farOut, -skipped);

        double level = 0.5, passed = 0;
        for (int piece = 0; piece < units.Length; piece++)
        {
            double probability = atEnds.Between(piece, piece + 1), below = atEnds.Lower[piece], above = atEnds.Upper[piece + 1];
            for (; level < passed + units[piece]; level++)
            {
                double share = (level - passed) / units[piece];
                double lower = below + share * probability, upper = above + (1 - share) * probability;
                while (merge.NextExactComesBefore(ends[piece], ends[piece + 1], lower, upper))
                    merge.AddExact();
                if (lower < Tiny || upper < Tiny)
                    merge.NoteLogs(LogBetween(atEnds.LogLower, piece, share), LogBetween(atEnds.LogUpper, piece, share));
                merge.Add(lower, upper);
            }
            passed += units[piece];
        }
        while (merge.HasExact)
            merge.AddExact();

        // Only a NaN among the tails leaves places empty, and the statistics must then show it.
        while (merge.Rank < result.Count)
            merge.Add(double.NaN, double.NaN);
        TakeLogarithms(result);
    }

    private static double LogBetween(ReadOnlySpan<double> logTails, int piece, double share)
    {
        double first = Math.Log(1 - share) + logTails[piece], second = Math.Log(share) + logTails[piece + 1];
        double larger = Math.Max(first, second);
        return double.IsNegativeInfinity(larger) ? larger : larger + Log1P(Math.Exp(Math.Min(first, second) - larger));
    }

    // Each row shares its units among its pieces by their probabilities.
    private ReadOnlySpan<double> Expect(RecordedSample sample, in TailValues atEnds)
    {
        int pieces = sample.Ends.Length - 1;
        expected.Reset(pieces);
        var units = expected.Values;
        densities.Reset(pieces);
        foreach (var (lower, upper, weight) in sample.Rows)
        {
            double probability = upper - lower > 1 ? atEnds.Between(lower, upper) : 0;
            if (probability > Tiny)
                densities.Add(lower, upper, weight / probability);
            else
                units[atEnds.Lower[lower] < 0.5 ? upper - 1 : lower] += weight;
        }
        var totals = densities.Totals();
        for (int piece = 0; piece < pieces; piece++)
            units[piece] += totals[piece] * atEnds.Between(piece, piece + 1);
        return units;
    }

    private void TakeLogarithms(Probabilities result)
    {
        result.Lower.Pad();
        result.Upper.Pad();
        for (int i = 0; i < result.Lower.Blocks; i++)
        {
            result.LogLower[i] = Tails.LogOf(result.Lower[i], result.Upper[i]);
            result.LogUpper[i] = Tails.LogOf(result.Upper[i], result.Lower[i]);
        }
        foreach (var (at, logLower, logUpper) in farOut)
        {
            if ((uint)at < (uint)result.Count)
                (result.LogLower.Values[at], result.LogUpper.Values[at]) = (logLower, logUpper);
        }
        result.LogLower.Pad();
        result.LogUpper.Pad();
    }

    // Writes probabilities in turn, and knows which exact value is the next.
    private ref struct Merge(
        RecordedSample sample, TailValues atExact, Probabilities result, List<(int, double, double)> farOut, int firstRank)
    {
        private readonly TailValues atExact = atExact;
        private readonly ReadOnlySpan<double> exact = sample.Exact.Values, weights = sample.ExactWeights.Values;
        private readonly Span<double> lowers = result.Lower.Values, uppers = result.Upper.Values;
        private int next;

        public int Rank { get; private set; } = firstRank;

        public readonly bool HasExact => next < exact.Length;

        // Before a unit with these tails, which lies between these ends.
        [MethodImpl(Inline)]
        public readonly bool NextExactComesBefore(double from, double to, double lower, double upper)
        {
            if (!HasExact)
                return false;
            if (exact[next] <= from || exact[next] >= to)
                return exact[next] <= from;
            return lower < upper ? atExact.Lower[next] < lower : atExact.Upper[next] > upper;
        }

        [MethodImpl(Inline)]
        public void AddExact()
        {
            double lower = atExact.Lower[next], upper = atExact.Upper[next];
            for (int unit = 0; unit < weights[next]; unit++)
            {
                if (lower < Tiny || upper < Tiny)
                    NoteLogs(atExact.LogLower[next], atExact.LogUpper[next]);
                Add(lower, upper);
            }
            next++;
        }

        // For the unit that is added next.
        [MethodImpl(Inline)]
        public readonly void NoteLogs(double logLower, double logUpper) => farOut.Add((Rank, logLower, logUpper));

        [MethodImpl(Inline)]
        public void Add(double lower, double upper)
        {
            if ((uint)Rank < (uint)lowers.Length)
                (lowers[Rank], uppers[Rank]) = (lower, upper);
            Rank++;
        }
    }
}
