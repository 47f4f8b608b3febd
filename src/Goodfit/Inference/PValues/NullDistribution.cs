namespace Goodfit;

/// <summary>The statistics of B replicates, and the p-values that follow from ranking the data among them.</summary>
internal sealed record NullDistribution
{
    private readonly Column[] columns;

    // Each replicate's smallest p-value among the replicates alone, as a count.
    private readonly int[] smallest;

    /// <param name="tails">One per statistic.</param>
    /// <param name="rows">Replicate after replicate. One that failed holds a NaN.</param>
    public NullDistribution(IReadOnlyList<Tail> tails, ReadOnlySpan<double> rows)
    {
        var kept = new List<int>();
        for (int start = 0; start < rows.Length; start += tails.Count)
        {
            if (!rows.Slice(start, tails.Count).Contains(double.NaN))
                kept.Add(start);
        }
        Replicates = kept.Count;
        Failed = rows.Length / tails.Count - Replicates;

        columns = new Column[tails.Count];
        smallest = new int[Replicates];
        Array.Fill(smallest, int.MaxValue);
        for (int test = 0; test < columns.Length; test++)
        {
            var values = new double[Replicates];
            for (int j = 0; j < values.Length; j++)
                values[j] = Coarsen(rows[kept[j] + test]);
            columns[test] = new Column(tails[test], values);
            columns[test].LowerToOwnCounts(smallest);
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
    public double PValue(int test, double observed) => columns[test].CountFor(Coarsen(observed), 1, 1) / (Replicates + 1.0);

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
            dataCount = Math.Min(dataCount, columns[test].CountFor(Coarsen(observed[test]), 1, 1));

        // Adding the data to the ranking raises a replicate's count by 2 at most, so only the near ones need a recount.
        int asExtreme = 1;
        for (int j = 0; j < smallest.Length; j++)
        {
            if (smallest[j] <= dataCount - 2 || (smallest[j] <= dataCount && SmallestBeside(observed, j) <= dataCount))
                asExtreme++;
        }
        return Math.Max(LeastCombinedPValue, asExtreme / (Replicates + 1.0));
    }

    // Statistics that are equal but for rounding, as those of rounded data often are, must tie: keep 40 bits.
    private static double Coarsen(double value) =>
        BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + 0x800) & ~0xFFFL);

    private int SmallestBeside(ReadOnlySpan<double> observed, int replicate)
    {
        int count = int.MaxValue;
        for (int test = 0; test < columns.Length; test++)
        {
            double value = columns[test].Values[replicate], data = Coarsen(observed[test]);
            count = Math.Min(count, columns[test].CountFor(value, data >= value ? 1 : 0, data <= value ? 1 : 0));
        }
        return count;
    }

    private sealed class Column
    {
        private readonly Tail tail;
        private int[] order;

        public Column(Tail tail, double[] values)
        {
            this.tail = tail;
            Values = values;
            Sorted = [.. values];
            order = [.. Enumerable.Range(0, values.Length)];
            Array.Sort(Sorted, order);
        }

        public double[] Values { get; }

        public double[] Sorted { get; }

        /// <summary>The numerator of a value's p-value, with samples beyond the replicates added to each side.</summary>
        public int CountFor(double value, int moreAbove, int moreBelow) => Count(
            Sorted.Length - OrderStatistics.CountBelow(Sorted, value) + moreAbove,
            OrderStatistics.CountAtMost(Sorted, value) + moreBelow);

        /// <summary>Lowers each replicate's count to the one it has in this column. Called once.</summary>
        public void LowerToOwnCounts(int[] counts)
        {
            for (int start = 0, end; start < Sorted.Length; start = end)
            {
                for (end = start + 1; end < Sorted.Length && Sorted[end] == Sorted[start];)
                    end++;
                for (int rank = start; rank < end; rank++)
                    counts[order[rank]] = Math.Min(counts[order[rank]], Count(Sorted.Length - start, end));
            }
            order = [];
        }

        private int Count(int atLeast, int atMost) => tail switch
        {
            Tail.Upper => atLeast,
            Tail.Lower => atMost,
            _ => Math.Min(2 * Math.Min(atLeast, atMost), Sorted.Length + 1),
        };
    }
}
