namespace Goodfit;

/// <summary>The statistics of B replicates, and the p-values that follow from ranking the data among them.</summary>
internal sealed record NullDistribution
{
    private readonly IReadOnlyList<Tail> tails;
    private readonly NullColumn[] columns;

    /// <param name="tails">One per statistic.</param>
    /// <param name="rows">Replicate after replicate. One that failed holds a NaN.</param>
    /// <param name="tieTolerance">See <see cref="Model.TieTolerance"/>. A tie counts as at least as extreme.</param>
    public NullDistribution(IReadOnlyList<Tail> tails, ReadOnlySpan<double> rows, double tieTolerance = 0)
    {
        this.tails = tails;
        int tests = tails.Count;
        var kept = HasNaN(rows) ? WithoutFailures(rows, tests) : rows;
        Replicates = kept.Length / tests;
        Failed = (rows.Length - kept.Length) / tests;

        columns = new NullColumn[tests];
        for (int test = 0; test < tests; test++)
        {
            var column = new LaneArray(Replicates);
            var values = column.Values;
            for (int j = 0; j < values.Length; j++)
                values[j] = Coarsen(kept[j * tests + test]);
            columns[test] = new NullColumn(tails[test], column, tieTolerance);
        }
    }

    public int Replicates { get; }

    public int Failed { get; }

    /// <summary>The further draws that were made in place of ones that could not be tested.</summary>
    public long Redrawn { get; init; }

    public Stop Stop { get; init; }

    /// <summary>A floor that keeps the combined p-value valid after the simulation passed a chance to stop.</summary>
    public double LeastCombinedPValue { get; init; }

    /// <summary>The simulated values of one statistic, ascending.</summary>
    public ReadOnlySpan<double> Sorted(int test) => columns[test].Sorted;

    /// <summary>(1 + replicates at least as extreme)/(B + 1). A two-sided test doubles the smaller tail.</summary>
    public double PValue(int test, double observed) => columns[test].CountFor(Coarsen(observed)) / (Replicates + 1.0);

    /// <summary>Whether some statistic is more extreme than in every replicate, so that its p-value is only a limit.</summary>
    public bool IsBeyond(double[] observed) => Enumerable.Range(0, columns.Length)
        .Any(test => columns[test].CountFor(Coarsen(observed[test])) <= (tails[test] == Tail.Both ? 2 : 1));

    /// <summary>The Monte Carlo standard error of a p-value from these replicates.</summary>
    public double Error(double pValue, Tail tail = Tail.Upper) =>
        Math.Sqrt(pValue * ((tail == Tail.Both ? 2 : 1) - pValue) / Replicates);

    /// <summary>The share of the B + 1 samples, data included, whose smallest p-value is at most the data's.</summary>
    public double CombinedPValue(ReadOnlySpan<double> observed)
    {
        if (columns.Length == 1)
            return Math.Max(LeastCombinedPValue, PValue(0, observed[0]));

        int dataCount = int.MaxValue;
        for (int test = 0; test < columns.Length; test++)
            dataCount = Math.Min(dataCount, columns[test].CountFor(Coarsen(observed[test])));
        if (dataCount > Replicates)
            return 1;

        var cuts = new (double Low, double High)[columns.Length];
        for (int test = 0; test < columns.Length; test++)
            cuts[test] = columns[test].CutsFor(dataCount, Coarsen(observed[test]));
        return Math.Max(LeastCombinedPValue, (1 + CountBeyond(cuts)) / (Replicates + 1.0));
    }

    // Statistics that are equal but for rounding, as those of rounded data often are, must tie: keep 40 bits.
    private static double Coarsen(double value) =>
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + 0x800) & ~0xFFFL);

    private static double[] WithoutFailures(ReadOnlySpan<double> rows, int tests)
    {
        var kept = new List<double>(rows.Length);
        for (int start = 0; start < rows.Length; start += tests)
        {
            var row = rows.Slice(start, tests);
            if (!HasNaN(row))
                kept.AddRange(row);
        }
        return [.. kept];
    }

    // The replicates in which some statistic reaches one of its cuts.
    private double CountBeyond((double Low, double High)[] cuts)
    {
        var first = columns[0].Values;
        var count = Lanes.Zero;
        for (int block = 0; block < first.Blocks; block++)
        {
            var isBeyond = Lanes.Zero;
            for (int test = 0; test < columns.Length; test++)
            {
                var values = columns[test].Values[block];
                isBeyond |= AtMost(values, cuts[test].Low) | AtLeast(values, cuts[test].High);
            }
            count += first.Live(block, Lanes.One & isBeyond);
        }
        return Sum(count);
    }
}
