namespace Goodfit;

/// <summary>Puts rows into the form that every computation on them takes.</summary>
internal static class DistinctRows
{
    /// <summary>
    /// The rows cut to the window and ordered by their ends, with equal ones merged. Empty bins stay, as they give edges.
    /// </summary>
    public static Observation[] Of(ReadOnlySpan<Observation> rows, Interval window)
    {
        var ordered = new List<Observation>(rows.Length);
        foreach (var row in rows)
        {
            if (row.Meets(window) && !(row.IsExact && row.Count == 0))
                ordered.Add(row.CutTo(window));
        }
        ordered.Sort(Observation.CompareEnds);

        var merged = new List<Observation>();
        foreach (var row in ordered)
        {
            if (merged.Count > 0 && Observation.CompareEnds(merged[^1], row) == 0)
                merged[^1] = new Observation(row.Lower, row.Upper, merged[^1].Count + row.Count);
            else
                merged.Add(row);
        }
        return [.. merged];
    }

    /// <summary>The rows of a sample, in its present units.</summary>
    public static Observation[] Of(RecordedSample sample)
    {
        var rows = new List<Observation>();
        for (int i = 0; i < sample.Exact.Count; i++)
            rows.Add(new Observation(sample.Exact.Values[i], sample.Exact.Values[i], (int)sample.ExactWeights.Values[i]));
        foreach (var (lower, upper, weight) in sample.Rows)
            rows.Add(new Observation(sample.Ends[lower], sample.Ends[upper], weight));
        return Of([.. rows], Interval.Real);
    }

    /// <summary>
    /// Whether a value or a row falls within another row. None does in bins or at one common limit; it shows that units had
    /// limits of their own.
    /// </summary>
    public static bool Overlap(Observation[] rows)
    {
        double reach = double.NegativeInfinity;
        foreach (var row in rows.Where(row => row.Count > 0))
        {
            if (row.Lower < reach)
                return true;
            reach = Math.Max(reach, row.Upper);
        }
        return false;
    }

    /// <summary>A row for each distinct value.</summary>
    public static Observation[] Of(SortedValues sorted) =>
        [.. sorted.Ties().Select(row => new Observation(row.Value, row.Value, row.Count))];
}
