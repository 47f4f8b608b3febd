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

    private readonly WindowTails atEnds = new(), atExact = new();
    private readonly RangeSums densities = new();

    // The units expected between each two neighbouring ends.
    private readonly LaneList expected = new(0);
    private readonly List<(int Rank, double LogLower, double LogUpper)> farOut = [];

    private int rank, nextExact;

    /// <param name="sample">The rows.</param>
    /// <param name="kernel">The fitted law.</param>
    /// <param name="parameters">Its parameters, in the sample's units.</param>
    /// <param name="skipped">How many of the lowest probabilities to leave out, besides any that overflow the result.</param>
    /// <param name="result">The probabilities, ascending.</param>
    public void Fill(
        RecordedSample sample, DistributionKernel kernel, ReadOnlySpan<double> parameters, int skipped, Probabilities result)
    {
        atEnds.Evaluate(kernel, parameters, sample.Ends, sample);
        atExact.Evaluate(kernel, parameters, sample.Exact.Values, sample);
        Expect(sample);
        (rank, nextExact) = (-skipped, 0);
        farOut.Clear();

        double level = 0.5, passed = 0;
        for (int piece = 0; piece < expected.Count; piece++)
        {
            double units = expected.Values[piece], probability = atEnds.Between(piece, piece + 1);
            double below = atEnds.Lower[piece], above = atEnds.Upper[piece + 1];
            for (; level < passed + units; level++)
            {
                double share = (level - passed) / units;
                double lower = below + share * probability, upper = above + (1 - share) * probability;
                while (nextExact < sample.Exact.Count && ComesBefore(sample, piece, lower, upper))
                    AddExact(sample, result);
                if (lower < Tiny || upper < Tiny)
                    farOut.Add((rank, LogBetween(atEnds.LogLower, piece, share), LogBetween(atEnds.LogUpper, piece, share)));
                Add(lower, upper, result);
            }
            passed += units;
        }
        while (nextExact < sample.Exact.Count)
            AddExact(sample, result);

        // Only a NaN among the tails leaves places empty, and the statistics must then show it.
        while (rank < result.Count)
            Add(double.NaN, double.NaN, result);
        TakeLogarithms(result);
    }

    private static double LogBetween(ReadOnlySpan<double> logTails, int piece, double share)
    {
        double first = Math.Log(1 - share) + logTails[piece], second = Math.Log(share) + logTails[piece + 1];
        double larger = Math.Max(first, second);
        return double.IsNegativeInfinity(larger) ? larger : larger + Log1P(Math.Exp(Math.Min(first, second) - larger));
    }

    // Each row shares its units among its pieces by their probabilities.
    private void Expect(RecordedSample sample)
    {
        int pieces = sample.Ends.Length - 1;
        expected.Resize(pieces);
        var units = expected.Values;
        units.Clear();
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
    }

    private bool ComesBefore(RecordedSample sample, int piece, double lower, double upper)
    {
        double value = sample.Exact.Values[nextExact];
        if (value <= sample.Ends[piece] || value >= sample.Ends[piece + 1])
            return value <= sample.Ends[piece];
        return lower < upper ? atExact.Lower[nextExact] < lower : atExact.Upper[nextExact] > upper;
    }

    private void AddExact(RecordedSample sample, Probabilities result)
    {
        double lower = atExact.Lower[nextExact], upper = atExact.Upper[nextExact];
        for (int unit = 0; unit < sample.ExactWeights.Values[nextExact]; unit++)
        {
            if (lower < Tiny || upper < Tiny)
                farOut.Add((rank, atExact.LogLower[nextExact], atExact.LogUpper[nextExact]));
            Add(lower, upper, result);
        }
        nextExact++;
    }

    [MethodImpl(Inline)]
    private void Add(double lower, double upper, Probabilities result)
    {
        if ((uint)rank < (uint)result.Count)
            (result.Lower.Padded[rank], result.Upper.Padded[rank]) = (lower, upper);
        rank++;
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
}
