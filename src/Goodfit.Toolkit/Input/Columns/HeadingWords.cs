using static Goodfit.Toolkit.Input.HeaderText;

namespace Goodfit.Toolkit.Input;

/// <summary>What the words of a heading hint at. A hint raises a question or pairs two columns, and no more.</summary>
internal static class HeadingWords
{
    private static readonly string[] NonDetects = ["nondetect", "nd", "bdl", "blq", "bql", "bloq"];

    private static readonly string[] Censored =
        ["censored", "censor", "censoring", "cens", "cen", "cnsr", "suspended", "suspension", "runout", .. NonDetects];

    private static readonly string[] Observed =
    [
        "status", "event", "failed", "failure", "dead", "death", "died", "delta", "observed", "uncensored", "detected", "detect",
        "churn", "churned", "ausfall", "ausgefallen",
    ];

    private static readonly string[] Statuses = ["status", "state", "outcome", "zustand"];
    private static readonly string[] Detection = [.. NonDetects, "detected", "detect", "left"];
    private static readonly string[] Flags = ["qualifier", "qual", "q", "flag", "remark", "rmk", "code"];
    private static readonly string[] Limits = ["dl", "mdl", "rl", "lod", "loq", "pql"];
    private static readonly string[] Units = ["unit", "units", "uom", "einheit"];
    private static readonly string[] Results = ["result", "value", "concentration", "conc", "measurement", "reading", "va"];
    private static readonly string[] Classes = ["status", "code", "flag", "class", "category"];
    private static readonly string[] Groups = ["group", "sex", "gender", "male", "female", "treatment", "treated", "arm", "type"];
    private static readonly string[] Frequencies = ["frequency", "frequencies", "freq", "tally", "qty", "quantity", "häufigkeit"];
    private static readonly string[] Counts = [.. Frequencies, "count", "counts", "n", "number", "num", "units", "anzahl"];
    private static readonly string[] Cumulative = ["cumulative", "cumul", "cum", "running", "total"];
    private static readonly string[] Fillers = ["of", "in", "no", "state", "group", "items", "cases"];

    private static readonly string[] Lives =
    [
        "life", "lifetime", "survival", "duration", "ttf", "minutes", "hours", "hrs", "day", "days", "week", "weeks", "month",
        "months", "years", "cycles", "miles", "mileage", "km", "stunden", "tage", "zyklen", "heures", "jours", "horas", "días",
        "odometer", "tenure", "exit", "lebensdauer", "lastwechsel",
    ];

    private static readonly string[] Sequences =
        ["date", "time", "t", "year", "month", "week", "day", "hour", "minute", "index", "id", "row", "obs", "run", "sample"];

    private static readonly Dictionary<string, string> UpperEnds =
        new() { ["lower"] = "upper", ["left"] = "right", ["start"] = "end", ["from"] = "to", ["last"] = "first" };

    private static readonly HashSet<string> Telling =
        [.. Censored, .. Observed, .. Statuses, .. Flags, .. Limits, .. Units, .. Counts, .. UpperEnds.Keys, .. UpperEnds.Values];

    private static readonly HashSet<string> Roles =
        [.. Censored, .. Observed, .. Statuses, .. Flags, .. Limits, .. Units, .. Results, .. Lives, "time", "is", "limit"];

    /// <summary>Whether a column may say how another was recorded.</summary>
    public static bool TellsOfOthers(string heading) =>
        Words(heading).Any(Telling.Contains) || IsLimit(heading) || CodedBy(heading) is not null;

    public static bool SaysCensored(string heading) => HasWord(heading, Censored) || IsBelowLimit(heading);

    /// <summary>Whether a yes under this heading marks an exact value.</summary>
    public static bool SaysObserved(string heading) => HasWord(heading, Observed);

    /// <summary>Whether it names a status, without saying what its codes mean.</summary>
    public static bool IsStatus(string heading) => HasWord(heading, Statuses);

    public static bool SpeaksOfDetection(string heading) => HasWord(heading, Detection) || IsBelowLimit(heading);

    /// <summary>Whether its labels may be a laboratory's qualifiers.</summary>
    public static bool IsQualifier(string heading) => HasWord(heading, "qualifier", "qual", "flag", "remark", "rmk");

    /// <summary>The column whose detects this one marks with 1, where it is named as ProUCL has it: D_Zinc for Zinc.</summary>
    public static string? DetectsOf(string heading) => heading is ['D' or 'd', '_', .. var name] ? name : null;

    public static bool IsShare(string heading) => heading.Contains('%') || HasWord(heading, "percent", "percentage", "share");

    public static bool IsLimit(string heading) => HasWord(heading, Limits)
        || (HasWord(heading, "limit") && HasWord(heading, "detection", "reporting", "quantitation", "quantification"));

    public static bool IsUnit(string heading) => HasWord(heading, Units);

    public static bool IsResult(string heading) => HasWord(heading, Results);

    public static bool IsGroup(string heading) => HasWord(heading, Groups);

    /// <summary>Whether its numbers stand for classes.</summary>
    public static bool IsCode(string heading) => CodedBy(heading) is not null
        || (Words(heading) is [.., var last] && (Classes.Contains(last) || Groups.Contains(last)));

    public static bool IsLife(string heading) =>
        Words(heading).Any(word => Lives.Contains(word) || word.EndsWith("time", StringComparison.Ordinal));

    public static bool IsSequence(string heading) => HasWord(heading, Sequences);

    public static bool IsCumulative(string heading) => HasWord(heading, Cumulative);

    public static bool MentionsCount(string heading) => HasWord(heading, [.. Counts, "cumulative"]);

    /// <summary>Whether it says no more than that the column counts: "Number in State" does, and "cell count" does not.</summary>
    public static bool IsCount(string heading) =>
        MentionsCount(heading) && Words(heading).All(word => Counts.Contains(word) || Fillers.Contains(word));

    public static bool IsFrequency(string heading) => IsCount(heading) && HasWord(heading, Frequencies);

    /// <summary>The word for the upper ends, if the heading has one for the lower.</summary>
    public static string? UpperEndFor(string heading) =>
        Words(heading).Select(UpperEnds.GetValueOrDefault).FirstOrDefault(word => word is not null);

    /// <summary>What a column is about, without its part or its unit: "zinc" for "Zinc (mg/L)" and for "ZincCen".</summary>
    public static string SubjectOf(string heading)
    {
        string name = (DetectsOf(heading) ?? CodedBy(heading) ?? heading).Split('(', '[')[0];
        return string.Concat(Words(name).Where(word => !Roles.Contains(word))) + string.Concat(name.Where(char.IsAsciiDigit));
    }

    // peak_cd holds the codes of a peak. Anywhere else in a heading, "cd" may be cadmium.
    private static string? CodedBy(string heading) => heading is [.. var name, '_', 'c', 'd'] ? name : null;

    private static bool IsBelowLimit(string heading) => (HasWord(heading, "below") || heading is ['<', ..]) && IsLimit(heading);
}
