namespace Goodfit.Toolkit.Input;

/// <summary>What a status seems to say.</summary>
/// <param name="Codes">The labels of the censored rows; none if only the user can tell them.</param>
/// <param name="IsLeft">Whether those rows are left-censored.</param>
internal sealed record StatusReading(List<string> Codes, bool IsLeft)
{
    /// <summary>Whether it rests on words in the column, rather than on its heading or the values beside it.</summary>
    public bool IsSpelledOut { get; init; }

    /// <summary>Whether the labels themselves say that the rows are censored.</summary>
    public bool IsCertain { get; init; }

    /// <summary>Whether a label or the heading speaks of censoring, rather than of failure or death.</summary>
    public bool SaysCensored { get; init; }

    public bool MayBeEitherSide { get; init; }

    /// <summary>The other code, where programs differ on which of the two marks a censored row.</summary>
    public string? Rival { get; init; }

    /// <summary>What in the values bears it out, as the end of a sentence.</summary>
    public string Proof { get; init; } = "";

    public Phrase Advice(string column)
    {
        Phrase Flag(bool isLeft, IEnumerable<string> codes) =>
            Phrase.Option(StatusColumn.OptionFor(isLeft), $"{column}={string.Join(',', codes)}");

        if (Codes.Count == 0)
            return Phrase.Option(StatusColumn.OptionFor(IsLeft)) + " with that column and the codes of the censored rows";
        string otherSide = IsLeft ? "higher" : "lower";
        if (MayBeEitherSide)
            return Flag(IsLeft, Codes) + " (or " + Flag(!IsLeft, Codes) + $" if the true values are {otherSide})";
        return Rival is null
            ? Flag(IsLeft, Codes)
            : Flag(IsLeft, Codes) + $" if {Wording.Quote(Codes[0])} marks the censored rows, or " + Flag(IsLeft, [Rival])
                + $" if {Wording.Quote(Rival)} does";
    }
}

/// <summary>The labels with which programs and laboratories mark a censored row.</summary>
internal static class StatusLabels
{
    /// <summary>More labels than this are no codes.</summary>
    public const int MostCodes = 20;

    /// <summary>The code that stands for any missing label, an empty one included.</summary>
    public const string Gap = "NA";

    // These three are matched by their start, so "Susp." and "suspension" are one.
    private static readonly string[] Censored = ["censor", "susp", "right-cens", "right cens", "runout", "run-out", "run out"];
    private static readonly string[] Survivors = [.. Censored, "surviv", "alive", "running", "working", "in service", "not fail"];
    private static readonly string[] Failures = ["fail", "dead", "died", "death", "broke", "event", "exact"];

    private static readonly string[] SurvivorLetters = ["S", "C", "R", "RC"];
    private static readonly string[] Qualifiers = ["U", "UJ"];
    private static readonly string[] OtherQualifiers = ["J", "J+", "J-", "=", "D", "E", "B", "H", "R", "Q"];
    private static readonly string[] Yeses = ["1", "T", "Y", "yes", "ja", "oui", "si", "sí"];
    private static readonly string[] Noes = ["0", "F", "N", "no", "nein", "non"];

    /// <summary>Whether a label may belong to a status under any heading.</summary>
    public static bool IsTelling(string label) => SaysCensored(label) || Starts(label, Failures) || IsAmong(label, Qualifiers);

    /// <summary>Whether a word stands for a value beyond some limit.</summary>
    public static bool SaysCensored(string label) => IsSurvivor(label) || IsNonDetect(label);

    public static bool IsYesOrNo(string label) => IsAmong(label, Yeses) || IsAmong(label, Noes);

