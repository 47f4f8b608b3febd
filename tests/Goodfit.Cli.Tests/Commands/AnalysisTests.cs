using System.Globalization;
using System.Text.Json;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Commands;

public class AnalysisTests
{
    private const string OneBadGroup =
        "x,g\n1.2,a\n3.4,a\n2.2,a\n5.1,a\n4.4,a\n0.7,a\n2.9,a\nNA,a\n3.3,a\n5,b\n5,b\n5,b\n5,b\n5,b\n";

    private static readonly string[] QuickJson = ["--replicates", "199", "--format", "json"];

    [Fact]
    public void The_json_has_the_documented_fields()
    {
        var document = Quick("test -c BMI --by sex --tests ad,ks --seed 7").Json;
        Assert.Equal((1, "test", 7), (document.NumberAt("schema"), document.TextAt("command"), document.NumberAt("seed")));

        var men = document.At("results.1");
        Assert.Equal(
            ["columns", "group", "n", "missing", "family", "estimator", "parameters", "law", "logLikelihood", "penalty", "aic",
                "bic", "resolution", "significantDigits", "censored", "truncation", "zeros", "tests", "combinedPValue",
                "combinedPValueError", "redrawn", "rejected", "verdict", "notes"],
            men.Fields());
        Assert.Equal(["estimate", "standardError", "fixed", "onBound"], men.At("parameters.mean").Fields());
        Assert.Equal(["id", "statistic", "pValue", "pValueError", "method", "replicates"], men.At("tests.0").Fields());
        Assert.Equal(("BMI", "male", 102, "normal", "ml"),
            (men.TextAt("columns.0"), men.TextAt("group"), men.NumberAt("n"), men.TextAt("family"), men.TextAt("estimator")));
        Assert.Equal(("simulation", 199), (men.TextAt("tests.0.method"), men.NumberAt("tests.0.replicates")));
        Close.Relative(Repository.Column("ais.csv", "BMI", "male").Average(), men.NumberAt("parameters.mean.estimate"), 1e-14);
    }

    [Fact]
    public void The_tool_gives_the_library_s_numbers_to_the_last_bit()
    {
        var expected = GoodnessOfFit.Test(
            Repository.Column("ais.csv", "Fe"), Family.Parse("gamma"),
            new AnalysisOptions { Replicates = 199, Seed = -3, Alpha = 0.1 });
        var actual = Tool.Run(
            ["test", Tool.Athletes, "-c", "Fe", "-f", "gamma", "--seed", "-3", "--alpha", "0.1", .. QuickJson]).Results[0];

        Assert.True(actual.IsNullAt("group"));
        Assert.Equal(expected.Fit.LogLikelihood, actual.NumberAt("logLikelihood"));
        Assert.Equal(
            expected.Tests.Select(test => test.PValue),
            actual.At("tests").EnumerateArray().Select(test => (double?)test.NumberAt("pValue")));
        Assert.Equal(expected.Verdict, actual.TextAt("verdict"));
    }

