namespace Goodfit;

/// <summary>
/// One column of data that may be censored, binned, counted by frequency or truncated. Immutable. With exact values alone and no
/// truncation it gives the results of those values, repeated by their counts.
/// </summary>
public sealed class IncompleteSample
{
    /// <summary>Bounds the memory of those analyses that hold a few numbers for every unit.</summary>
    internal const int MostUnits = 100_000_000;

    private readonly Observation[] rows;

    /// <summary>A sample of these rows, in any order. Missing ones are left out and counted.</summary>
    /// <exception cref="InvalidInputException">The rows hold more than 100 million units.</exception>
    public IncompleteSample(IEnumerable<Observation> rows)
    {
        ArgumentNullException.ThrowIfNull(rows);
        Observation[] all = [.. rows];
        long units = all.Sum(row => (long)row.Count);
        if (units > MostUnits)
        {
            throw new InvalidInputException($"The counts add up to {Text.Whole(units)}, above the limit of "
                + $"{Text.Whole(MostUnits)}. Check that they are numbers of units, or analyse a part of the data.");
        }
        this.rows = Array.FindAll(all, row => !row.IsMissing);
        Count = this.rows.Sum(row => row.Count);
        Missing = (int)units - Count;
        Window = Interval.Real;
    }

    private IncompleteSample(IncompleteSample whole, Interval window)
    {
        (rows, Count, Missing) = (whole.rows, whole.Count, whole.Missing);
        Window = window;
    }

    /// <summary>The rows as they were given, without the missing ones.</summary>
    public IReadOnlyList<Observation> Rows => Array.AsReadOnly(rows);

    /// <summary>The number of units, censored ones included.</summary>
    public int Count { get; }

    /// <summary>The number of units that were left out because nothing is known of them.</summary>
    public int Missing { get; }

    /// <summary>Values below this never enter the data; −∞ if none is kept out.</summary>
    public double TruncatedBelow => Window.Lower;

    /// <summary>Values above this never enter the data; +∞ if none is kept out.</summary>
    public double TruncatedAbove => Window.Upper;

    internal Interval Window { get; }

    /// <summary>Whether every unit is exact, and no value was kept out.</summary>
    internal bool IsComplete => Window == Interval.Real && Array.TrueForAll(rows, row => row.IsExact || row.Count == 0);

    internal ReadOnlySpan<Observation> RowSpan => rows;

    /// <summary>Values, each of which is either exact or the limit at which it was censored.</summary>
    /// <exception cref="InvalidInputException">The two lists differ in length.</exception>
    public static IncompleteSample FromStatus(
        IReadOnlyList<double> values, IReadOnlyList<bool> isCensored, CensoringSide side = CensoringSide.Right)
    {
        ArgumentNullException.ThrowIfNull(values);
        ArgumentNullException.ThrowIfNull(isCensored);
        if (values.Count != isCensored.Count)
        {
            string given = Text.Count(values.Count, "value");
            throw new InvalidInputException(
                $"Each value needs its status, but there are {given} and {isCensored.Count} of those.");
        }
        Func<double, int, Observation> censored = side == CensoringSide.Right ? Observation.Above : Observation.Below;
        return new IncompleteSample(values.Select((value, i) => isCensored[i] ? censored(value, 1) : Observation.Exact(value)));
    }

    /// <summary>Adjacent bins, with one edge more than counts. The outer edges may be infinite.</summary>
    /// <exception cref="InvalidInputException">The edges do not rise, or do not match the counts.</exception>
    public static IncompleteSample FromBins(IReadOnlyList<double> edges, IReadOnlyList<int> counts)
    {
        ArgumentNullException.ThrowIfNull(edges);
        ArgumentNullException.ThrowIfNull(counts);
        if (edges.Count != counts.Count + 1)
        {
            string bins = Text.Count(counts.Count, "bin");
            throw new InvalidInputException($"{bins} need {counts.Count + 1} edges, not {edges.Count}.");
        }
        for (int i = 1; i < edges.Count; i++)
        {
            if (!(edges[i] > edges[i - 1]))
            {
                throw new InvalidInputException(
                    $"The edges of bins must rise, but {Text.Exact(edges[i])} follows {Text.Exact(edges[i - 1])}. Correct them.");
            }
        }
        return new IncompleteSample(counts.Select((count, i) => Observation.Between(edges[i], edges[i + 1], count)));
    }

    /// <summary>The same rows, from a process in which values beyond these bounds never enter the data.</summary>
    /// <exception cref="InvalidInputException">The bounds are out of order, or a row lies outside them.</exception>
    public IncompleteSample Truncate(double lower = double.NegativeInfinity, double upper = double.PositiveInfinity)
    {
        var window = new Interval(Math.Max(lower, Window.Lower), Math.Min(upper, Window.Upper));
        if (!(window.Lower < window.Upper))
        {
            throw new InvalidInputException("The lower bound of truncation must be below the upper, but they are "
                + $"{Text.Exact(window.Lower)} and {Text.Exact(window.Upper)}.");
        }
        int outside = Array.FindIndex(rows, row => row.Count > 0 && !row.Meets(window));
        if (outside < 0)
            return new IncompleteSample(this, window);
        throw new InvalidInputException($"The data hold {rows[outside].Range()}, but after truncation every value is "
            + $"{Interval.Closed(window.Lower, window.Upper)}. Correct the value or the bound.");
    }

    /// <summary>
    /// Turnbull's estimate of the data's law, which assumes no family. With censoring on one side it is Kaplan and Meier's.
    /// </summary>
    /// <returns>The values and intervals that carry probability, ascending.</returns>
    public IReadOnlyList<TurnbullMass> Turnbull() => TurnbullEstimate.Of(DistinctRows.Of(rows, Window)).Masses;
}
