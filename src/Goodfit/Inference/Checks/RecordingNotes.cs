namespace Goodfit;

/// <summary>What a reader should know of data that are not all plain values.</summary>
internal static class RecordingNotes
{
    // A smaller share of the fitted law out of sight is not worth a sentence.
    private const double LeastUnseenShare = 0.01;

    public static IEnumerable<Phrase?> For(DataSample data, Scheme scheme, Law law)
    {
        if (data.Zeros is { } zeros)
        {
            yield return $"{Text.Whole(zeros)} of the {Text.Count(data.Total, "value")} ({Text.Percent((double)zeros / data.Total)}) "
                + "are exactly 0, and are a share of their own. The fit, its likelihood and the tests concern the others.";
        }
        if (data.Incomplete is not { } sample || law is not Distribution fitted)
            yield break;
        yield return Kinds(CensoredCounts.Of(sample.RowSpan), data.Count);
        yield return Truncation(sample.Window, fitted);
        yield return Unseen(scheme.RowsOf(data), scheme, fitted);
    }

    private static string? Kinds(CensoredCounts censored, int count)
    {
        (int Count, string Kind)[] kinds =
        [
            (count - censored.Total, "exact"), (censored.Left, "left-censored"), (censored.Right, "right-censored"),
            (censored.Interval, "within intervals"),
        ];
        var present = kinds.Where(each => each.Count > 0).Select(each => $"{Text.Whole(each.Count)} {each.Kind}");
        return censored.Total == 0 ? null : $"The {Text.Count(count, "unit")} are {Text.List(present)}.";
    }

    private static string? Truncation(Interval window, Distribution law)
    {
        if (window == Interval.Real)
            return null;
        double keptOut = law.Cdf(window.Lower) + law.Survival(window.Upper);
        return $"The data are truncated: only values {Interval.Closed(window.Lower, window.Upper)} enter them. The parameters "
            + $"describe the whole law, of which {Share(keptOut)} is kept out.";
    }

    // No test sees a censored tail.
    private static string? Unseen(Observation[] rows, Scheme scheme, Distribution law)
    {
        var held = Array.FindAll(rows, row => row.Count > 0);
        double lastSeen = held.Select(row => row.Upper).Where(end => end < scheme.Window.Upper).DefaultIfEmpty(double.NaN).Max();
        double firstSeen = held.Select(row => row.Lower).Where(end => end > scheme.Window.Lower).DefaultIfEmpty(double.NaN).Min();
        var parts = new List<string>();
        if (scheme.Censored.Left > 0 && law.Cdf(firstSeen) >= LeastUnseenShare)
            parts.Add($"{Share(law.Cdf(firstSeen))} of the fitted law lies below {Text.Rounded(firstSeen, 6)}, the least value seen");
        if (scheme.Censored.Right > 0 && law.Survival(lastSeen) >= LeastUnseenShare)
            parts.Add($"{Share(law.Survival(lastSeen))} of the fitted law lies beyond {Text.Rounded(lastSeen, 6)}, the last value seen");
        return parts.Count == 0 ? null : $"{Text.List(parts)}. The data say nothing of its shape there.";
    }

    private static string Share(double share) => share > 0.995 ? "over 99%" : $"{Text.Rounded(100 * share, 2)}%";
}
