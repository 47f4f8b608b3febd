namespace Goodfit;

/// <summary>
/// The slope in d of Σ ln ∏(1 + jd), where the product runs over j &lt; k and the sum over a sample's values k. It is all that
/// the scores of the count families need of a sample beyond its total, and it loses no digits as d goes to 0.
/// </summary>
internal sealed class RisingSum
{
    // The terms before this are summed, and the rest integrated, to about 11 digits.
    private const int Summed = 128;

    // For each j, the number of values above it.
    private readonly LaneList above = new(Summed);
    private readonly LaneList large = new(Summed);
    private readonly LaneList largeCounts = new(Summed);

    /// <summary>The integral of x/(1 + xd) from 0.</summary>
    [MethodImpl(Inline)]
    public static Lanes Integral(Lanes x, double d)
    {
        var t = Max(x * d, 1e-100);
        return Square(x / t) * ExcessOverLog(t, OrdinaryLog(1 + t));
    }

    /// <summary>Takes the values k, or with an <paramref name="origin"/> their distances from it.</summary>
    public void Load(ReadOnlySpan<double> values, ReadOnlySpan<double> counts, double origin = 0)
    {
        double farthest = Math.Max(Math.Abs(values[0] - origin), Math.Abs(values[^1] - origin));
        above.Resize((int)Math.Min(farthest, Summed));
        above.Blocks.Clear();
        large.Clear();
        largeCounts.Clear();
        var tally = above.Values;
        for (int i = 0; i < values.Length; i++)
        {
            double k = Math.Abs(values[i] - origin);
            if (k > 0)
                tally[(int)Math.Min(k, Summed) - 1] += counts[i];
            if (k > Summed)
            {
                large.Add(k);
                largeCounts.Add(counts[i]);
            }
        }
        for (int j = tally.Length - 2; j >= 0; j--)
            tally[j] += tally[j + 1];
        large.Pad();
        largeCounts.PadWith(0);
    }

    public double SlopeAt(double d)
    {
        var sum = Lanes.Zero;
        var j = Lanes.Indices;
        foreach (var count in above.Blocks)
        {
            sum += count * j / (1 + d * j);
            j += Lanes.Count;
        }
        if (large.Count == 0)
            return Sum(sum);

        Span<Lanes> values = large.Blocks, counts = largeCounts.Blocks;
        var start = SumBelow(new Lanes(Summed), d);
        for (int i = 0; i < values.Length; i++)
            sum += counts[i] * (SumBelow(values[i], d) - start);
        return Sum(sum);
    }

    // Σ j/(1 + jd) over j < k, up to a constant, by the Euler-Maclaurin formula for midpoints.
    [MethodImpl(Inline)]
    private static Lanes SumBelow(Lanes k, double d) => Integral(k - 0.5, d) - 1 / (24 * Square(1 + d * (k - 0.5)));
}
