namespace Goodfit;

/// <summary>What a reader should know of data that are not all plain values.</summary>
internal static class RecordingNotes
{
    // A smaller share of the fitted law out of sight is not worth a sentence.
    private const double LeastUnseenShare = 0.01;

    // With more of the law kept out than this, families that agree on the data differ on the whole by orders of magnitude.
    private const double MostKeptOut = 0.9;

    public static IEnumerable<Note> For(DataSample data, Model model, Law law)
    {
        if (law is not Distribution fitted)
            return [];
        Note?[] notes =
        [
            Zeros(data, model.Scheme),
            Kinds(data),
            Truncation(data, model, fitted),
            Unseen(data, model.Scheme, fitted),
        ];
        return notes.OfType<Note>();
    }

    /// <summary>Whether truncation keeps so much of a fitted distribution out that the data say nothing of the whole.</summary>
    public static bool IsMostlyHidden(DataSample data, Model model, Law law) =>
        data.Window != Interval.Real && !model.Family.Free.IsEmpty && KeptOut(data.Window, (Distribution)law) > MostKeptOut;

    /// <summary>
    /// With values on both sides of 0, setting zeros aside empties the cell that rounds to it. No window of truncation describes
    /// that gap, so the fit is refused where the gap can mislead it.
    /// </summary>
    public static void RequireNoGapAtZero(DataSample data, Model model, Law law)
    {
        if (data.Zeros is not > 0 || model.Scheme.Grid is not { } grid || data.SortedExact is not [< 0, ..])
            return;
        var (lower, upper) = grid.CellOf(0);
        double expected = data.Count * (((Distribution)law).Cdf(upper) - ((Distribution)law).Cdf(lower));

        // Half of the gap then shifts the distribution function by about a third of what chance does.
        if (expected > Math.Sqrt(data.Count) / 2)
        {
            string lost = Text.Whole((long)Math.Round(expected));
            throw new InvalidInputException($"About {lost} values that merely round to 0 would be set aside with the zeros, "
                + "which biases the fit. Leave " + Remedies.SeparateZeros + " out, or record the values more finely.");
        }
    }

    private static Note? Zeros(DataSample data, Scheme scheme)
    {
        if (data.Zeros is not { } zeros)
            return null;
        string share = Text.Percent((double)zeros / data.Total);
        string words = zeros == 0
            ? "No value is exactly 0, so none is set aside."
            : $"{Text.Whole(zeros)} of the {Text.Count(data.Total, "value")} ({share}) {(zeros == 1 ? "is" : "are")} "
                + "exactly 0, and set aside. The fit, its likelihood and the tests concern the others.";
        if (scheme.Window.Lower > data.Window.Lower)
            words += $" Amounts below {Text.Rounded(scheme.Window.Lower, 6)} round to 0, so the fit is truncated there.";
        return new Note(NoteKind.Data, words);
    }

    private static Note? Kinds(DataSample data)
    {
        var censored = data.Censored;
        if (censored.Total == 0)
            return null;
        (int Count, string Kind)[] kinds =
        [
            (data.Count - censored.Total, "exact"), (censored.Left, "left-censored"), (censored.Right, "right-censored"),
            (censored.Interval, "within intervals"),
        ];
        var present = Array.FindAll(kinds, each => each.Count > 0);
        string list = present is [var only]
            ? $"all {only.Kind}"
            : Text.List(present.Select(each => $"{Text.Whole(each.Count)} {each.Kind}"));
        return new Note(NoteKind.Data, $"The {Text.Count(data.Count, "unit")} are {list}.");
    }

    private static Note? Truncation(DataSample data, Model model, Distribution law)
    {
        var window = data.Window;
        if (window == Interval.Real)
            return null;
        string keptOut = Share(KeptOut(window, law));
        string words = $"The data are truncated: only values {Interval.Closed(window.Lower, window.Upper)} enter them. "
            + $"The parameters describe the whole law, of which {keptOut} is kept out.";
        string caveat = $"Truncation hides {keptOut} of this fit, so it describes only the values that were recorded.";
        return new Note(NoteKind.Data, words) { Caveat = IsMostlyHidden(data, model, law) ? caveat : null };
    }

    private static double KeptOut(Interval window, Distribution law) => law.Cdf(window.Lower) + law.Survival(window.Upper);

    // No test sees a censored tail.
    private static Note? Unseen(DataSample data, Scheme scheme, Distribution law)
    {
        if (data.Censored.Total == 0)
            return null;
        var held = Array.FindAll(scheme.RowsOf(data), row => row.Count > 0);
        double lastSeen = held.Select(row => row.Upper).Where(end => end < scheme.Window.Upper).DefaultIfEmpty(double.NaN).Max();
        double firstSeen = held.Select(row => row.Lower).Where(end => end > scheme.Window.Lower).DefaultIfEmpty(double.NaN).Min();
        var parts = new List<string>();
        if (scheme.Censored.Left > 0)
            Add(law.Cdf(firstSeen), $"below {Text.Rounded(firstSeen, 9)}, the least value seen");
        if (scheme.Censored.Right > 0)
            Add(law.Survival(lastSeen), $"beyond {Text.Rounded(lastSeen, 9)}, the last value seen");
        string words = $"Of the fitted law, {string.Join(", and ", parts)}. The data say nothing of its shape there.";
        return parts.Count == 0 ? null : new Note(NoteKind.Data, words);

        void Add(double share, string place)
        {
            if (share >= LeastUnseenShare)
                parts.Add($"{Share(share)} lies {place}");
        }
    }

    private static string Share(double share) => share > 0.995 ? "over 99%" : $"{Text.Rounded(100 * share, 2)}%";
}
