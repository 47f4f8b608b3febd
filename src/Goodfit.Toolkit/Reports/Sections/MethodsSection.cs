using System.Globalization;
using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>One line of sources.txt.</summary>
internal sealed record Source(string[] Subjects, string Citation, string Reference);

/// <summary>A methods paragraph in the making. Whatever it cites goes into the list of references below it.</summary>
internal sealed class MethodsSection
{
    private readonly HashSet<Source> cited = [];

    /// <summary>In the order of a list of references.</summary>
    public static IReadOnlyList<Source> Sources { get; } =
    [
        .. Resource.Read("sources.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split(" | "))
            .Select(fields => new Source(fields[0].Split(' '), fields[1], fields[2])),
    ];

    /// <summary>"999", or "499 to 9,999".</summary>
    public static string Range(IEnumerable<long> counts) =>
        string.Join(" to ", new[] { counts.Min(), counts.Max() }.Distinct().Select(Text.Whole));

    /// <summary>A list whose items may hold commas.</summary>
    public static string Series(IReadOnlyList<string> items) =>
        items.Count < 3 ? Text.List(items) : $"{string.Join("; ", items.SkipLast(1))}; and {items[^1]}";

    /// <summary>" (Kuiper 1960)", or nothing for subjects with no source.</summary>
    public string Cite(params string[] subjects) =>
        Citations(subjects) is [_, ..] citations ? $" ({string.Join("; ", citations)})" : "";

    /// <summary>"one test: Kuiper (kuiper; Kuiper 1960)".</summary>
    public string Tests(IReadOnlyList<string> ids)
    {
        var named = ids.Select(id =>
        {
            string name = NameIn(id), description = Statistic.All.FirstOrDefault(test => test.Id == name)?.Description ?? name;
            return $"{description} ({string.Join("; ", [id, .. Citations($"test:{name}")])})";
        });
        return $"{(ids.Count == 1 ? "one test" : $"{ids.Count} tests")}: {Series([.. named])}";
    }

    /// <summary>"the normal and sgn (Lian et al. 2024) families by maximum likelihood".</summary>
    public string Fits(IReadOnlyList<string> families, Estimator estimator) =>
        $"the {Text.List(families.Select(family => family + Cite($"family:{NameIn(family)}")))} "
            + $"{(families.Count == 1 ? "family" : "families")} "
        + $"by {estimator.InWords()}{Cite([.. families.Select(family => $"estimator:{estimator.Name()}/{NameIn(family)}")])}";

    public void Write(Html html, IEnumerable<string> sentences, long seed, string version)
    {
        html.Title("Methods");
        string software = string.Create(CultureInfo.InvariantCulture, $"We used Goodfit {version} with random seed {seed}.");
        html.Paragraph(string.Join(' ', [.. sentences, software]));
        html.Items([.. Sources.Where(cited.Contains).Select(source => source.Reference)], "references");
    }

    private static string NameIn(string notation) => notation.Split('(')[0];

    // Oldest first.
    private List<string> Citations(params string[] subjects)
    {
        var sources = Sources.Where(source => source.Subjects.Intersect(subjects).Any()).ToList();
        cited.UnionWith(sources);
        return [.. sources.Select(source => source.Citation).OrderBy(citation => citation[^4..], StringComparer.Ordinal)];
    }
}
