namespace Goodfit;

/// <summary>The statistics of B replicates, and the p-values that follow from ranking the data among them.</summary>
internal sealed record NullDistribution
{
    private readonly Column[] columns;

    // Each replicate's smallest p-value among the replicates alone, as a count.
    private readonly int[] smallest;

    /// <param name="tails">One per statistic.</param>
    /// <param name="rows">Replicate after replicate. One that failed holds a NaN.</param>
    /// <param name="tieTolerance">See <see cref="Model.TieTolerance"/>. A tie counts as at least as extreme.</param>
    public NullDistribution(IReadOnlyList<Tail> tails, ReadOnlySpan<double> rows, double tieTolerance = 0)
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
            columns[test] = new Column(tails[test], values, tieTolerance);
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
            var (least, most) = columns[test].TiesOf(value);
            count = Math.Min(count, columns[test].CountFor(value, data >= least ? 1 : 0, data <= most ? 1 : 0));
        }
        return count;
    }

    private sealed class Column
    {
        private readonly Tail tail;
        private readonly double tieTolerance;
        private int[] order;

        public Column(Tail tail, double[] values, double tieTolerance)
        {
            this.tail = tail;
            this.tieTolerance = tieTolerance;
            Values = values;
            Sorted = [.. values];
            order = [.. Enumerable.Range(0, values.Length)];
            Array.Sort(Sorted, order);
        }

        public double[] Values { get; }

        public double[] Sorted { get; }

        /// <summary>The least and the greatest value that tie with this one.</summary>
        public (double Least, double Most) TiesOf(double value)
        {
            double slack = double.IsFinite(value) ? tieTolerance * Math.Max(1, Math.Abs(value)) : 0;
            return (value - slack, value + slack);
        }

        /// <summary>The numerator of a value's p-value, with samples beyond the replicates added to each side.</summary>
        public int CountFor(double value, int moreAbove, int moreBelow)
        {
            var (least, most) = TiesOf(value);
            return Count(
                Sorted.Length - OrderStatistics.CountBelow(Sorted, least) + moreAbove,
                OrderStatistics.CountAtMost(Sorted, most) + moreBelow);
        }

        /// <summary>Lowers each replicate's count to the one it has in this column. Called once.</summary>
        public void LowerToOwnCounts(int[] counts)
        {
            int below = 0, atMost = 0;
            for (int rank = 0; rank < Sorted.Length; rank++)
            {
                var (least, most) = TiesOf(Sorted[rank]);
                while (Sorted[below] < least)
                    below++;
                while (atMost < Sorted.Length && Sorted[atMost] <= most)
                    atMost++;
                counts[order[rank]] = Math.Min(counts[order[rank]], Count(Sorted.Length - below, atMost));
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
