using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Commands;

/// <summary>Options that each work alone, and must also work together.</summary>
public class CombinedOptionsTests
{
    private const string Amounts = "0 0 0 0 0.4 0.7 1.5 2.2 2.9 3.1 4.4 6.3 8.0 12.5";

    [Theory]
    [InlineData("-c count -c size")]
    [InlineData("-c size -c count")]
    public void A_column_of_counts_leaves_the_capability_cells_of_a_csv_empty(string columns)
    {
        const string Rows = "count,size\n0,-1.5\n1,2.25\n1,0.5\n2,3.75\n3,1.25\n0,4.5\n";
        string[] lines = Run(Rows, $"compare {columns} --below 1 --tests ad --replicates 1 --format csv").Succeeded().Lines;

        Assert.Contains("below(1).upperOpen,ppk.estimate", lines[0]);
        Assert.EndsWith(",false,false,,,,,", lines.First(line => line.StartsWith("count,", StringComparison.Ordinal)));
        Assert.EndsWith(",false,false", lines.First(line => line.StartsWith("size,", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_common_limit_does_not_censor_zeros_that_are_a_share_of_their_own()
    {
        const string Command = "fit -f gamma --zeros separate --censored-below 1 --replicates 0 --format json";
        var result = Run(Column(Amounts), Command).Results[0];

        Assert.Equal((4, 2), (result.NumberAt("zeros.count"), result.NumberAt("censored.left")));
    }

    [Fact]
    public void Zeros_outside_the_window_are_not_called_wrong_values() =>
        Run(Column(Amounts), "fit -f gamma --zeros separate --truncated-below 0.3").AssertRefused("remove those rows");

    [Theory]
    [InlineData("-3 -2 -1 -1 0 0 0 1 1 1 2 2 3 4", true)]
    [InlineData("-300 -200 -101 -100 0 0 0 100 101 102 200 201 300 400", false)]
    public void The_gap_that_rounded_zeros_leave_is_refused_where_it_matters(string values, bool matters)
    {
        var result = Run(Column(values), "fit -f normal --zeros separate --resolution 1 --replicates 0");

        if (matters)
            result.AssertRefused("merely round to 0");
        else
            result.Succeeded();
    }

    [Theory]
    [InlineData("weibull", true)]
    [InlineData("pareto(minimum=0.5)", false)]
    public void The_verdict_warns_of_a_fit_that_truncation_nearly_hides(string family, bool warns)
    {
        var result = RunOnData("danish.csv", $"fit -c loss -f {family} --truncated-below 1 --replicates 0").Succeeded();

        Assert.Equal(warns, result.Words.Contains("Truncation hides"));
    }

    [Theory]
    [InlineData("-f normal(100,1) --truncated-above 13 --resolution 0.1")]
    [InlineData("-f uniform(-2,-1) --truncated-below 0")]
    public void A_law_that_misses_the_window_gets_one_message(string options) =>
        Run(Column(Amounts), $"test --replicates 19 {options}").AssertRefused("no probability, or too little to compute");

    [Fact]
    public void A_duration_can_be_censored()
    {
        var result = Run(Column("1:05 2:10 >5:00 0:45 3:20 4:00+"), "fit -f exponential --replicates 0 --format json").Results[0];

        Assert.Equal(2, result.NumberAt("censored.right"));
        Assert.Equal((65 + 130 + 300 + 45 + 200 + 240) / 4.0, result.NumberAt("parameters.scale.estimate"), tolerance: 1e-4);
    }

    // The counts are 1,000 times the probabilities of a normal law with mean 5 and sd 2, rounded to whole numbers.
    [Theory]
    [InlineData("3,121 4,175 5,197 6,175 7,121 8,66 9,28 10,9 11,2", "--truncated-below 3", "2.5")]
    [InlineData("3,121 4,175 5,197 6,175 7,121 8,66 9,28 10,9 11,2", "--truncated-below 2.5", null)]
    [InlineData("3,68 4,175 5,197 6,175 7,121 8,66 9,28 10,9 11,2", "--truncated-below 3", null)]
    [InlineData("-1,2 0,9 1,28 2,66 3,121 4,175 5,197 6,175 7,227", "--censored-above 7", "6.5")]
    [InlineData("-1,2 0,9 1,28 2,66 3,121 4,175 5,197 6,175 7+,227", "--continuous", "6.5")]
    [InlineData("-1,2 0,9 1,28 2,66 3,121 4,175 5,197 6,175 7+,227", "--censored-above 6.5", null)]
    [InlineData("-1,2 0,9 1,28 2,66 3,121 4,175 5,197 6,175 7,68 7+,159", "--continuous", null)]
    [InlineData("<3,106 3,121 4,175 5,197 6,175 7,121 8,66 9,28 10,9 11,2", "--continuous", "2.5")]
    public void A_limit_that_was_applied_after_rounding_is_moved(string rows, string limit, string? edge)
    {
        string command = $"fit -f normal --count n --resolution 1 --replicates 0 {limit}";
        var result = Run("x,n\n" + rows.Replace(' ', '\n'), command + " --format json").Results[0];
        string notes = result.At("notes").ToString();

        if (edge is null)
        {
            Assert.DoesNotContain("after rounding", notes);
            return;
        }

        // The counts are those that normal(5,2) expects with the limit on that edge.
        Assert.Contains($"edge of that step, at {edge}.", notes);
        Goodfit.Tests.Close.Absolute(5, result.NumberAt("parameters.mean.estimate"), 0.02);
    }

    [Theory]
    [InlineData("ks,shapiro-wilk", false)]
    [InlineData("ks", true)]
    [InlineData("all", true)]
    public void Naming_a_test_of_measurements_keeps_whole_numbers_from_being_taken_as_counts(string tests, bool areCounts)
    {
        var result = Run(Column("1 2 2 3 3 3 4 4 5 7"), $"compare --tests {tests} --replicates 1").Succeeded();

        Assert.Equal(areCounts, result.Words.Contains("taken as counts"));
    }

    [Fact]
    public void The_scores_of_censored_data_are_not_judged_as_those_of_complete_data()
    {
        var result = RunOnData("fans.csv", "test --right-censored status=0 --tests apd --replicates 19").Succeeded();

        Assert.Contains("Second-power skewness and kurtosis", result.Words);
        Assert.DoesNotContain("Z =", result.Words);
    }

    // Rounding to a hundredth of the range loses next to nothing, and exact values have exact limits.
    [Fact]
    public void The_capability_of_a_rounded_uniform_law_has_the_limits_of_exact_values()
    {
        const string Command = "fit -c level -f uniform --below 3.5 --above 4.7 --replicates 199 --format json";

        Assert.Equal(LowerPp(Command), LowerPp($"{Command} --resolution 0.01"), tolerance: 0.03);

        static double LowerPp(string command) => RunOnData("port-pirie.csv", command).Results[0]
            .At("derived").EnumerateArray().Single(figure => figure.TextAt("kind") == "pp").NumberAt("lower");
    }

    [Fact]
    public void The_remarks_on_intervals_keep_within_the_page()
    {
        var result = Run(Column(Amounts), "compare -f gamma,weibull,lognormal --zeros separate --quantile 0.9 --replicates 39");

        Assert.Contains("The intervals of", result.Succeeded().Words);
        Assert.All(result.Lines, line => Assert.InRange(line.Length, 0, 100));
    }

    private static string Column(string values) => "x\n" + values.Replace(' ', '\n');

    private static ToolResult Run(string input, string command) => Tool.RunOn(input, [.. command.Split(' '), "-"]);

    private static ToolResult RunOnData(string file, string command) =>
        Tool.Run([.. command.Split(' '), Repository.DataPath(file)]);
}
