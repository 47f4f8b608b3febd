using System.Text.RegularExpressions;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Manual;

/// <summary>The README and the pages under docs/.</summary>
internal static class ManualPages
{
    public static IReadOnlyList<string> All { get; } =
    [
        "README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Repository.PathOf("."), path).Replace('\\', '/'))
            .Order(),
    ];

    public static string Text(string page) => File.ReadAllText(Repository.PathOf(page));

    /// <summary>The contents of a page's fenced blocks in one language.</summary>
    public static IEnumerable<string> Blocks(string page, string language) =>
        Block(language).Matches(Text(page)).Select(match => match.Groups[1].Value);

    /// <summary>Matches a fenced block, with its contents as the first group.</summary>
    public static Regex Block(string language) =>
        new($"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline);
}
