using System.Text.RegularExpressions;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Manual;

public sealed partial class ManualTests
{
    public static TheoryData<string> Pages => [.. ManualPages.All];

    public static TheoryData<string> PagesWithCommands => [.. ManualPages.All.Where(page => Commands(page).Any())];

    [Theory, MemberData(nameof(PagesWithCommands))]
    public void Every_command_runs(string page)
    {
        using var shell = new ManualShell { ShortensStudies = true };
        foreach (string command in Commands(page))
        {
            var result = shell.Run(command);
            bool wrote = result.Output.Length + result.Error.Length > 0 || command.Contains(" > ");
            Assert.True(result.Code == 0 && wrote, $"{command}\n{result.Error}");
        }
    }

    [Fact]
    public void Every_sample_in_c_sharp_is_one_that_the_tests_run()
    {
        string[] files = Directory.GetFiles(Repository.PathOf("tests/Goodfit.Cli.Tests/Manual"), "*SampleTests.cs");
        string tested = Squeeze(string.Concat(files.Select(File.ReadAllText)));
        Assert.All(
            ManualPages.All.SelectMany(page => ManualPages.Blocks(page, "csharp")),
            sample => Assert.Contains(Squeeze(sample), tested));
    }

    [Theory, MemberData(nameof(Pages))]
    public void Every_link_and_script_exists(string page)
    {
        string text = ManualPages.Text(page), from = Path.GetDirectoryName(Repository.PathOf(page));
        var paths = Link().Matches(text).Select(match => Path.Combine(from, match.Groups[1].Value))
            .Concat(RepositoryPath().Matches(text).Select(match => Repository.PathOf(match.Value)));
        Assert.All(paths, path => Assert.True(Path.Exists(path), path));
    }

    [Fact]
    public void The_readme_lists_every_page() =>
        Assert.All(ManualPages.All.Skip(1), page => Assert.Contains($"]({page})", ManualPages.Text("README.md")));

    [Theory, MemberData(nameof(Pages))]
    public void Every_link_to_a_heading_finds_it(string page)
    {
        string from = Path.GetDirectoryName(page);
        Assert.All(HeadingLink().Matches(ManualPages.Text(page)), link =>
        {
            string target = link.Groups["page"].Length == 0 ? page : Path.Join(from, link.Groups["page"].Value);
            var headings = ManualPages.Text(target).Split('\n').Where(line => line.StartsWith('#'));
            Assert.Contains(link.Groups["anchor"].Value, headings.Select(Anchor));
        });
    }

    [Fact]
    public void The_readme_quotes_its_timings_from_the_benchmarks()
    {
        string[] rows = [.. ManualPages.Text("README.md").Split('\n').Where(line => line.Contains(" µs |"))];
        Assert.NotEmpty(rows);
        Assert.All(rows, row => Assert.Contains(row, ManualPages.Text("docs/performance.md")));
    }

    private static IEnumerable<string> Commands(string page) => ManualPages.Blocks(page, "sh").SelectMany(ManualShell.Commands);

    // As GitHub makes it.
    private static string Anchor(string heading)
    {
        var kept = heading.TrimStart('#', ' ').Where(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-');
        return string.Concat(kept).ToLowerInvariant().Replace(' ', '-');
    }

    private static string Squeeze(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));

    [GeneratedRegex(@"\]\((?<page>[\w./-]*)#(?<anchor>[^)]+)\)")]
    private static partial Regex HeadingLink();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex(@"(?<![\w/])(scripts|benchmarks|examples|src|tests)/[\w./-]*\w")]
    private static partial Regex RepositoryPath();
}