    /// <summary>The reading of labels that speak for themselves.</summary>
    public static StatusReading? ByLabels(List<string> labels, bool hasGap, bool isLife)
    {
        bool Divide(List<string> codes) => codes.Count > 0 && (codes.Count < labels.Count || hasGap);
        bool AreAll(params string[] codes) => labels.TrueForAll(label => IsAmong(label, codes) || IsNonDetect(label));

        bool areQualifiers = AreAll([.. Qualifiers, .. OtherQualifiers]);
        var nonDetects = labels.FindAll(label => IsNonDetect(label) || (areQualifiers && IsAmong(label, Qualifiers)));
        if (Divide(nonDetects))
            return new StatusReading(nonDetects, IsLeft: true) { IsCertain = true };

        bool areLetters = AreAll([.. SurvivorLetters, "F"]) && labels.Exists(label => IsAmong(label, ["F"]));
        var survivors = labels.FindAll(label => IsSurvivor(label) || (areLetters && IsAmong(label, SurvivorLetters)));
        if (Divide(survivors))
        {
            bool saysCensored = areLetters || survivors.Exists(label => label == ">" || Starts(label, Censored));
            return new StatusReading(survivors, IsLeft: false) { IsCertain = !areLetters, SaysCensored = saysCensored };
        }

        // "Fail" beside "Pass" is the verdict on a measurement, unless that is a life.
        var others = labels.FindAll(label => !Starts(label, Failures));
        if (others.Count == labels.Count || (!isLife && others.Exists(label => Starts(label, ["pass"]))))
            return null;
        if (others.Count == 0)
            return hasGap ? new StatusReading([Gap], IsLeft: false) : null;
        return new StatusReading(others.Count == 1 ? others : [], IsLeft: false);
    }

    /// <summary>The reading of codes such as 0 and 1, which only a heading or the lives beside them can explain.</summary>
    public static StatusReading? ByHeading(string heading, List<string> labels, bool hasGap, bool isLife, bool isClose)
    {
        if (HeadingWords.IsQualifier(heading) && labels.FindAll(IsQualifiedNonDetect) is [_, ..] nonDetects)
            return new StatusReading(nonDetects, IsLeft: true);

        bool saysCensored = HeadingWords.SaysCensored(heading), saysObserved = HeadingWords.SaysObserved(heading);
        bool isLeft = HeadingWords.SpeaksOfDetection(heading);
        if (TwoCodes(labels, hasGap, saysCensored || saysObserved) is not var (no, yes))
        {
            if (labels.Count < 2 || HeadingWords.IsLife(heading) || labels.TrueForAll(IsLargeNumber))
                return null;
            if (saysCensored || (isLife && HeadingWords.IsStatus(heading)))
                return new StatusReading([], isLeft) { SaysCensored = saysCensored };

            // A unit with no mode of failure, or no cause of death, has not ended.
            return isLife && saysObserved && hasGap ? new StatusReading([Gap], IsLeft: false) : null;
        }

        // Under "cens" or "censor", a 1 marks an event as often as a censored life.
        if (saysCensored)
        {
            return new StatusReading([yes], isLeft)
            {
                SaysCensored = true,
                MayBeEitherSide = !isLeft && !isLife,
                Rival = isLife && !HeaderText.HasWord(heading, "censored", "suspended") ? no : null,
            };
        }
        if (saysObserved)
            return new StatusReading([no], isLeft) { Rival = HeadingWords.IsStatus(heading) ? yes : null };
        bool mayBeStatus = isLife && (HeadingWords.IsStatus(heading) || (isClose && !HeadingWords.IsGroup(heading)));
        return mayBeStatus ? new StatusReading([no], IsLeft: false) { Rival = yes } : null;
    }

    // R's Surv also takes 1 for a censored unit and 2 for an event. One mark among empty cells means yes.
    private static (string No, string Yes)? TwoCodes(List<string> labels, bool hasGap, bool isNamed)
    {
        string? Find(params string[] codes) => labels.Find(label => IsAmong(label, codes));

        if (labels.Count == 1)
            return isNamed && hasGap && Find(Noes) is null ? (Gap, labels[0]) : null;
        if (labels.Count == 2 && (Find(Noes), Find(Yeses)) is ({ } no, { } yes))
            return (no, yes);
        return labels.Count == 2 && isNamed && (Find("1"), Find("2")) is ({ } one, { } two) ? (one, two) : null;
    }

    // Laboratories add their own letters to U, as in UJ and U*. LT is "less than".
    private static bool IsQualifiedNonDetect(string label) => label is "LT" or ['U', ..] && label.Length <= 3
        && !label.Any(char.IsLower);

    // A web server's 200 and 404 are no status of a life.
    private static bool IsLargeNumber(string label) => NumberText.Parse(label).Value >= 100;

    private static bool IsSurvivor(string label) => label == ">" || Starts(label, Survivors);

    private static bool IsNonDetect(string label) => label == "<" || CellText.IsNonDetect(label);

    private static bool Starts(string label, string[] starts) =>
        Array.Exists(starts, start => label.StartsWith(start, StringComparison.OrdinalIgnoreCase));

    private static bool IsAmong(string label, string[] codes) => Array.Exists(codes, code => LabelColumn.IsCode(label, code));
}