    [Theory]
    [InlineData("test -c BMI --by sex -f sgn")]
    [InlineData("fit -c Fe -f weibull")]
    [InlineData("compare -c Ht")]
    [InlineData("test -c Ht -c Wt -f multivariate-skew-normal")]
    public void Threads_never_change_a_byte(string commandLine)
    {
        Assert.Equal(Quick($"{commandLine} --threads 1").Succeeded().Output, Quick($"{commandLine} --threads 2").Output);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    public void The_locale_never_changes_a_byte(string format)
    {
        string[] arguments =
            ["compare", Tool.Athletes, "-c", "Ht", "--families", "normal,gumbel", "--alpha", "0.1", "--format", format];
        string expected = Tool.Run(arguments).Succeeded().Output;

        var foreign = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        foreign.NumberFormat = new NumberFormatInfo
        {
            NumberDecimalSeparator = ",",
            NumberGroupSeparator = ".",
            NegativeSign = "\u2212",
        };
        CultureInfo.CurrentCulture = foreign;
        Assert.Equal(expected, Tool.Run(arguments).Output);
    }

    [Theory]
    [InlineData("test -c Fe", 0)]
    [InlineData("test -c Fe --fail-on-reject", 1)]
    [InlineData("test -c Wt --by sex --fail-on-reject", 0)]
    [InlineData("compare -c Fe --families normal,uniform --fail-on-reject", 1)]
    [InlineData("compare -c Fe --families normal,lognormal --fail-on-reject", 0)]
    public void A_rejection_fails_only_on_request(string commandLine, int code) =>
        Assert.Equal(code, Quick(commandLine).Code);

    [Theory]
    [InlineData("test")]
    [InlineData("fit")]
    [InlineData("compare")]
    public void A_bad_group_does_not_lose_the_others(string command)
    {
        var run = Tool.RunOn(OneBadGroup, [command, "-", "--by", "g", "-f", "normal", .. QuickJson]);

        Assert.Equal((8, 1), (run.Results[0].NumberAt("n"), run.Results[0].NumberAt("missing")));
        Close.Relative(23.2 / 8, run.Results[0].NumberAt("parameters.mean.estimate"), 1e-14);
        Assert.Equal(["columns", "group", "n", "missing", "family", "estimator", "skipped", "notes"], run.Results[1].Fields());
        Assert.Contains($"warning: Skipped x (g = b). {run.Results[1].TextAt("skipped")}", run.Error);
    }

    [Theory]
    [InlineData("x\n5\n5\n5\n5\n5\n", "Cannot analyse x.")]
    [InlineData("x,y\n1.5,2.5\n", "None of the 2 samples")]
    public void When_nothing_can_be_analysed_the_run_is_refused(string data, string phrase) =>
        Tool.RunOn(data, "test", "-").AssertRefused(phrase);

    [Fact]
    public void An_infinite_figure_is_null_with_a_note()
    {
        var result = Quick("test -c BMI -f uniform(0,30)").Results[0];
        Assert.True(result.IsNullAt("logLikelihood"));
        Assert.True(result.At("rejected").GetBoolean() && result.At("parameters.lower.fixed").GetBoolean());
        Assert.Contains("infinite", result.At("notes").GetRawText());
    }

    [Fact]
    public void All_tests_means_those_that_suit_the_family()
    {
        var tests = Quick("test -c Fe --tests all")
            .Results[0].At("tests").EnumerateArray().ToList();
        Assert.Equal(
            Statistic.All.Where(test => test.Suits(Family.Normal)).Select(test => test.Id),
            tests.Select(test => test.TextAt("id")));

        var secondPower = tests.Single(test => test.TextAt("id") == "apd");
        Assert.Contains("right", secondPower.TextAt("interpretation"));
        Assert.NotEmpty(secondPower.At("details").Fields());
    }

    [Fact]
    public void A_test_that_cannot_run_is_skipped_alone()
    {
        var tests = Quick("test -c Fe -f gamma --tests shapiro-wilk --tests ad").Results[0];
        Assert.Equal(["id", "skipped"], tests.At("tests.0").Fields());
        Assert.Equal(tests.NumberAt("tests.1.pValue"), tests.NumberAt("combinedPValue"));
    }

    [Theory]
    [InlineData("simulate", "simulation")]
    [InlineData("formula", "formula")]
    public void The_p_value_option_picks_the_method(string option, string method) => Assert.Equal(
        method, Quick($"test -c Ht --tests shapiro-wilk --p-value {option}")
            .Results[0].TextAt("tests.0.method"));

    [Theory]
    [InlineData("auto")]
    [InlineData("0.1")]
    public void The_resolution_reaches_the_analysis(string option) =>
        Assert.Equal(0.1, Quick($"test -c Hg --resolution {option}").Results[0].NumberAt("resolution"));

    [Fact]
    public void The_interval_of_a_normal_mean_is_the_textbook_one()
    {
        var mean = Tool.Run("fit", Tool.Athletes, "-c", "Ht", "-f", "normal", "--alpha", "0.1", "--format", "json")
            .Results[0].At("parameters.mean");
        double error = mean.NumberAt("standardError");
        Close.Absolute(mean.NumberAt("estimate") - 1.645 * error, mean.NumberAt("lower"), 0.1 * error);
        Close.Absolute(mean.NumberAt("estimate") + 1.645 * error, mean.NumberAt("upper"), 0.1 * error);
    }

    [Fact]
    public void A_comparison_lists_the_best_first_and_the_skipped_last()
    {
        var results = Quick("compare -c Fe --families beta,normal,lognormal").Results;

        Assert.Equal(["lognormal", "normal", "beta"], results.Select(result => result.TextAt("family")));
        Assert.Equal([true, false], results[..2].Select(result => result.At("recommended").GetBoolean()));
        Assert.Equal(results[1].NumberAt("aic") - results[0].NumberAt("aic"), results[1].NumberAt("deltaAic"));
        Close.Absolute(1, results[..2].Sum(result => result.NumberAt("akaikeWeight")), 1e-15);
        Assert.StartsWith("Use lognormal", results[0].TextAt("comparisonVerdict"));
        Assert.NotEmpty(results[2].TextAt("skipped"));
    }

    [Fact]
    public void In_a_comparison_the_estimator_goes_to_the_families_that_have_it()
    {
        var results = Quick("compare -c BMI --families sgn,normal --estimator penalized").Results;
        Assert.Equal(
            [("sgn", "penalised"), ("normal", "ml")],
            results.Select(result => (result.TextAt("family"), result.TextAt("estimator"))));
    }

    [Fact]
    public void A_multivariate_family_takes_the_columns_together_and_gives_arrays()
    {
        var result = Assert.Single(
            Quick("fit -c Ht -c Wt -f multivariate-normal").Results);
        double[] height = Repository.Column("ais.csv", "Ht"), weight = Repository.Column("ais.csv", "Wt");
        double covariance = height.Zip(weight, (h, w) => h * w).Average() - height.Average() * weight.Average();

        Assert.Equal("Wt", result.TextAt("columns.1"));
        Close.Relative(weight.Average(), result.NumberAt("parameters.mean.estimate.1"), 1e-13);
        Close.Relative(covariance, result.NumberAt("parameters.covariance.estimate.1.0"), 1e-10);
        Assert.Equal(JsonValueKind.Number, result.At("parameters.covariance.upper.0.1").ValueKind);
    }

    private static ToolResult Quick(string commandLine) => Tool.Run([.. commandLine.Split(' '), Tool.Athletes, .. QuickJson]);
}
