namespace Goodfit;

/// <summary>
/// Finds a limit that was applied to values after they were rounded. A limit as written leaves the value that it falls on a part
/// of its step. If that value holds all of it or none, the limit belongs on an edge of the step.
/// </summary>
internal static class RoundedLimits
{
    // The count must lie this many standard errors from what the fit expects.
    private const double ClearScore = 2.5;

    // A limit within this share of a step from an edge is on it.
    private const double Slack = 0.01;

    /// <summary>The data with each such limit on its edge, as judged by the family that fits best with them as written.</summary>
    public static DataSample MovedToEdges(DataSample data, IReadOnlyList<Family> families, AnalysisOptions options)
    {
        // Observations within intervals would be missing from the count.
        if (data.Incomplete is null || data.Censored.Interval > 0 || data.SortedExact.IsEmpty)
            return data;
        if (Rounding.GridFor(data, options) is not { } grid)
            return data;
        var limits = CommonLimits(data).Where(limit => CouldBeRounded(limit.At, grid, data)).ToList();
        if (limits.Count == 0 || Reading.BestFit(data, families, options) is not { } fit)
            return data;

        // For a positive distribution, 0 is an edge already.
        var moved = data;
        foreach (var limit in limits.Where(limit => limit.At != 0 || fit.Distribution.Minimum < 0))
        {
            if (Judge(limit, data, grid, ConditionalLaw.Of(fit)) is var (edge, note))
                moved = moved.WithRecording(limit.MovedTo(edge, moved.Incomplete!)) with { Notes = [.. moved.Notes, note] };
        }
        return moved;
    }

    // A limit on rounded values is one of them, unless they were converted to other units afterwards.
    private static bool CouldBeRounded(double limit, RoundingGrid grid, DataSample data)
    {
        var (lower, upper) = grid.CellOf(limit);
        bool isOnEdge = Math.Min(limit - lower, upper - limit) < Slack * (upper - lower);
        bool isConverted = GridSearch.FirstOff(grid, data.SortedExact.RowValues) is not null;
        return !isOnEdge && (isConverted || GridSearch.FirstOff(grid, [limit]) is null);
    }

    private static IEnumerable<CommonLimit> CommonLimits(DataSample data)
    {
        var held = data.Incomplete!.Rows.Where(row => row.Count > 0).ToList();
        double[] left = [.. held.Where(row => double.IsInfinity(row.Lower)).Select(row => row.Upper).Distinct()];
        double[] right = [.. held.Where(row => double.IsInfinity(row.Upper)).Select(row => row.Lower).Distinct()];
        double lowest = data.SortedExact[0];
        double highest = data.SortedExact[^1];

        if (left is [var below] && below <= lowest)
            yield return new CommonLimit(below, IsLower: true, IsTruncation: false);
        if (right is [var above] && above >= highest)
            yield return new CommonLimit(above, IsLower: false, IsTruncation: false);
        if (left.Length == 0 && double.IsFinite(data.Window.Lower))
            yield return new CommonLimit(data.Window.Lower, IsLower: true, IsTruncation: true);
        if (right.Length == 0 && double.IsFinite(data.Window.Upper))
            yield return new CommonLimit(data.Window.Upper, IsLower: false, IsTruncation: true);
    }

    private static (double Edge, Note Note)? Judge(CommonLimit limit, DataSample data, RoundingGrid grid, Distribution law)
    {
        var (lower, upper) = grid.CellOf(limit.At);
        var (inner, outer) = limit.IsLower ? (upper, lower) : (lower, upper);
        double expected = data.Count * ShareUpTo(limit.At, inner, inner - outer, law);
        int observed = OrderStatistics.CountBelow(data.SortedExact, upper) - OrderStatistics.CountBelow(data.SortedExact, lower);
        double deviance = 2 * ((observed == 0 ? 0 : observed * Math.Log(observed / expected)) - observed + expected);
        bool isEmptyOrFull = observed == 0 || observed > expected;
        if (!isEmptyOrFull || !(deviance > Square(ClearScore)))
            return null;

        double edge = observed == 0 ? inner : outer;
        string written = Text.Exact(limit.At), moved = Text.Rounded(edge, digits: 12);
        string words = $"The data hold {Text.Count(observed, "exact value")} in the step of the limit {written}, where the next "
            + $"steps suggest about {Text.Whole((long)Math.Round(expected))}. So the limit was applied after rounding, and is "
            + $"taken to lie on the edge of that step, at {moved}.";
        return (edge, new Note(NoteKind.Limit, words) { Caveat = $"The limit {written} was taken as {moved}, before rounding." });
    }

    // A flexible family can put a spike on the limit, so the trend of the next two steps inwards is carried on to it.
    private static double ShareUpTo(double limit, double edge, double step, Distribution law)
    {
        double next = Between(edge, edge + step);
        double growth = next / Between(edge + step, edge + 2 * step);
        double part = (edge - limit) / step;
        double carriedOn = part * next * Math.Pow(growth, (1 + part) / 2);
        return double.MinNumber(Between(limit, edge), carriedOn);

        double Between(double from, double to) => Math.Abs(law.Cdf(to) - law.Cdf(from));
    }

    private sealed record CommonLimit(double At, bool IsLower, bool IsTruncation)
    {
        public IncompleteSample MovedTo(double edge, IncompleteSample sample)
        {
            var rows = IsTruncation ? sample.Rows : sample.Rows.Select(row => MovedTo(edge, row));
            double lower = IsTruncation && IsLower ? edge : sample.TruncatedBelow;
            double upper = IsTruncation && !IsLower ? edge : sample.TruncatedAbove;
            return new IncompleteSample(rows).Truncate(lower, upper);
        }

        private Observation MovedTo(double edge, Observation row) => (IsLower, row) switch
        {
            (true, { Lower: double.NegativeInfinity }) when row.Upper == At => Observation.Below(edge, row.Count),
            (false, { Upper: double.PositiveInfinity }) when row.Lower == At => Observation.Above(edge, row.Count),
            _ => row,
        };
    }
}
