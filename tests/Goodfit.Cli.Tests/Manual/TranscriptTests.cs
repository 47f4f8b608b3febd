using System.Text.RegularExpressions;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Manual;

/// <summary>The manual's console blocks, in which each "$ goodfit" line is followed by what it prints.</summary>
public sealed partial class TranscriptTests
{
    private const string Refresh = "GOODFIT_REFRESH_MANUAL";

    public static TheoryData<string> Pages => [.. ManualPages.All.Where(page => ManualPages.Blocks(page, "console").Any())];

    [Theory, MemberData(nameof(Pages))]
    public void The_output_shown_is_what_the_tool_prints(string page)
    {
        using var shell = new ManualShell();
        bool refreshes = Environment.GetEnvironmentVariable(Refresh) == "1";
        string text = ManualPages.Text(page);
        string current = ManualPages.Block("console").Replace(text, block =>
        {
            Assert.StartsWith("$ ", block.Groups[1].Value);
            return $"```console\n{Step().Replace(block.Groups[1].Value, Rerun)}```";
        });
        if (refreshes && current != text)
            File.WriteAllText(Repository.PathOf(page), current);

        string Rerun(Match step)
        {
            string command = step.Groups["command"].Value, shown = step.Groups["shown"].Value;
            var result = shell.Run(Assert.Single(ManualShell.Commands(command)));
            bool showsFailure = shown.Contains("error:", StringComparison.Ordinal) || command.Contains("--fail-on-reject");
            Assert.True(result.Code == 0 || showsFailure, $"{command}\n{result.Error}");

            string excerpt = Transcript.Excerpt(shown, result.Error.ReplaceLineEndings("\n") + result.Output);
            if (Transcript.Agree(shown, excerpt))
                return step.Value;
            Assert.True(refreshes, $"{page} is out of date. Rerun with {Refresh}=1 to show:\n$ {command}\n{excerpt}");
            return $"$ {command}\n{excerpt}".TrimEnd('\n') + "\n";
        }
    }

    [Theory]
    [InlineData("p = 0.1184", "p  =  0.1185", true)]
    [InlineData("0.12345678901234", "0.12345678909999", true)]
    [InlineData("1.25e-9", "1.26e-9", true)]
    [InlineData("1.25e-9", "1.35e-9", false)]
    [InlineData("p = 0.1184", "p = 0.1187", false)]
    [InlineData("Z = 0.91", "Z = -0.91", false)]
    [InlineData("202 values", "201 values", false)]
    [InlineData("not rejected", "rejected", false)]
    [InlineData("Verdict", "", false)]
    public void Only_the_last_digits_may_differ(string shown, string output, bool agree) =>
        Assert.Equal(agree, Transcript.Agree(shown, output));

    [Theory]
    [InlineData("", "title\n\nmean 2\n\nbars\n\nUse gamma")]
    [InlineData("...\nmean 1\n...\n", "...\n\nmean 2\n\n...")]
    [InlineData("title\n\n...\n\nUse normal\n", "title\n\n...\n\nUse gamma")]
    [InlineData("title\n...\nmean\n", "title\n\nmean 2\n\nbars\n\nUse gamma")]
    public void An_excerpt_follows_its_paragraphs_when_they_change(string shown, string excerpt) =>
        Assert.Equal(excerpt, Transcript.Excerpt(shown, "title\n\nmean 2\n\nbars\n\nUse gamma\n"));

    [GeneratedRegex(@"^\$ (?<command>(.*\\\n)*.*)\n(?<shown>((?!\$ ).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Step();
}
