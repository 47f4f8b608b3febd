namespace Goodfit;

/// <summary>
/// Finds a limit that was applied to values after they were rounded. The fit takes a limit as written, so it expects the value
/// that the limit falls on to hold a part of its step. If that value holds all of it or none, the limit belongs on an edge.
/// </summary>
internal static class RoundedLimits
{
    // The count must lie this many standard errors from what the fit expects.
    private const double ClearScore = 2.5;

    // A limit within this share of a step from an edge is on it.
    private const double Slack = 0.01;

    public static IEnumerable<Note> Check(DataSample data, Scheme scheme, Distribution law)
    {
        if (scheme.Grid is not { } grid || data.Incomplete is null || data.SortedExact.IsEmpty)
            return [];

        // Units within intervals would be missing from the count.
        if (data.Censored.Interval > 0)
            return [];

        // For a positive law, 0 is an edge already.
        var limits = CommonLimits(data).Where(limit => limit.At != 0 || law.Minimum < 0);
        var recorded = ConditionalLaw.Of(law, scheme.Window);
        return limits.Select(limit => Check(limit, data, grid, recorded)).OfType<Note>();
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

    private static Note? Check(CommonLimit limit, DataSample data, RoundingGrid grid, Distribution law)
    {
        var (lower, upper) = grid.CellOf(limit.At);
        if (Math.Min(limit.At - lower, upper - limit.At) < Slack * (upper - lower))
            return null;

        var (inner, outer) = limit.IsLower ? (upper, lower) : (lower, upper);
        double expected = data.Count * ShareUpTo(limit.At, inner, inner - outer, law);
        int observed = OrderStatistics.CountBelow(data.SortedExact, upper) - OrderStatistics.CountBelow(data.SortedExact, lower);
        double deviance = 2 * ((observed == 0 ? 0 : observed * Math.Log(observed / expected)) - observed + expected);
        bool isEmptyOrFull = observed == 0 || observed > expected;
        if (!isEmptyOrFull || !(deviance > Square(ClearScore)))
            return null;

        string edge = Text.Rounded(observed == 0 ? inner : outer, digits: 12);
        string written = Text.Exact(limit.At);

        // An option can censor more values, but cannot move the limit of those that are censored already outwards.
        Phrase remedy = limit.IsTruncation || observed == 0 ? "give " + Phrase.Option(limit.Option, edge) : $"write it as {edge}";
        string words = $"The data hold {Text.Count(observed, "exact value")} in the step of the limit {written}, where the next "
            + $"steps suggest about {Text.Whole((long)Math.Round(expected))}. If the limit was applied after rounding, it really "
            + $"lies at {edge}, and taking it as written biases the fit and can alone cause a rejection.";
        return new Note(NoteKind.Data, words)
        {
            Caveat = $"But the limit {written} seems to have been applied after rounding: if so, " + remedy + ".",
        };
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
        public string Option => (IsTruncation ? "truncated" : "censored") + (IsLower ? "-below" : "-above");
    }
}
