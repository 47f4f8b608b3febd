using System.Runtime.CompilerServices;

namespace Goodfit.Toolkit.Input;

/// <summary>What a row's label says that it is.</summary>
internal enum SummaryKind
{
    /// <summary>A word that also labels ordinary rows: Max is a person, SD a state, and CPK an enzyme.</summary>
    Possible,

    /// <summary>A total, a median or a standard deviation.</summary>
    Sure,

    Mean,

    /// <summary>A specification limit.</summary>
    Limit,
}

/// <summary>The words that label rows of totals, averages and specification limits.</summary>
internal static class SummaryLabels
{
    private const int Longest = 40;

    private static readonly string[] Means =
        ["mean", "average", "avg", "x-bar", "xbar", "mittelwert", "moyenne", "promedio", "평균"];

    private static readonly string[] Limits = ["usl", "lsl"];

    private static readonly string[] Sure =
    [
        "total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "insgesamt", "somme", "totale", "totaal", "suma",
        "soma", "summa", "razem", "итого", "всего", "合计", "总计", "合計", "합계", "median", "stdev", "stddev", "st dev",
        "st. dev.", "std dev", "std. dev", "std. dev.", "std deviation", "std. deviation", "standard deviation",
        "standardabweichung", "écart-type", "écart type", "standard error",
    ];

    private static readonly string[] Possible =
    [
        "min", "max", "minimum", "maximum", "sd", "std", "count", "variance", "range", "se", "sem", "cv", "rsd", "cp", "cpk",
        "pp", "ppk", "nominal", "target", "tolerance",
    ];

    private static readonly HashSet<string> Known =
        new([.. Means, .. Limits, .. Sure, .. Possible], StringComparer.OrdinalIgnoreCase);

    private static readonly bool[] KnownHashes = HashLabels();

    /// <summary>The kind of summary that trimmed text labels, if any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SummaryKind? KindOf(ReadOnlySpan<char> text) =>
        text.Length is >= 2 and <= Longest && MayBeLabel(text) ? LookUp(text) : null;

    private static SummaryKind? LookUp(ReadOnlySpan<char> text)
    {
        if (Known.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? label))
            return KindOfKnown(label);
        bool speaksOfTotal = text.StartsWith("total ", StringComparison.OrdinalIgnoreCase)
            || text.EndsWith("total", StringComparison.OrdinalIgnoreCase);
        return speaksOfTotal ? SummaryKind.Possible : null;
    }

    private static SummaryKind KindOfKnown(string label)
    {
        if (Means.Contains(label))
            return SummaryKind.Mean;
        if (Limits.Contains(label))
            return SummaryKind.Limit;
        return Sure.Contains(label) ? SummaryKind.Sure : SummaryKind.Possible;
    }

    // This runs for every row, so it turns nearly all text away by its length and its first and last letters.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeLabel(ReadOnlySpan<char> text) =>
        KnownHashes[Hash(text)] || text is ['T' or 't', 'O' or 'o', ..] or [.., 'A' or 'a', 'L' or 'l'] or [> '\u007F', ..];

    // The low five bits of an ASCII letter are the same in either case.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Hash(ReadOnlySpan<char> text) =>
        text[0] < 'A' ? 0 : ((text.Length & 15) << 10) | ((text[0] & 31) << 5) | (text[^1] & 31);

    private static bool[] HashLabels()
    {
        var isKnown = new bool[1 << 14];
        foreach (string label in Known)
            isKnown[Hash(label)] = true;
        return isKnown;
    }
}
