namespace Goodfit;

/// <summary>Messages for a name that is not known.</summary>
internal static class Names
{
    private const int MostListed = 50;
    private const int LongestQuoted = 60;

    /// <summary>"Unknown test 'shapiro'. Did you mean 'shapiro-wilk'? The choices are ...".</summary>
    public static string Unknown(string kind, string name, IEnumerable<string> choices, string? likeliest = null)
    {
        var all = choices.ToList();
        string guess = (likeliest ?? Nearest(name, all)) is { } nearest ? $" Did you mean '{Shorten(nearest)}'?" : "";
        string more = all.Count > MostListed ? $" and {all.Count - MostListed} more" : "";
        string listed = string.Join(", ", all.Take(MostListed).Select(Shorten));
        return $"Unknown {kind} '{Shorten(name)}'.{guess} The choices are {listed}{more}.";
    }

    /// <summary>The choice that the user most likely meant, or null when none is close.</summary>
    public static string? Nearest(string name, IEnumerable<string> choices)
    {
        string typed = Shorten(name).ToUpperInvariant();
        var scored = choices.Select(choice => (choice, upper: Shorten(choice).ToUpperInvariant()))
            .Select(each => (each.choice, each.upper, distance: EditDistance(typed, each.upper)))
            .OrderBy(each => each.distance)
            .ToList();
        return scored.Find(each => each.distance <= Math.Max(1, typed.Length / 3)).choice
            ?? scored.Find(each => typed.Length > 0 && each.upper.StartsWith(typed, StringComparison.Ordinal)).choice
            ?? scored.Find(each => typed.Length > 0 && each.upper.EndsWith('-' + typed, StringComparison.Ordinal)).choice;
    }

    /// <summary>Refuses a null, and things that differ but share a name, as results could not tell them apart.</summary>
    public static void RequireDistinct<T>(string kind, IEnumerable<T> things, Func<T, string> nameOf, string remedy)
    {
        var distinct = things.Distinct().ToList();
        if (distinct.Exists(thing => thing is null))
            throw new InvalidInputException($"The list of {kind}s holds a null. Leave it out.");
        if (distinct.GroupBy(nameOf).FirstOrDefault(namesakes => namesakes.Count() > 1) is { Key: var name })
            throw new InvalidInputException($"Two different {kind}s are both called '{Shorten(name)}'. {remedy}");
    }

    /// <summary>Cuts a user's text to a length that a message can quote.</summary>
    public static string Shorten(string text) => text.Length <= LongestQuoted ? text : text[..LongestQuoted] + "...";

    // Insertions, deletions, substitutions and swaps of neighbours each count one.
    private static int EditDistance(string first, string second)
    {
        var cost = new int[first.Length + 1, second.Length + 1];
        for (int i = 0; i <= first.Length; i++)
        {
            for (int j = 0; j <= second.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(substitute, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[first.Length, second.Length];
    }
}
