namespace Goodfit;

/// <summary>
/// Units that are reported as the <see cref="BorrowedRows"/> say: one multinomial draw over the outcomes, which are an exact
/// value in each piece, followed by the rows. Ascending uniforms meet them in order, so nothing needs sorting.
/// </summary>
internal sealed class BorrowedUnits : UnitSource
{
    // Kernels need both tails of a quantile to be above zero.
    private const double LeastProbability = 1e-300;

    private const double LastBelowOne = 1 - 1.0 / (1L << 53);

    private readonly StandardisedLaw law;
    private readonly BorrowedRows.Row[] rows;
    private readonly double[] edges;
    private readonly PointTails tails;

    // The probability of each piece under the whole law, and the chance of the outcomes before each one.
    private readonly double[] probabilities, cumulated;

    // For each of some equal stretches of (0, 1), the outcome at its start. Their number is a power of two, so none is rounded.
    private readonly int[] guide;

    // The rows of the latest draw, and the number of censored units up to the end of each.
    private readonly (int Outcome, int End)[] runs;

    private readonly LaneArray uniforms, complements;
    private readonly LaneList lower, upper, values;

    public BorrowedUnits(BorrowedRows borrowed, StandardisedLaw law, int count)
    {
        this.law = law;
        rows = borrowed.Rows;
        edges = Array.ConvertAll(borrowed.Edges, edge => law.Units.ToStandard(edge));
        tails = TailsAt(law, borrowed.Edges);
        probabilities = [.. borrowed.Divisors.Select((_, piece) => Math.Exp(tails.LogBetween(piece, piece + 1)))];

        double[] claimable = Cumulate(probabilities.Zip(borrowed.Divisors, (probability, divisor) => probability / divisor));
        var exactChances = probabilities.Zip(borrowed.ExactShares, (probability, share) => probability * share);
        var rowChances = rows.Select(row => row.Claim * (claimable[row.Upper] - claimable[row.Lower]));
        double[] sums = Cumulate(exactChances.Concat(rowChances));
        cumulated = Array.ConvertAll(sums, sum => sum / sums[^1]);
        guide = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * Math.Min(cumulated.Length, count)))];
        for (int stretch = 1; stretch < guide.Length; stretch++)
            guide[stretch] = Search((double)stretch / guide.Length, guide[stretch - 1]);

        (uniforms, complements) = (new LaneArray(count), new LaneArray(count));
        (lower, upper, values) = (new LaneList(count), new LaneList(count), new LaneList(count));
        runs = new (int, int)[Math.Min(count, rows.Length)];
        Rows.Capacity = runs.Length;
    }

    public override ReadOnlySpan<double> Values => values.Values;

    /// <summary>The chance that a unit is exact.</summary>
    public double ExactChance => cumulated[probabilities.Length];

    /// <summary>The chance that a unit is reported as one of the borrowed rows.</summary>
    public double ChanceOf(int row) => cumulated[probabilities.Length + row + 1] - cumulated[probabilities.Length + row];

    public override void Draw(ref RandomStream random)
    {
        Variates.SortedUniform(ref random, uniforms, complements);
        var drawn = uniforms.Values;
        int exact = OrderStatistics.CountBelow(drawn, ExactChance < 1 ? ExactChance : double.PositiveInfinity);
        PlaceExact(drawn[..exact]);
        InvertTails();
        AddRows(drawn[exact..]);
    }

    private static double[] Cumulate(IEnumerable<double> terms)
    {
        var sums = new List<double> { 0 };
        foreach (double term in terms)
            sums.Add(sums[^1] + term);
        return [.. sums];
    }

    // The guide has all but found the outcome, unless a small sample stands in for very many rows (Chen & Asau 1974).
    [MethodImpl(Inline)]
    private int OutcomeOf(double uniform)
    {
        // A uniform can round to 1.
        uniform = double.MinNative(uniform, LastBelowOne);
        int outcome = guide[(int)(uniform * guide.Length)];
        outcome += uniform >= cumulated[outcome + 1] ? 1 : 0;
        return uniform < cumulated[outcome + 1] ? outcome : Search(uniform, outcome);
    }

    private int Search(double uniform, int from)
    {
        const int Near = 4;

        for (int outcome = from; outcome < from + Near; outcome++)
        {
            if (uniform < cumulated[outcome + 1])
                return outcome;
        }
        return from + OrderStatistics.CountAtMost(cumulated.AsSpan(from + 1), uniform);
    }

    private void AddRows(ReadOnlySpan<double> drawn)
    {
        // The units of each row are counted first, without a branch.
        int distinct = 0;
        for (int i = 0, previous = -1; i < drawn.Length; i++)
        {
            int outcome = OutcomeOf(drawn[i]);
            distinct += outcome != previous ? 1 : 0;
            runs[distinct - 1] = (outcome, i + 1);
            previous = outcome;
        }

        Rows.Clear();
        int start = 0;
        foreach (var (outcome, end) in runs.AsSpan(0, distinct))
        {
            var row = rows[outcome - probabilities.Length];
            Rows.Add(new Observation(edges[row.Lower], edges[row.Upper], end - start));
            start = end;
        }
    }

    private void PlaceExact(ReadOnlySpan<double> drawn)
    {
        lower.Resize(drawn.Length);
        upper.Resize(drawn.Length);
        Span<double> lowers = lower.Values, uppers = upper.Values;
        var atEdges = tails.Values;
        for (int i = 0; i < drawn.Length; i++)
        {
            int piece = OutcomeOf(drawn[i]);
            double from = cumulated[piece], to = cumulated[piece + 1], stretch = probabilities[piece] / (to - from);
            lowers[i] = double.MaxNative(LeastProbability, atEdges.Lower[piece] + (drawn[i] - from) * stretch);
            uppers[i] = double.MaxNative(LeastProbability, atEdges.Upper[piece + 1] + (to - drawn[i]) * stretch);
        }
    }

    // Rounding errors must take no value out of order, or out of the window.
    private void InvertTails()
    {
        values.Resize(lower.Count);
        if (lower.Count == 0)
            return;
        lower.Pad();
        upper.Pad();
        law.Kernel.Quantiles(law.Parameters, lower.Blocks, upper.Blocks, values.Blocks);
        double least = Math.BitIncrement(edges[0]), greatest = Math.BitDecrement(edges[^1]);
        foreach (ref double value in values.Values)
        {
            value = double.MinNative(greatest, double.MaxNative(least, value));
            least = value;
        }
    }
}
