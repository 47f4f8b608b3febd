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

        (uniforms, complements) = (new LaneArray(count), new LaneArray(count));
        (lower, upper, values) = (new LaneList(count), new LaneList(count), new LaneList(count));
        Rows.Capacity = Math.Min(count, rows.Length);
    }

    public override ReadOnlySpan<double> Values => values.Values;

    /// <summary>The chance that a unit is exact.</summary>
    public double ExactChance => cumulated[probabilities.Length];

    /// <summary>The chance that a unit is reported as one of the borrowed rows.</summary>
    public double ChanceOf(int row) => cumulated[probabilities.Length + row + 1] - cumulated[probabilities.Length + row];

    public override void Draw(ref RandomStream random)
    {
        Variates.SortedUniform(ref random, uniforms, complements);
        Rows.Clear();
        lower.Clear();
        upper.Clear();
        ReadOnlySpan<double> remaining = uniforms.Values;
        for (int outcome = 0; !remaining.IsEmpty;)
        {
            // A uniform can round to 1.
            double first = double.MinNative(remaining[0], LastBelowOne);
            outcome = OutcomeOf(first, outcome);
            int count = 1;
            while (count < remaining.Length && remaining[count] < cumulated[outcome + 1])
                count++;
            if (outcome < probabilities.Length)
                PlaceWithin(outcome, remaining[..count]);
            else
                AddRow(rows[outcome - probabilities.Length], count);
            remaining = remaining[count..];
        }
        InvertTails();
    }

    private static double[] Cumulate(IEnumerable<double> terms)
    {
        var sums = new List<double> { 0 };
        foreach (double term in terms)
            sums.Add(sums[^1] + term);
        return [.. sums];
    }

    // The outcome is seldom far on, unless a small sample stands in for very many rows.
    private int OutcomeOf(double uniform, int from)
    {
        const int Near = 8;

        for (int outcome = from; outcome < from + Near; outcome++)
        {
            if (uniform < cumulated[outcome + 1])
                return outcome;
        }
        return from + OrderStatistics.CountAtMost(cumulated.AsSpan(from + 1), uniform);
    }

    private void AddRow(BorrowedRows.Row row, int count) => Rows.Add(new Observation(edges[row.Lower], edges[row.Upper], count));

    private void PlaceWithin(int piece, ReadOnlySpan<double> drawn)
    {
        double from = cumulated[piece], to = cumulated[piece + 1], stretch = probabilities[piece] / (to - from);
        double below = tails.Lower[piece], above = tails.Upper[piece + 1];
        foreach (double uniform in drawn)
        {
            lower.Add(double.MaxNative(LeastProbability, below + (uniform - from) * stretch));
            upper.Add(double.MaxNative(LeastProbability, above + (to - uniform) * stretch));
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
