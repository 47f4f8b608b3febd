using System.Globalization;
using System.Text.Json;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Commands;

/// <summary>Files that give a wrong answer unless the defaults read them rightly.</summary>
public class DefaultsTests
{
    private const string Few = "gamma,weibull,lognormal,normal";

    [Fact]
    public void Whole_millimetres_are_normal_unless_they_are_taken_as_exact()
    {
        var rounded = Run("test", "rounded.csv", "--replicates", "199").Results[0];
        Assert.Equal((1, false), (rounded.NumberAt("resolution"), rounded.At("rejected").GetBoolean()));
        Assert.Contains("--resolution none", rounded.At("notes").ToString());

        var exact = Run("test", "rounded.csv", "--replicates", "199", "--resolution", "none").Results[0];
        Assert.True(exact.IsNullAt("resolution") && exact.At("rejected").GetBoolean());
    }

    [Fact]
    public void Normal_is_preferred_to_a_lognormal_that_is_all_but_normal() =>
        Assert.Equal("normal", Recommended(Run("compare", "rounded.csv", "-f", "lognormal,gamma,normal")).TextAt("family"));

    // The grouped likelihood, maximised by R's optim.
    [Fact]
    public void A_fit_to_the_centres_of_bins_is_that_of_the_bins()
    {
        var fit = Run("fit", "bin-centres.csv", "-f", "threshold-weibull", "--count", "count", "--replicates", "0").Results[0];
        foreach (var (name, expected) in new[] { ("shape", 1.28220), ("scale", 16.7296), ("threshold", 6.58734) })
            Close.Relative(expected, fit.NumberAt($"parameters.{name}.estimate"), 1e-4, name);
    }

    // The steps above the edge are geometric, which gives the scale in closed form.
    [Fact]
    public void A_limit_that_was_applied_after_rounding_moves_to_the_edge_of_its_step()
    {
        var result = Run("test", "quakes.csv", "-f", "exponential", "--truncated-below", "4", "--replicates", "199").Results[0];
        var magnitudes = File.ReadLines(PathOf("quakes.csv")).Skip(1)
            .Select(line => double.Parse(line, CultureInfo.InvariantCulture));
        double meanSteps = (magnitudes.Average() - 4) / 0.1;

        Close.Absolute(3.95, result.NumberAt("truncation.lower"), 1e-12);
        Close.Relative(0.1 / Math.Log(1 + 1 / meanSteps), result.NumberAt("parameters.scale.estimate"), 1e-6);
        Assert.False(result.At("rejected").GetBoolean());
        Assert.Contains("3.95", result.TextAt("verdict"));
    }

    [Fact]
    public void A_comparison_sets_dry_days_aside_unless_told_to_keep_them()
    {
        var run = Run("compare", "rain.csv", "-f", Few);
        Assert.Equal(("gamma", 80), (Recommended(run).TextAt("family"), Recommended(run).NumberAt("zeros.count")));
        Assert.Contains("40% that are 0", run.Results[0].TextAt("comparisonVerdict"));
        Assert.DoesNotContain(Run("compare", "rain.csv", "-f", Few, "--zeros", "keep").Results, IsRecommended);
    }

    [Fact]
    public void A_positive_family_asks_about_dry_days() =>
        Run("fit", "rain.csv", "-f", "gamma").AssertRefused("--zeros separate");

    [Fact]
    public void A_test_without_a_family_takes_counts_as_counts()
    {
        var result = Run("test", "defects.csv").Results[0];
        Assert.Equal(("poisson", false), (result.TextAt("family"), result.At("rejected").GetBoolean()));
        Assert.Equal("normal", Run("test", "defects.csv", "--tests", "shapiro-wilk").Results[0].TextAt("family"));
        Assert.Equal("normal", Run("test", "defects.csv", "--continuous").Results[0].TextAt("family"));
    }

    [Fact]
    public void Columns_of_both_kinds_each_name_their_family_in_the_overview()
    {
        var columns = Enumerable.Range(0, 9)
            .Select(seed => Distribution.Parse(seed == 0 ? "poisson(2)" : "normal(0,1)").FixedSample(30, seed)).ToList();
        var rows = Enumerable.Range(0, 30).Select(row => string.Join(',', columns.Select(column => Text.Exact(column[row]))));
        var run = Tool.RunOn(string.Join('\n', rows.Prepend("a,b,c,d,e,f,g,h,i")), "test", "-").Succeeded();
        Assert.Contains("a 30 poisson", run.Words);
        Assert.Contains("b 30 normal", run.Words);
    }

