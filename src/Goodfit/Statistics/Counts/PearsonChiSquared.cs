using System.Globalization;

namespace Goodfit;

/// <summary>
/// Σ (O − E)²/E. From 0 up, values are pooled until they expect 2 observations, and a tail that expects fewer joins the last
/// pool. Each replicate is pooled by its own fit.
/// </summary>
internal sealed class PearsonChiSquared() : CountStatistic("chi-squared", "Pearson's chi-squared", Tail.Upper)
{
    // A pool that expects exactly 2 is closed, however that was rounded.
    private const double LeastExpected = 2 - 1e-9;

    /// <summary>The pool that adds most to the statistic, in words; null if all the values share one.</summary>
    public static string? LargestGap(FittedCounts fitted)
    {
        var pools = new List<Pool>();
        for (int cell = 0; cell < fitted.Table.Count; cell = pools[^1].End)
            pools.Add(PoolFrom(fitted, cell));
        if (pools.Count < 2)
            return null;
        var worst = pools.MaxBy(pool => pool.Term);
        return $"The largest gap is at {ValuesOf(worst, fitted.Table)}: {Text.Count((long)worst.Observed, "observation")}, "
            + $"where the fit expects {Expected(worst.Expected)}.";
    }

    /// <summary>An expected number of observations, in words.</summary>
    public static string Expected(double count) => count switch
    {
        < 0.1 => "less than 0.1",
        < 100 => count.ToString("0.#", CultureInfo.InvariantCulture),
        _ => count.ToString("N0", CultureInfo.InvariantCulture),
    };

    public override double Compute(FittedCounts fitted)
    {
        double sum = 0;
        for (int cell = 0; cell < fitted.Table.Count;)
        {
            var pool = PoolFrom(fitted, cell);
            sum += pool.Term;
            cell = pool.End;
        }
        return sum;
    }

    public override Explanation? Explain(FittedCounts fitted) => new(new Dictionary<string, double>(), LargestGap(fitted));

    [MethodImpl(Inline)]
    private static Pool PoolFrom(FittedCounts fitted, int first)
    {
        ReadOnlySpan<double> masses = fitted.Table.Masses.Values, upper = fitted.Table.Upper.Values;
        double size = fitted.Sample.Size;
        double before = first == 0 ? 0 : fitted.AtMost[first - 1];
        double expected = 0;
        for (int cell = first; cell < masses.Length; cell++)
        {
            expected += size * masses[cell];
            if (size * upper[cell] < LeastExpected)
                return new Pool(first, masses.Length, size - before, expected + size * upper[cell]);
            if (expected >= LeastExpected)
                return new Pool(first, cell + 1, fitted.AtMost[cell] - before, expected);
        }
        return new Pool(first, masses.Length, double.NaN, double.NaN);
    }

    private static string ValuesOf(Pool pool, MassTable table)
    {
        long first = pool.First == 0 ? 0 : (long)table.Starts.Values[pool.First];
        if (pool.End == table.Count)
            return pool.End - pool.First == 1 ? Text.Whole(first) : $"{Text.Whole(first)} or more";
        long last = (long)table.Starts.Values[pool.End] - 1;
        return first == last ? Text.Whole(first) : $"{Text.Whole(first)} to {Text.Whole(last)}";
    }

    /// <summary>The cells from <paramref name="First"/> up to, but without, <paramref name="End"/>.</summary>
    private readonly record struct Pool(int First, int End, double Observed, double Expected)
    {
        public double Term => Square(Observed - Expected) / Expected;
    }
}
