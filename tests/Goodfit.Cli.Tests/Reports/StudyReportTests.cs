namespace Goodfit.Cli.Tests.Reports;

public sealed class StudyReportTests : IDisposable
{
    private const string Small = "--samples 400 --null-samples 2000";

    private readonly ReportFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Power_and_merge_draw_the_same_powers_and_sizes()
    {
        string study = $"power -n 20,40 --tests shapiro-wilk,ks {Small} --against normal(3,2) chi-squared(3)";
        var page = folder.Report([.. study.Split(' '), "--out", folder["study"]]);
        Assert.Contains("The most powerful test here is shapiro-wilk", page.Verdict);
        Assert.Equal(["chi-squared(3)", "normal(3,2)"], page.Titles);
        Assert.Contains("Sample size n", page.Figure("chi-squared").Value);
        Assert.Contains("95% limits", page.Figure("normal").Value);
        Assert.Contains("critical values from 2,000 null samples", page.Methods);

        var merged = folder.Report(["merge", folder["study"]]);
        Assert.Equal(
            page.Body.Descendants("figure").Select(figure => figure.ToString()),
            merged.Body.Descendants("figure").Select(figure => figure.ToString()));
        Assert.Equal(page.Methods, merged.Methods);
    }

    [Fact]
    public void A_test_that_misses_its_level_is_named()
    {
        // At n = 10, Jarque and Bera's chi-squared limit rejects about 1% of normal samples at the 5% level.
        var page = folder.Report("power -n 10 --tests jarque-bera --p-value formula --samples 4000 --against normal(0,1)");
        Assert.Contains("jarque-bera at n\u00A0=\u00A010", page.Verdict);
        Assert.Contains("outside", page.Figure("normal").Value);
    }

    [Fact]
    public void The_warp_speed_bootstrap_is_cited()
    {
        var page = folder.Report("power -f gamma -n 20 --tests ad --samples 400 --against lognormal(0,1)");
        Assert.Contains("warp-speed bootstrap (Giacomini et al. 2013)", page.Methods);
        Assert.Contains(page.References, reference => reference.StartsWith("Giacomini", StringComparison.Ordinal));
    }

    [Fact]
    public void More_tests_than_lines_are_owned_up_to() => Assert.Contains(
        "The lines are the 6 of 7 tests",
        folder.Report($"power -n 20,30 --tests ks,ad,cvm,watson,kuiper,apd,epd {Small} --against laplace(0,1)").Text);

    [Fact]
    public void A_shard_has_nothing_to_draw()
    {
        string[] shard = ["power", "-n", "20", "--against", "laplace(0,1)", "--out", folder["study"], "--shard", "0/2"];
        Tool.Run([.. shard, "--report", folder["r.html"]]).AssertRefused("goodfit merge");
        Assert.Empty(folder.Entries);
    }

    [Theory]
    [InlineData("normal", "normal(3,2)", true)]
    [InlineData("normal(sd=2)", "normal(3,2)", true)]
    [InlineData("normal(sd=1)", "normal(3,2)", false)]
    [InlineData("normal", "0.5*normal(0,1)+0.5*normal(3,1)", false)]
    [InlineData("chi-squared(5)", "chi-squared(5)", true)]
    [InlineData("true-parameters", "gamma(2,1)", true)]
    public void A_member_of_the_family_measures_a_size(string family, string law, bool expected) =>
        Assert.Equal(expected, SizeCheck.IsSize(family, law, nullLaw: null));

    // R: qbinom(c(0.025, 0.975), 1000, 0.05) is 37 and 64; with 500 trials, 16 and 35.
    [Fact]
    public void The_limits_of_a_size_are_binomial_quantiles()
    {
        Assert.Equal(Interval.Closed(0.037, 0.064), SizeCheck.Limits(0.05, 1000, nullSamples: null));
        Assert.Equal(Interval.Closed(0.032, 0.07), SizeCheck.Limits(0.05, 1000, nullSamples: 1000));
    }
}