    [Fact]
    public void A_fit_that_is_asked_for_a_figure_leads_with_its_rejection()
    {
        string[] request = ["fit", PathOf("skewed.csv"), "-f", "normal", "--above", "5"];
        var text = Tool.Run(request).Succeeded();
        Assert.StartsWith("x ─ Verdict: Do not use the figures", text.Words);
        Assert.Contains("warning: The tests reject normal", text.Error);
        Assert.True(Tool.Run([.. request, "--format", "json"]).Results[0].At("rejected").GetBoolean());
        Assert.Contains("Do not use the figures", Tool.Run([.. request, "--format", "csv", "--replicates", "0"]).Output);

        var passed = Run("fit", "skewed.csv", "-f", "lognormal", "--above", "5");
        Assert.False(passed.Results[0].At("rejected").GetBoolean());
        Assert.Empty(passed.Error);
    }

    // (U − mean)/(3 sd) in R, which fails the usual 1.33.
    [Theory]
    [InlineData("none"), InlineData("auto")]
    public void Ppk_takes_the_sd_of_the_sample(string resolution)
    {
        var fit = Run("fit", "ppk.csv", "-f", "normal", "--above", "10.09", "--resolution", resolution, "--replicates", "0");
        Close.Absolute(1.320, fit.Results[0].NumberAt("derived.1.estimate"), 5e-4);
    }

    [Fact]
    public void A_gate_does_not_pass_what_it_skipped()
    {
        Assert.Equal(1, Run("test", "gate.csv", "--by", "line", "--fail-on-reject").Code);
        Assert.Equal(1, Run("compare", "rain.csv", "-f", "gamma", "--fail-on-reject").Code);
        Assert.Equal(0, Run("compare", "rain.csv", "-f", "gamma", "--fail-on-reject", "--zeros", "separate").Code);
    }

    [Theory]
    [InlineData("test", "--replicates", "15"), InlineData("compare", "--replicates", "15"), InlineData("test", "--alpha", "1e-9")]
    public void A_test_that_cannot_reach_its_level_gives_no_verdict(string job, string option, string value)
    {
        var result = Run(job, "skewed.csv", "-f", "gumbel", option, value).Results[0];
        Assert.True(result.IsNullAt("rejected") && !IsRecommended(result));
        Assert.Contains(option, result.TextAt("verdict"));
        Assert.Equal(1, Run(job, "skewed.csv", "-f", "gumbel", option, value, "--fail-on-reject").Code);
    }

    [Theory]
    [InlineData("inspection-ties.csv"), InlineData("early-failures.csv", "--count", "count")]
    public void A_mixture_that_the_data_do_not_determine_is_not_recommended_and_gives_no_bound(string file, params string[] flags)
    {
        string[] request = ["compare", PathOf(file), "-f", "normal-mixture,weibull,lognormal", "--quantile", "0.9", .. flags];
        var results = Tool.Run([.. request, "--format", "json"]).Results;
        var fitted = results.Where(result => result.TryGetProperty("derived", out _)).ToList();
        Assert.NotEmpty(fitted);
        Assert.All(fitted, result => Assert.True(!IsRecommended(result) && result.IsNullAt("derived.0.upper")));
        Assert.DoesNotContain("From the fitted", Tool.Run(request).Words);
        Assert.Contains("quantile 0.9 beyond the data", Tool.Run(request).Words);
    }

    private static string PathOf(string file) => Repository.PathOf("tests/Goodfit.Cli.Tests/Fixtures/defaults/" + file);

    private static ToolResult Run(string job, string file, params string[] flags) =>
        Tool.Run([job, PathOf(file), "--format", "json", .. flags]);

    private static bool IsRecommended(JsonElement result) =>
        result.TryGetProperty("recommended", out var flag) && flag.GetBoolean();

    private static JsonElement Recommended(ToolResult run) => Assert.Single(run.Results, IsRecommended);
}
