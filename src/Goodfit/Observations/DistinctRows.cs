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

    /// <summary>A row for each distinct one of the ascending values.</summary>
    public static Observation[] Of(ReadOnlySpan<double> sorted)
    {
        var rows = new List<Observation>();
        int start = 0;
        for (int end = 1; end <= sorted.Length; end++)
        {
            if (end < sorted.Length && sorted[end] == sorted[start])
                continue;
            rows.Add(new Observation(sorted[start], sorted[start], end - start));
            start = end;
        }
        return [.. rows];
    }
}
