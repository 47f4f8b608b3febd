namespace Goodfit;

/// <summary>One statistic's values in B replicates. A count is the numerator of a p-value over B + 1.</summary>
internal sealed class NullColumn(Tail tail, LaneArray values, double tieTolerance)
{
    /// <summary>In the order of the replicates.</summary>
    public LaneArray Values => values;

    /// <summary>Ascending. A test that runs alone needs no order, so it is made on demand.</summary>
    public double[] Sorted => field ??= Sorter.Ascending(values.Values);

    /// <summary>The count of the data's statistic, in which the data count as one.</summary>
    public int CountFor(double observed)
    {
        var (least, most) = TiesOf(observed);
        Lanes above = Lanes.Zero, below = Lanes.Zero;
        for (int i = 0; i < values.Blocks; i++)
        {
            above += values.Live(i, Lanes.One & ~(values[i] < least));
            below += values.Live(i, Lanes.One & AtMost(values[i], most));
        }
        int atLeast = 1 + (int)Sum(above), atMost = 1 + (int)Sum(below);
        return tail switch
        {
            Tail.Upper => atLeast,
            Tail.Lower => atMost,
            _ => Math.Min(2 * Math.Min(atLeast, atMost), values.Count + 1),
        };
    }

    /// <summary>
    /// The values at or beyond which a replicate's own count, with the data ranked among the replicates, is at most
    /// <paramref name="count"/>. NaN where there is none.
    /// </summary>
    public (double Low, double High) CutsFor(int count, double observed)
    {
        double[] sorted = Sorted;
        int inOneTail = tail == Tail.Both ? count / 2 : count;
        int low = tail == Tail.Upper ? 0 : FirstRank(value => AtOrBelow(value) > inOneTail);
        int high = tail == Tail.Lower ? sorted.Length : FirstRank(value => AtOrAbove(value) <= inOneTail);
        return (low > 0 ? sorted[low - 1] : double.NaN, high < sorted.Length ? sorted[high] : double.NaN);

        int AtOrBelow(double value)
        {
            double most = TiesOf(value).Most;
            return OrderStatistics.CountAtMost(sorted, most) + (observed <= most ? 1 : 0);
        }

        int AtOrAbove(double value)
        {
            double least = TiesOf(value).Least;
            return sorted.Length - OrderStatistics.CountBelow(sorted, least) + (observed >= least ? 1 : 0);
        }
    }

    // The least and the greatest value that tie with this one.
    private (double Least, double Most) TiesOf(double value)
    {
        double slack = double.IsFinite(value) ? tieTolerance * Math.Max(1, Math.Abs(value)) : 0;
        return (value - slack, value + slack);
    }

    // Where a condition that rises with the value starts to hold; B if it never does.
    private int FirstRank(Func<double, bool> holds)
    {
        int low = 0, high = Sorted.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = holds(Sorted[middle]) ? (low, middle) : (middle + 1, high);
        }
        return low;
    }
}
