using System.Globalization;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Commands;

public class LawCommandTests
{
    private const string Plane = "multivariate-normal([0,10],[[1,0],[0,1]])";

    // The expected values are from mpmath.
    [Fact]
    public void Eval_gives_the_moments_and_says_which_do_not_exist()
    {
        var gamma = Tool.Run("eval", "gamma(4,3)", "--moments", "--format", "json").Json.GetProperty("results")[0];
        string[] names = ["mean", "variance", "skewness", "excessKurtosis"];
        Assert.Equal([12, 36, 1, 1.5], names.Select(name => Math.Round(gamma.GetProperty(name).GetDouble(), 10)));
        Assert.Contains("variance inf skewness does not exist", Tool.Run("eval", "student-t(0,1,2)", "--moments").Words);
        Assert.Contains("exactly one of", Tool.Run("eval", "gamma(4,3)", "--moments", "--cdf", "1").Error);
    }

    [Theory]
    [InlineData("normal(0,1)", "--cdf", "-1.96", 0.024997895148220436)]
    [InlineData("normal(0,1)", "--survival", "30", 4.906713927148187e-198)]
    [InlineData("normal(0,1)", "--density", "-1e0", 0.24197072451914334)]
    [InlineData("normal(0,1)", "--cdf", "-inf", 0)]
    [InlineData("exponential(2)", "--quantile", ".5", 1.3862943611198906)]
    [InlineData(Plane, "--density", "[-1,10]", 0.09653235263005391)]
    [InlineData(Plane, "--density", "-1,10", 0.09653235263005391)]
    public void Eval_prints_one_number_in_full_precision(string law, string function, string argument, double expected) =>
        Close.Relative(expected, Number(Assert.Single(Tool.Run("eval", law, function, argument).Succeeded().Lines)), 1e-14);

    [Fact]
    public void An_infinite_quantile_is_written_as_in_the_notation() =>
        Assert.Equal("-inf\n", Tool.Run("eval", "normal(0,1)", "--quantile", "0").Output);

    [Fact]
    public void Sample_writes_the_library_s_draws_under_a_header()
    {
        string[] lines = Tool.Run("sample", "normal(0,1e-7)", "-n", "2500", "--seed", "4").Succeeded().Lines;
        Assert.Equal("x", lines[0]);
        Assert.Equal(Distribution.Parse("normal(0,1e-7)").Sample(2500, 4), lines[1..].Select(Number));
    }

    [Fact]
    public void A_multivariate_sample_reads_back()
    {
        string draws = Tool.Run("sample", Plane, "-n", "400", "--seed", "0").Output;
        var fit = Tool.RunOn(draws, "fit", "-", "-f", "multivariate-normal", "--replicates", "0", "--format", "json").Results[0];
        Assert.StartsWith("x1,x2\n", draws);
        Close.Absolute(10, fit.NumberAt("parameters.mean.estimate.1"), 0.2);
    }

    [Fact]
    public void A_draw_that_overflows_stops_the_sample() =>
        Tool.Run("sample", "normal(0,1e308)", "-n", "1000").AssertRefused("too large");

    [Fact]
    public void List_names_everything_in_the_catalogues()
    {
        Check("families", Family.All.Select(family => family.Name));
        Check("laws", LawCatalogue.Entries.Select(law => law.Name));
        Check("tests", Statistic.All.Select(test => test.Id));

        static void Check(string kind, IEnumerable<string> names)
        {
            string text = Tool.Run("list", kind).Succeeded().Output, everything = Tool.Run("list").Output;
            Assert.All(names, name => Assert.True(text.Contains($"\n  {name} ") && everything.Contains($"\n  {name} "), name));
            var entries = Tool.Run("list", kind, "--format", "json").Json.At("entries").EnumerateArray();
            Assert.Equal(names, entries.Select(entry => entry.TextAt("name")));
            Assert.Equal(names, Tool.Run("list", kind, "--format", "csv").Lines[1..].Select(line => line.Split(',')[1]));
        }
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [Fact]
    public void Draws_without_a_seed_are_fresh() => Assert.NotEqual(
        Tool.Run("sample", "gamma(2,1)", "-n", "3").Succeeded().Output, Tool.Run("sample", "gamma(2,1)", "-n", "3").Output);
}
