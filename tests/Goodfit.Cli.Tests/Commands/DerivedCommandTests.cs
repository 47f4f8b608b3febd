using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Commands;

public class DerivedCommandTests
{
    private const string Open = "fit -f threshold-weibull --quantile 0.1";

    [Theory]
    [InlineData("fit -f normal --quantile 0.1,10", "above 0 and below 1")]
    [InlineData("fit -f normal --quantile 10%", "--quantile takes probabilities")]
    [InlineData("compare --return-period 1", "above 1")]
    [InlineData("fit -f gev --return-period 2 --per-year 0.25", "must be above 4")]
    [InlineData("fit -f gev --per-year 3", "Add --return-period 100")]
    [InlineData("fit -f normal --below 2 --above -1", "--below 2, must be less than the upper limit, --above -1")]
    [InlineData("fit -f multivariate-normal --below 2", "concern one column")]
    public void A_question_without_an_answer_gets_one_message(string command, string phrase) =>
        Run(command).AssertRefused(phrase);

    [Fact]
    public void An_open_end_is_told_from_no_interval()
    {
        var shape = Run($"{Open} --format json").Results[0].At("parameters.shape");
        Assert.True(shape.IsNullAt("upper"));
        Assert.Equal((false, true), (shape.At("lowerOpen").GetBoolean(), shape.At("upperOpen").GetBoolean()));
        Assert.False(Run($"{Open} --format json", replicates: 0).Results[0].At("parameters.shape.upperOpen").GetBoolean());

        Assert.Matches(@"^ +shape .* open$", Run(Open).Lines.First(line => line.Contains("shape")));
        Assert.EndsWith(",false,true", Run($"{Open} --format csv").Lines[1]);
    }

    [Fact]
    public void The_json_and_the_csv_hold_every_answer()
    {
        const string Command = "fit -f weibull --quantile 0.1 --return-period 50 --below 0.5 --above 2.5";
        var result = Run($"{Command} --format json").Results[0];
        var derived = result.At("derived").EnumerateArray().ToList();

        Assert.Equal(
            ["quantile", "returnLevel", "below", "above", "outside", "pp", "ppk"], derived.Select(each => each.TextAt("kind")));
        Assert.Equal([false, false, false, false, true, true, true], derived.Select(each => each.IsNullAt("at")));
        Assert.Equal(
            ("pivot", 39, 0.95), (result.TextAt("intervalMethod"), result.NumberAt("replicates"), result.NumberAt("confidence")));
        Assert.Contains(
            $"quantile(0.1),{Exact("estimate")},,{Exact("lower")},{Exact("upper")},0.95",
            Run($"{Command} --format csv").Lines[3]);

        string Exact(string field) => derived[0].At(field).GetRawText();
    }

    [Fact]
    public void A_comparison_shows_each_plausible_family_with_intervals_that_cover()
    {
        const string Command = "compare -f weibull,gamma,generalized-gamma --below 1 --tests ad --alpha 0.001";
        string words = Run(Command, replicates: 1999).Succeeded().Words;

        Assert.Matches(@"Share below 1, by each plausible family .*per million weibull 0.05\d+ .* generalized-gamma 0.07", words);
        Assert.Contains("The intervals of generalized-gamma come from the likelihood ratio, with its cutoff from 1,999", words);
        Assert.Contains("below(1).estimate,below(1).lower", Run($"{Command} --format csv").Lines[0]);
    }

    [Fact]
    public void Many_samples_get_a_row_each()
    {
        var result = Tool.Run("fit", Tool.Athletes, "-f", "normal", "--quantile", "0.5", "--replicates", "39");
        Assert.Matches(@"Quantile 0.5 sample estimate 95% from to .* BMI, rejected 22.96 ", result.Succeeded().Words);
    }

    private static ToolResult Run(string command, int replicates = 39) =>
        Tool.Run([.. command.Split(' '), Repository.DataPath("glass-fibres.csv"), "--replicates", $"{replicates}"]);
}
