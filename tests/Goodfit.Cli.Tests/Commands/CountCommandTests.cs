using Goodfit.Cli.Tests.Reports;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Commands;

public class CountCommandTests
{
    private const string Small = "x\n0\n0\n1\n1\n1\n2\n3\n3\n5\n8\n";

    [Fact]
    public void Compare_says_what_it_guessed_and_how_to_override_it()
    {
        string words = Run(Small, "compare").Succeeded().Words;
        Assert.Contains("The values were taken as counts; for measurements, use --continuous.", words);
        Assert.Contains("Rootogram", words);
        Assert.DoesNotContain("Histogram", words);
        Assert.Contains("if they are counts, use --counts.",
            Run("x\n21\n22\n24\n25\n27\n30\n31\n40\n", "compare").Succeeded().Words);
    }

    [Theory]
    [InlineData("--continuous")]
    [InlineData("-f normal,gamma")]
    [InlineData("--resolution auto")]
    [InlineData("--censored-above 100")]
    [InlineData("--estimator penalised")]
    [InlineData("--tests shapiro-wilk")]
    public void Options_for_measurements_keep_the_continuous_families(string options)
    {
        var run = Run(Small, $"compare {options} --format json");
        Assert.Contains("normal", Families(run));
        Assert.DoesNotContain("poisson", run.Output);
        Assert.DoesNotContain("guess", run.Output);
    }

    [Theory]
    [InlineData("--counts", 5), InlineData("--counts -f all", 5), InlineData("--trials 9", 7), InlineData("--tests all", 5)]
    public void Counts_are_ranked_among_themselves(string options, int families)
    {
        string[] names = Families(Run(Small, $"compare {options} --format json"));
        Assert.Equal(families, names.Length);
        Assert.All(names, name => Assert.Equal(DataKind.Counts, Family.Parse(name).Kind));
    }

    [Fact]
    public void Each_column_gets_one_kind_for_all_its_groups()
    {
        // Alone, the second group of events and the first of lengths would be guessed otherwise.
        var rows = Enumerable.Range(0, 20)
            .Select(i => i < 10 ? $"a,{i * 7 % 4},{i * 7 % 5}" : $"b,{20 + i * 7 % 9},{i * 7 % 9}.5");
        var results = Run("site,events,length\n" + string.Join('\n', rows), "compare --by site --format json").Results;
        Assert.Equal(
            10, results.TakeWhile(each => Family.Parse(each.GetProperty("family").GetString()).Kind == DataKind.Counts).Count());
        Assert.All(
            results[10..], each => Assert.Equal(DataKind.Continuous, Family.Parse(each.GetProperty("family").GetString()).Kind));
    }

    [Fact]
    public void A_tally_gives_the_result_of_its_rows()
    {
        var tally = Run("deaths,frequency\n0,109\n1,65\n2,22\n3,3\n4,1\n5,0\n", "compare --count frequency --format csv");
        var rows = Run(File.ReadAllText(Repository.DataPath("horse-kicks.csv")), "compare --format csv");
        Assert.Equal(rows.Succeeded().Output, tally.Succeeded().Output);
    }

    [Theory, InlineData("--counts", "poisson"), InlineData("--trials 9", "binomial(trials=9)")]
    public void Test_takes_its_default_family_from_the_kind(string options, string family) =>
        Assert.Equal([family], Families(Run(Small, $"test {options} --format json")));

    [Theory]
    [InlineData("2.5", "compare --counts", "whole numbers from 0 up, but the data hold 2.5")]
    [InlineData("-1", "fit -f poisson", "whole numbers from 0 up, but the data hold -1")]
    [InlineData(">9", "test -f poisson", "cannot take censored, binned or truncated")]
    [InlineData("4", "compare --counts --truncated-above 50", "cannot take censored, binned or truncated")]
    [InlineData("4", "compare --counts --resolution 1", "Leave --resolution out")]
    [InlineData("4", "fit -f poisson --zeros separate", "Leave --zeros separate out")]
    [InlineData("4", "fit -f binomial", "Give them with --trials")]
    [InlineData("4", "fit -f binomial --trials 6", "more successes than trials, but the data hold 8")]
    [InlineData("4", "fit -f binomial(trials=10) --trials 9", "contradicts")]
    [InlineData("4", "fit -f poisson --trials 9", "applies only to binomial")]
    [InlineData("4", "fit -f normal --counts", "--counts does not suit normal")]
    [InlineData("4", "compare --counts --continuous", "not both")]
    [InlineData("4", "compare -f poisson,normal", "cannot be ranked")]
    public void What_does_not_suit_counts_gets_one_message(string value, string command, string phrase) =>
        Run(Small + value, command).AssertRefused(phrase);

    [Fact]
    public void Count_laws_are_sampled_and_evaluated()
    {
        Assert.Equal("2", Tool.Run("eval", "poisson(3)", "--quantile", "0.4").Succeeded().Lines[0]);
        Assert.StartsWith("0.37", Tool.Run("eval", "binomial(3,0.5)", "--density", "1").Succeeded().Output);
        var draws = Tool.Run("sample", "0.5*poisson(3)+0.5*binomial(9,0.5)", "-n", "50", "--seed", "0").Succeeded().Lines[1..];
        Assert.Equal(50, draws.Count(draw => draw.All(char.IsAsciiDigit)));
    }

    [Theory, InlineData("compare - --replicates 99"), InlineData("fit - -f geometric --replicates 0")]
    public void A_report_has_the_rootogram_in_place_of_the_histogram_and_the_quantiles(string command)
    {
        using var folder = new ReportFolder();
        var page = folder.Report(command, Small);
        Assert.Equal(["Rootogram of the counts", "Cumulative distribution"], page.Titles[..2]);
        Assert.Contains("hanging rootograms (Tukey 1977)", page.Methods);
    }

    private static ToolResult Run(string input, string command) =>
        Tool.RunOn(input, [.. command.Split(' '), "-", "--replicates", "19"]);

    private static string[] Families(ToolResult run) => [.. run.Results.Select(each => each.GetProperty("family").GetString())];
}
