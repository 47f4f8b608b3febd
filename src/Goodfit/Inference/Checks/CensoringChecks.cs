namespace Goodfit;

/// <summary>What limits a test of censored data: what it assumes, and how little it may see.</summary>
internal static class CensoringChecks
{
    // With fewer units seen than this, the tests reject less often than their level, and have hardly any power.
    private const int FewestSeen = 10;

    /// <summary>The assumption behind a rejection.</summary>
    public static Note? Assumption(DataSample data)
    {
        const string Assumed = "The tests assume that whether a unit is censored has nothing to do with its value. Removing "
            + "units just before they fail, for one, would be read as misfit.";
        const string Caveat = "But censoring that depends on the value can alone cause a rejection.";

        if (data.Censored.Total == 0)
            return null;

        // Bins and one common limit leave no room for choice.
        return new Note(NoteKind.Censoring, Phrase.Join(Assumed, BelowOnlyLimit(data.Rows)))
        {
            Caveat = DistinctRows.Overlap(data.Rows) ? Caveat : null,
        };
    }

    /// <summary>A warning that a pass means little.</summary>
    public static Note? FewSeen(Model model)
    {
        var (left, right, _) = model.Scheme.Censored;
        int bounded = model.Count - left - right, seen = bounded > 0 ? bounded : Math.Min(left, right);
        return left + right == 0 || seen >= FewestSeen
            ? null
            : new Note(NoteKind.Censoring, $"Only {Text.Whole(seen)} of the units escaped censoring, so the tests see little.")
            {
                Caveat = $"With only {Text.Count(seen, "value")} seen, almost any family would pass.",
            };
    }

    private static Phrase? BelowOnlyLimit(Observation[] rows)
    {
        if (Array.FindAll(rows, row => double.IsNegativeInfinity(row.Lower)) is not [{ Upper: var limit }])
            return null;
        if (!rows.Any(row => row.IsExact && row.Lower < limit))
            return null;
        string shown = Text.Exact(limit);
        return $"Some exact values lie below the only limit, {shown}. If that is a reporting limit, give the detection "
            + "limit in its place, or censor those values too with " + Phrase.Option("censored-below", shown) + ".";
    }
}
