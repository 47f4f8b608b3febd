using System.Globalization;
using Goodfit.Tests;
using Goodfit.Toolkit.Output;

namespace Goodfit.Cli.Tests.Output;

public class TextOutputTests
{
    [Fact]
    public void A_test_shows_its_parts_in_order_and_ends_with_the_verdict()
    {
        string words = Tool.Run("test", Tool.Athletes, "-c", "Fe", "--tests", "apd,ad").Succeeded().Words;
        string[] parts =
            ["Sample of 202", "Fit of normal", "Histogram", "Tests of normal", "combined", "skewed to the right", "Verdict: "];
        int[] places = Array.ConvertAll(parts, part => words.IndexOf(part, StringComparison.Ordinal));
        Assert.DoesNotContain(-1, places);
        Assert.Equal(places.Order(), places);
    }

    [Theory]
    [InlineData("test -c BMI -f sgn --tests all")]
    [InlineData("compare -c Fe")]
    [InlineData("fit --by sport -f skew-normal")]
    [InlineData("compare -c Ht -c Wt --families multivariate-normal,multivariate-skew-normal")]
    public void Text_keeps_within_the_page(string commandLine) =>
        AssertFits(Tool.Run([.. commandLine.Split(' '), Tool.Athletes, "--replicates", "39"]));

    [Theory]
    [InlineData("normal(1e9,1e-4)")]
    [InlineData("normal(-3e-300,1e-310)")]
    [InlineData("normal(1e300,1e299)")]
    public void Extreme_numbers_and_long_names_keep_within_the_page(string law)
    {
        string data = new string('名', 300) + Tool.Run("sample", law, "-n", "50", "--seed", "0").Output;
        AssertFits(Tool.RunOn(data, "fit", "-", "-f", "normal", "--replicates", "39"));
    }

    [Fact]
    public void The_list_and_the_help_keep_within_the_page()
    {
        AssertFits(Tool.Run("list"));
        AssertFits(Tool.Run("compare", "--help"));
    }

    [Theory]
    [InlineData("normal", "mean 1000000000.01")]
    [InlineData("uniform", "upper 1000000000.017")]
    public void An_estimate_on_a_large_offset_keeps_its_digits(string family, string expected)
    {
        string data = string.Join('\n', "11 12 13 14 17 12 15 13".Split(' ').Select(tail => $"1000000000.0{tail}"));
        Assert.Contains(expected, Tool.RunOn(data, "fit", "-", "-f", family, "--replicates", "0").Words);
    }

    [Fact]
    public void Many_groups_get_a_line_each_unless_details_are_asked_for()
    {
        string[] arguments = ["test", Tool.Athletes, "-c", "Ht", "--by", "sport", "--replicates", "99"];
        Assert.Matches(
            @"Ht Swim 22 \S+ \S+ \S+ not rejected .* Verdict: The tests reject normal for \d+ of", Tool.Run(arguments).Words);
        Assert.Contains("Ht (sport = Swim)", Tool.Run([.. arguments, "--details"]).Lines);
    }

    [Theory]
    [InlineData(1234.56, "1235")]
    [InlineData(9.99996, "10.00")]
    [InlineData(-0.00012345678, "-0.0001235")]
    [InlineData(1.5e-7, "1.500e-7")]
    [InlineData(123456789012.0, "1.235e11")]
    [InlineData(-0.0, "0")]
    [InlineData(double.NegativeInfinity, "-inf")]
    public void Numbers_get_four_digits(double value, string expected) => Assert.Equal(expected, Figures.Significant(value));

    [Theory]
    [InlineData(1)]
    [InlineData(1e300)]
    [InlineData(1e-300)]
    public void The_summary_is_right_in_any_unit(double unit)
    {
        // 1, 2, 3 and 10 have central moments 12.5, 45 and 348.5.
        var summary = SampleSummary.Of(DataSample.From([[10 * unit, unit, 3 * unit, 2 * unit]]), 0);
        Close.Relative(4 * unit, summary.Mean, 1e-14);
        Close.Relative(2.5 * unit, summary.Median, 1e-14);
        Close.Relative(Math.Sqrt(50.0 / 3) * unit, summary.Sd, 1e-14);
        Close.Relative(45 / Math.Pow(12.5, 1.5), summary.Skewness, 1e-13);
        Close.Relative(348.5 / (12.5 * 12.5) - 3, summary.ExcessKurtosis, 1e-13);
    }

    [Theory]
    [InlineData("normal(0,1)", 0)]
    [InlineData("normal(50,3)", 1)]
    [InlineData("normal(1e-20,1e-22)", 0)]
    [InlineData("cauchy(0,1e200)", 0)]
    public void The_histogram_counts_every_value_and_follows_the_true_law(string notation, double step)
    {
        var law = Distribution.Parse(notation);
        double[] sorted = [.. law.FixedSample(20_000).Select(x => step > 0 ? Math.Round(x / step) * step : x).Order()];
        var bins = TextHistogram.Bins(DataSample.FromValues(sorted), law);

        Assert.InRange(bins.Count, 5, 19);
        Assert.Equal(sorted.Length, bins.Sum(bin => bin.Count));
        Assert.All(bins, bin => Close.Absolute(bin.Expected, bin.Count, 4 * Math.Sqrt(bin.Expected) + 2));
        Assert.All(bins[1..^1], bin => Assert.Equal(sorted.Count(x => x >= Edge(bin.From) && x < Edge(bin.To)), bin.Count));

        static double Edge(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }

    private static void AssertFits(ToolResult result) =>
        Assert.All(result.Succeeded().Lines, line => Assert.True(SafeText.Width(line) <= Page.Width, line));
}
