namespace Goodfit.Cli.Tests.Output;

/// <summary>Text that a reader could take for more than it says.</summary>
public class WordingTests
{
    // Normal data read from a gauge whose step is one sd.
    private static readonly string Rounded =
        string.Join('\n', Distribution.Parse("normal(50,1)").FixedSample(200).Select(value => Text.Exact(Math.Round(value))));

    [Theory]
    [InlineData("test -c Fe --tests ad", "Anderson-Darling \\S+ ≤0.0100 ≤ marks the least that this run of 99 samples")]
    [InlineData("test -c BMI -c WCC --tests epd-asymptotic", "asymptotic \\S+ ≤0.0200")]
    [InlineData("test -c Fe --tests ks,ad,correlation", "together ≤0.0[123]00")]
    [InlineData("test -c Ht", "together 0.\\d{4} ±0.\\d{4} The errors come from simulating 99 samples")]
    [InlineData("compare -c Fe -f normal,lognormal", "normal 2 [\\d. ]+ ≤0.0\\d00 rejected")]
    [InlineData("test", "Fe 202 \\S+ \\S+ ≤0.0\\d00 rejected")]
    public void A_p_value_beyond_the_simulation_is_shown_as_a_limit(string commandLine, string pattern) =>
        Assert.Matches(pattern, Tool.Run([.. commandLine.Split(' '), Tool.Athletes, "--replicates", "99"]).Words);

    [Fact]
    public void The_measures_of_shape_stand_once_under_their_names()
    {
        string[] arguments = ["test", Tool.Athletes, "-c", "Fe", "--tests", "apd,epd", "--p-value", "formula"];
        var details = Tool.Run([.. arguments, "--format", "json"]).Results[0].GetProperty("tests")[0].GetProperty("details");
        var result = Tool.Run(arguments);

        Assert.Single(result.Lines, line => line.Contains("skewness B2", StringComparison.Ordinal));
        Assert.Contains($"skewness B2 {Shown("b2", 3)} {Shown("zB2", 2)}", result.Words);
        Assert.Contains($"kurtosis K2 {Shown("k2", 3)} {Shown("zK2", 2)}", result.Words);
        Assert.Contains($"net of skewness {Shown("zNetK2", 2)}", result.Words);
        Assert.DoesNotContain("zB2", result.Words);

        string Shown(string name, int decimals) =>
            Toolkit.Output.Figures.Decimals(details.GetProperty(name).GetDouble(), decimals);
    }

    [Theory]
    [InlineData("test - --resolution none", true)]
    [InlineData("compare - -f normal,logistic --resolution none", true)]
    [InlineData("test - -f uniform --resolution 1", false)]
    [InlineData("test - -f uniform(0,1)", false)]
    public void A_rejection_that_rounding_may_explain_says_so_in_the_verdict(string commandLine, bool isDoubted)
    {
        var result = Tool.RunOn(Rounded, [.. commandLine.Split(' '), "--replicates", "199", "--fail-on-reject"]);
        Assert.Equal(1, result.Code);
        Assert.Equal(isDoubted, result.Words.Split("Verdict:")[1].Contains("rounding alone", StringComparison.Ordinal));
    }

    [Fact]
    public void Clearly_worse_families_are_folded_into_a_line_unless_details_are_asked_for()
    {
        string[] arguments = ["compare", Tool.Athletes, "-c", "Fe", "--replicates", "19"];
        string folded = Tool.Run(arguments).Words, whole = Tool.Run([.. arguments, "--details"]).Words;
        Assert.Matches("Clearly worse .* cauchy.*--details shows", folded);
        Assert.DoesNotContain(" cauchy 2 ", folded);
        Assert.Contains(" cauchy 2 ", whole);
        Assert.DoesNotContain("Clearly worse", whole);
    }

    [Fact]
    public void A_choice_among_many_passing_families_is_called_weak()
    {
        const string Few = "9.3 9.6 9.85 10.1 10.5";
        string[] arguments = ["compare", "-f", "normal,uniform,logistic,laplace", "--replicates", "99"];
        Assert.Contains("But 4 of the 4 families are plausible", Tool.RunOn(Few, [.. arguments, "-"]).Words);
        Assert.DoesNotContain("families are plausible", Tool.Run([.. arguments, Tool.Athletes, "-c", "Fe"]).Words);
    }

    [Fact]
    public void Families_skipped_for_one_reason_share_a_sentence() => Assert.Contains(
        "- lognormal, gamma and weibull: The fit needs every value to be above 0, but the data hold -1.",
        Tool.RunOn("-1 2 4 5 9", "compare", "-", "-f", "normal,lognormal,gamma,weibull", "--replicates", "99").Words);

    [Fact]
    public void A_confidence_given_as_alpha_gets_a_warning() => Assert.Contains(
        "For 95% confidence, give --alpha 0.05.",
        Tool.Run("test", Tool.Athletes, "-c", "Ht", "--tests", "shapiro-wilk", "--alpha", "0.95").Succeeded().Error);

    [Fact]
    public void Several_families_in_a_test_point_to_compare() =>
        Tool.Run("test", Tool.Athletes, "-f", "normal,gamma").AssertRefused("goodfit compare");
}
