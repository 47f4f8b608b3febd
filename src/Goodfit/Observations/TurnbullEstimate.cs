namespace Goodfit;

/// <summary>A value or an interval, and the probability that Turnbull's estimate puts on it.</summary>
/// <param name="Lower">The lower end, which may be infinite.</param>
/// <param name="Upper">The upper end, equal to the lower for an exact value. The data do not say where between them.</param>
/// <param name="Probability">Its share of the whole.</param>
public readonly record struct TurnbullMass(double Lower, double Upper, double Probability);

/// <summary>
/// The law of greatest likelihood among all laws (Turnbull 1976). Only the innermost intervals carry probability: those in
/// which a row's lower end is followed at once by a row's upper end.
/// </summary>
internal sealed class TurnbullEstimate
{
    // The iteration ends when no probability would grow by more than this share, or after this much work.
    private const double Tolerance = 1e-6, MostRowVisits = 2e8;
    private const int MostRounds = 200_000, FewestRounds = 200;

    private readonly Observation[] rows;
    private readonly List<(double Lower, double Upper)> innermost = [];

    // Row i holds the innermost intervals from first[i] up to, but without, end[i].
    private readonly int[] first, end;
    private readonly double[] probabilities, cumulated;

    private TurnbullEstimate(Observation[] rows, double mostRowVisits)
    {
        this.rows = rows;
        first = new int[rows.Length];
        end = new int[rows.Length];
        FindInnermost();
        probabilities = new double[innermost.Count];
        cumulated = new double[innermost.Count + 1];
        HasConverged = TryProductLimit(fromBelow: true) || TryProductLimit(fromBelow: false) || Iterate(mostRowVisits);
        Cumulate();
    }

    // The order of the ends at one point, which puts an exact value outside an interval that ends or begins on it.
    private enum EndKind
    {
        IntervalCloses,
        ExactOpens,
        ExactCloses,
        IntervalOpens,
    }

    /// <summary>False if the iteration was cut short, which leaves the probabilities close but not final.</summary>
    public bool HasConverged { get; }

    public IReadOnlyList<TurnbullMass> Masses =>
        [.. innermost.Select((interval, j) => new TurnbullMass(interval.Lower, interval.Upper, probabilities[j]))];

    /// <param name="rows">As <see cref="DistinctRows"/> gives them.</param>
    /// <param name="mostRowVisits">The work after which the iteration is cut short.</param>
    public static TurnbullEstimate Of(Observation[] rows, double mostRowVisits = MostRowVisits) => new(rows, mostRowVisits);

    /// <summary>The probability within one of the rows that were given; 0 for a row without units.</summary>
    public double ProbabilityOf(int row) => cumulated[end[row]] - cumulated[first[row]];

    private void FindInnermost()
    {
        var ends = new List<(double At, EndKind Kind, int Row)>(2 * rows.Length);
        foreach (var (index, row) in rows.Index().Where(each => each.Item.Count > 0))
        {
            ends.Add((row.Lower, row.IsExact ? EndKind.ExactOpens : EndKind.IntervalOpens, index));
            ends.Add((row.Upper, row.IsExact ? EndKind.ExactCloses : EndKind.IntervalCloses, index));
        }
        ends.Sort();

        double? opened = null;
        foreach (var (at, kind, row) in ends)
        {
            if (kind is EndKind.ExactOpens or EndKind.IntervalOpens)
            {
                opened = at;
                first[row] = innermost.Count;
                continue;
            }
            if (opened is { } lower)
                innermost.Add((lower, at));
            opened = null;
            end[row] = innermost.Count;
        }
    }

    // Kaplan and Meier's product, where every row holds one interval or runs on to the far end.
    private bool TryProductLimit(bool fromBelow)
    {
        int count = probabilities.Length;
        double[] events = new double[count], leaving = new double[count];
        double atRisk = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            if (rows[i].Count == 0)
                continue;
            var (near, far) = fromBelow ? (first[i], end[i]) : (count - end[i], count - first[i]);
            if (far - near > 1 && far < count)
                return false;
            (far - near == 1 ? events : leaving)[near] += rows[i].Count;
            atRisk += rows[i].Count;
        }

        double surviving = 1;
        for (int j = 0; j < count; j++)
        {
            atRisk -= leaving[j];
            double probability = j == count - 1 ? surviving : surviving * events[j] / atRisk;
            probabilities[fromBelow ? j : count - 1 - j] = probability;
            surviving -= probability;
            atRisk -= events[j];
        }
        return true;
    }

    // The self-consistency iteration: each row shares its units among its intervals by their present probabilities.
    private bool Iterate(double mostRowVisits)
    {
        double units = rows.Sum(row => (double)row.Count);
        double[] changes = new double[probabilities.Length + 1];
        Array.Fill(probabilities, 1.0 / probabilities.Length);
        int rounds = (int)Math.Clamp(mostRowVisits / rows.Length, FewestRounds, MostRounds);
        for (int round = 0; round < rounds; round++)
        {
            Cumulate();
            Array.Clear(changes);
            for (int i = 0; i < rows.Length; i++)
            {
                double share = rows[i].Count == 0 ? 0 : rows[i].Count / (units * ProbabilityOf(i));
                changes[first[i]] += share;
                changes[end[i]] -= share;
            }

            double factor = 0, largest = 0;
            for (int j = 0; j < probabilities.Length; j++)
            {
                factor += changes[j];
                largest = Math.Max(largest, factor);

                // The floor keeps a vanishing probability from becoming subnormal, which is slow to compute with.
                probabilities[j] = Math.Max(probabilities[j] * factor, 1e-200);
            }
            if (largest <= 1 + Tolerance)
                return true;
        }
        return false;
    }

    private void Cumulate()
    {
        for (int j = 0; j < probabilities.Length; j++)
            cumulated[j + 1] = cumulated[j] + probabilities[j];
    }
}
