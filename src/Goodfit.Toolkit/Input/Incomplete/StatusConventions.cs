namespace Goodfit.Toolkit.Input;

/// <summary>The headings and codes with which programs and laboratories mark a censored row.</summary>
internal static class StatusConventions
{
    // More labels than this are no codes.
    private const int MostLabels = 12;

    // The conventions conflict, so the heading is the best hint at whether true marks the censored rows or the others.
    private static readonly string[] CensoredWords =
        ["censored", "censor", "censoring", "cens", "cen", "suspended", "suspension", "nondetect", "nd", "bdl"];

    private static readonly string[] ObservedWords =
    [
        "status", "event", "failed", "failure", "dead", "death", "died", "delta", "observed", "uncensored", "detected", "detect",
    ];

    private static readonly string[] LaboratoryWords = ["nondetect", "nd", "bdl", "detected", "detect", "left"];
    private static readonly string[] LabelWords = ["state", "outcome", "qualifier", "qual", "flag", "remark", "rmk"];

    private static readonly string[] Survivors = ["S", "censored", "suspended", "suspension", "right", "running", "alive"];
    private static readonly string[] Failures = ["F", "failed", "failure", "exact", "event", "dead", "died", "death"];
    private static readonly string[] NonDetects = ["U", "UJ", "<", "ND", "BDL"];
    private static readonly string[] Detects = ["J", "=", "D", "E", "B"];
    private static readonly string[] Yeses = ["1", "T", "Y", "yes"];
    private static readonly string[] Noes = ["0", "F", "N", "no"];

    /// <summary>The words that may head such a column.</summary>
    public static string[] Headings => [.. CensoredWords, .. ObservedWords, .. LabelWords];

    public static bool SaysCensored(string heading) => HeaderText.HasWord(heading, CensoredWords);

    /// <summary>Whether a label may mark a censored row under any heading.</summary>
    public static bool IsCensoringLabel(string label) =>
        Survivors.Contains(label, StringComparer.OrdinalIgnoreCase)
        || NonDetects.Contains(label, StringComparer.OrdinalIgnoreCase);

    /// <summary>The labels in a column that seem to mark censored rows, if any, and whether those are left-censored.</summary>
    public static (List<string> Codes, bool IsLeft) CensoringCodes(string heading, List<string> cells)
    {
        var labels = cells.Where(cell => !CellText.IsMissingNumber(cell)).Distinct().Take(MostLabels).ToList();
        List<string> Marked(string[] censored, string[] others)
        {
            var marked = labels.FindAll(label => IsAmong(label, censored));
            bool fits = labels.TrueForAll(label => marked.Contains(label) || IsAmong(label, others));
            bool divides = marked.Count < labels.Count || cells.Contains("");
            return fits && divides ? marked : [];
        }

        if (Marked(NonDetects, Detects) is [_, ..] nonDetects)
            return (nonDetects, true);
        if (Marked(Survivors, Failures) is [_, ..] survivors)
            return (survivors, false);
        bool isLeft = HeaderText.HasWord(heading, LaboratoryWords);
        if (SaysCensored(heading))
            return (Marked([.. Yeses, "C"], Noes), isLeft);
        if (!HeaderText.HasWord(heading, ObservedWords))
            return ([], false);

        // R's Surv also takes 1 for a censored unit and 2 for an event.
        List<string>[] readings = [Marked(["C"], Failures), Marked(Noes, Yeses), Marked(["1"], ["2"])];
        return (Array.Find(readings, codes => codes.Count > 0) ?? [], isLeft);
    }

    private static bool IsAmong(string label, string[] codes) => codes.Any(code => LabelColumn.IsCode(label, code));
}
