namespace Goodfit.Toolkit.Output;

/// <summary>Data that came as counts on one set of bins, which can be drawn as a histogram.</summary>
/// <param name="Bins">Ascending and adjacent, with a count of 0 for any that the data skip. The outer ones may be open.</param>
internal sealed record GivenBins(IReadOnlyList<Observation> Bins)
{
    public int Units => Bins.Sum(bin => bin.Count);

    /// <summary>Null if some value is exact, or units had limits of their own.</summary>
    public static GivenBins? Of(DataSample data)
    {
        if (data.Censored.Total < data.Count || DistinctRows.Overlap(data.Rows))
            return null;
        var bins = new List<Observation>();
        foreach (var row in data.Rows.Where(row => row.Count > 0))
        {
            if (bins.Count > 0 && bins[^1].Upper < row.Lower)
                bins.Add(new Observation(bins[^1].Upper, row.Lower, 0));
            bins.Add(row);
        }
        return new GivenBins(bins);
    }

    /// <summary>With neighbours joined, so that at most this many closed bins remain.</summary>
    public IReadOnlyList<Observation> Joined(int most)
    {
        var closed = Bins.Where(bin => double.IsFinite(bin.Upper - bin.Lower)).ToList();
        var joined = closed.Chunk(Math.Max(1, (closed.Count + most - 1) / most))
            .Select(run => new Observation(run[0].Lower, run[^1].Upper, run.Sum(bin => bin.Count)));
        var openBelow = Bins.Where(bin => double.IsInfinity(bin.Lower));
        var openAbove = Bins.Where(bin => double.IsInfinity(bin.Upper));
        return [.. openBelow, .. joined, .. openAbove];
    }
}
