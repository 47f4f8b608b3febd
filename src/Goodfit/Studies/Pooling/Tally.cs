namespace Goodfit;

/// <summary>
/// What a run of samples leaves behind: whole-number counts, one column per statistic. Tallies add exactly and in any order, and
/// their size does not depend on the number of samples.
/// </summary>
/// <param name="bins">Each column's bins. Empty where the columns count p-values between the study's levels instead.</param>
/// <param name="counts">A sample that is neither counted in a column nor <see cref="Outside"/> failed there.</param>
internal sealed class Tally(Bins[] bins, long[][] counts)
{
    public IReadOnlyList<Bins> Bins => bins;

    public IReadOnlyList<long[]> Counts => counts;

    /// <summary>The samples that held a value which the family cannot produce.</summary>
    public long Outside { get; set; }

    public static Tally Empty(Bins[] bins) => new(bins, [.. bins.Select(_ => new long[Goodfit.Bins.Count])]);

    public static Tally Empty(int columns, int levels) =>
        new([], [.. Enumerable.Range(0, columns).Select(_ => new long[levels + 1])]);

    /// <summary>Adds all the others to the first.</summary>
    public static Tally Sum(IEnumerable<Tally> tallies) => tallies.Aggregate((sum, next) => sum.Add(next));

    /// <summary>Counts one value in each column, from <paramref name="firstColumn"/> on.</summary>
    [MethodImpl(Inline)]
    public void Count(ReadOnlySpan<double> values, int firstColumn)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsNaN(values[i]))
                counts[firstColumn + i][bins[firstColumn + i].IndexOf(values[i])]++;
        }
    }

    /// <summary>Counts each p-value under the first of the ascending levels at which it rejects, or after the last.</summary>
    public void CountRejections(ReadOnlySpan<double> pValues, ReadOnlySpan<double> levels)
    {
        for (int i = 0; i < pValues.Length; i++)
        {
            if (!double.IsNaN(pValues[i]))
                counts[i][OrderStatistics.CountBelow(levels, pValues[i])]++;
        }
    }

    public Histogram Histogram(int column, bool hasTies = false) => new(bins[column], counts[column]) { HasTies = hasTies };

    /// <summary>Refuses bins that differ, as they can only if the pilot gave other values on another machine.</summary>
    public static void RequireSame(IEnumerable<Bins> bins, IEnumerable<Bins> others)
    {
        if (!bins.SequenceEqual(others))
        {
            throw new InvalidInputException("The units of this study come from machines whose arithmetic differs too much "
                + "to pool them. Run it again into a new folder, on one kind of processor.");
        }
    }

    private Tally Add(Tally other)
    {
        RequireSame(bins, other.Bins);
        Outside += other.Outside;
        foreach (var (sum, more) in counts.Zip(other.Counts))
        {
            for (int bin = 0; bin < sum.Length; bin++)
                sum[bin] += more[bin];
        }
        return this;
    }
}
