namespace Goodfit;

// The likelihood of what was recorded.
internal sealed partial class RecordedSample
{
    // Two tails that differ by less than this share have lost too many digits to be subtracted.
    private const double NarrowShare = 1e-5;

    private readonly PointTails tails = new(2 * rowCapacity + 2);
    private readonly LaneList terms = new(Math.Max(exactCapacity, rowCapacity));
    private readonly LaneList closedWeights = new(rowCapacity);
    private readonly LaneList narrowMiddles = new(rowCapacity), narrowWeights = new(rowCapacity);

    /// <summary>
    /// The logarithm of the window's probability at the latest finite <see cref="LogLikelihood"/>: 0 without truncation.
    /// </summary>
    public double LogWindowProbability { get; private set; }

    /// <summary>
    /// The same as a share of the smaller tail that holds the window. The probability is a difference of tails, and has lost
    /// as many digits as this share is small.
    /// </summary>
    public double LogWindowShare { get; private set; }

    /// <summary>
    /// The tails of the whole, untruncated law at the <see cref="Ends"/>. They last until the next call or likelihood.
    /// </summary>
    public PointTails TailsAtEnds(DistributionKernel kernel, ReadOnlySpan<double> parameters)
    {
        tails.Evaluate(kernel, parameters, Ends);
        return tails;
    }

    /// <summary>
    /// Σ w ln f(x) + Σ w ln[F(upper) − F(lower)] − n ln P(window), in the sample's present units. It is −∞ if the law cannot
    /// produce the sample, and never NaN.
    /// </summary>
    public double LogLikelihood(DistributionKernel kernel, ReadOnlySpan<double> parameters)
    {
        (LogWindowProbability, LogWindowShare) = (0, 0);
        double total = SumOfLogDensities(kernel, parameters, Exact, ExactWeights);
        if (total > double.NegativeInfinity && (rows.Count > 0 || IsTruncated))
        {
            TailsAtEnds(kernel, parameters);
            total += SumOverRows(kernel, parameters);
            if (IsTruncated)
            {
                LogWindowProbability = tails.LogBetween(0, ends.Count - 1);
                LogWindowShare = LogWindowProbability - tails.Values.NestedLogTails(0, ends.Count - 1).Outer;
            }
        }
        total -= Count * LogWindowProbability;

        // A probability of zero outweighs an unbounded density.
        return double.IsNaN(total) || !double.IsFinite(LogWindowProbability) ? double.NegativeInfinity : total;
    }

    private double SumOfLogDensities(DistributionKernel kernel, ReadOnlySpan<double> parameters, LaneList x, LaneList weights)
    {
        if (x.Count == 0)
            return 0;
        var support = kernel.Support(parameters);
        if (!(x.Values[0] >= support.Lower && x.Values[^1] <= support.Upper))
            return double.NegativeInfinity;
        terms.Resize(x.Count);
        kernel.LogDensities(parameters, x.Blocks, terms.Blocks);
        return weights.WeightedSum(terms.Blocks);
    }

    // A row's probability is a tail times the share of that tail which it holds. An open row holds all of it.
    private double SumOverRows(DistributionKernel kernel, ReadOnlySpan<double> parameters)
    {
        terms.Resize(rows.Count);
        closedWeights.Resize(rows.Count);
        narrowMiddles.Clear();
        narrowWeights.Clear();
        Span<double> logRatios = terms.Values, weights = closedWeights.Values;
        double total = 0;
        int closed = 0;
        var atEnds = tails.Values;
        foreach (var (lower, upper, weight) in Rows)
        {
            var (outer, inner) = atEnds.NestedLogTails(lower, upper);
            if (outer - inner < NarrowShare)
            {
                total += weight * SetAsideNarrow(ends[lower], ends[upper], weight);
                continue;
            }
            total += weight * outer;
            if (inner == double.NegativeInfinity)
                continue;
            logRatios[closed] = inner - outer;
            weights[closed] = weight;
            closed++;
        }
        return total + SumOfLogShares(closed) + SumOverNarrowRows(kernel, parameters);
    }

    private double SumOfLogShares(int count)
    {
        terms.Resize(count);
        terms.Pad();
        closedWeights.Resize(count);
        closedWeights.PadWith(0);
        foreach (ref var term in terms.Blocks)
            term = -ExpM1(term);
        foreach (ref var term in terms.Blocks)
            term = Log(term);
        return closedWeights.WeightedSum(terms.Blocks);
    }

    // The probability of a narrow row is its width times the density at its middle. This gives the logarithm of the width.
    private double SetAsideNarrow(double lower, double upper, int weight)
    {
        narrowMiddles.Add(0.5 * lower + 0.5 * upper);
        narrowWeights.Add(weight);
        return Math.Log(upper - lower);
    }

    private double SumOverNarrowRows(DistributionKernel kernel, ReadOnlySpan<double> parameters)
    {
        narrowMiddles.Pad();
        narrowWeights.PadWith(0);
        return SumOfLogDensities(kernel, parameters, narrowMiddles, narrowWeights);
    }
}
