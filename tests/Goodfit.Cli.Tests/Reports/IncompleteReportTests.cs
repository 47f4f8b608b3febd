using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Reports;

/// <summary>The text and the report of data that are not plain independent values.</summary>
public sealed class IncompleteReportTests : IDisposable
{
    private const string Fans = "-c hours --right-censored status=0", Bins = "--lower start --upper end --count count";

    private readonly ReportFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_life_test_has_Weibull_paper_and_no_mean_of_limits()
    {
        var page = Report($"test - {Fans} -f weibull", "fans");
        Assert.Contains("exact 12 17.1% 450 8750 right-censored 58 82.9% >460 >11500", page.Run.Words);
        Assert.Contains("the median is above 11500", page.Text);
        Assert.DoesNotContain("skewness", page.Run.Output + page.Text);

        // One of 70 fails at 450 hours, and two of the 68 still watched at 1150.
        Assert.Contains("450 1.4% 1.3%", page.Run.Words);
        Assert.Contains("1150 4.3% 3.6%", page.Run.Words);
        Assert.Equal(
            ["Probability plot on weibull paper", "Cumulative distribution: the Kaplan-Meier estimate"], page.Titles[..2]);
        Assert.Contains("right-censored", page.Figure("Probability plot").Value);
        Assert.Contains("allowed for 58 censored", page.Methods);
        Assert.Equal(["Gill,", "Kaplan,"], page.References.Select(each => each.Split(' ')[0]).Intersect(["Gill,", "Kaplan,"]));
    }

    [Fact]
    public void Bins_show_their_own_counts()
    {
        var page = Report($"test - {Bins} -f weibull", "cracks");
        Assert.Contains("902 1077 18 9.9", page.Run.Words);
        Assert.Contains("5 units at <186 and 73 units at >1932", page.Figure("Counts in the bins").Value);
        Assert.DoesNotContain("Gill", page.Methods);
    }

    [Fact]
    public void Truncated_data_are_set_beside_the_truncated_law()
    {
        // With the threshold as its origin, the law expects n(1 − 1/e) values within one scale of it.
        string rows = ReportFolder.Csv("x", Enumerable.Range(0, 25).Select(i => 100.1 + i * 7 % 25 * 0.17));
        var page = folder.Report("test - -f exponential(1) --truncated-below 100 --replicates 19", rows);
        Assert.Contains("100 101 6 15.8", page.Run.Words);
        Assert.Contains("truncation to values at least 100", page.Methods);
    }

    [Fact]
    public void Zeros_that_were_set_aside_are_shown()
    {
        var page = folder.Report("fit - -f gamma --zeros separate --replicates 0", "x\n0\n1.2\n0\n3.4\n0.7\n2.2\n0\n5.1");
        Assert.Contains("Sample of 8 values: 3 zeros (37.5%) set aside, and these 5", page.Run.Words);
        Assert.Contains("We set aside 3 exact zeros", page.Methods);
    }

    [Fact]
    public void Csv_has_the_censored_counts_and_the_penalty_after_its_first_columns()
    {
        var lines = Tool.RunOn(Example("fans"), $"fit - {Fans} -f weibull --replicates 0 --format csv".Split(' ')).Lines;
        Assert.Contains(",skipped,notes,censoredLeft,censoredRight,censoredInterval,zeros,penalty", lines[0]);
        Assert.Contains(",0,58,0,,0", lines[1]);
    }

    [Fact]
    public void A_fit_that_cannot_be_tested_is_not_called_consistent()
    {
        const string Rows = "x,g\n1,a\n2,a\n>3,a\n>3,a\n";
        var page = folder.Report("test - -c x -f weibull", Rows);
        Assert.StartsWith("These data cannot test the weibull family", page.Verdict.Trim());
        Assert.DoesNotContain("How unusual", page.Text);
        Assert.DoesNotContain("rejected", page.Methods);

        string others = "1,b\n2,b\n4,b\n5,b\n7,b\n>8,b\n";
        string verdict = folder.Report("test - -c x --by g -f weibull --replicates 99", Rows + others).Verdict;
        Assert.Contains("in 1 of 1 tested sample", verdict);
        Assert.Contains("1 sample got no verdict", verdict);
    }

    [Fact]
    public void Dependent_rows_are_in_the_verdict_of_a_fit_and_drawn()
    {
        var page = Report("fit - -c waiting -f normal", "old-faithful");
        Assert.Matches("Verdict: .* cannot be trusted", page.Run.Words);
        Assert.Contains("cannot be trusted", page.Verdict);
        Assert.Contains("high and low values alternate", page.Figure("The values in their order").Value);
    }

    [Theory]
    [InlineData("manganese", "-c manganese -f pareto")]
    [InlineData("manganese", "-c manganese -f uniform(0,50)")]
    [InlineData("wheels", Bins + " -f normal")]
    [InlineData("heights", "-c inches --count count --resolution 1 -f uniform")]
    [InlineData("danish", "-c loss --truncated-below 1 --censored-above 20 -f exponential")]
    public void Awkward_pairs_of_scheme_and_family_get_their_figures(string file, string options) =>
        Assert.Contains("Cumulative distribution", Report($"test - {options}", file).Text);

    private static string Example(string name) => File.ReadAllText(Repository.DataPath($"{name}.csv"));

    private ReportPage Report(string command, string file) => folder.Report($"{command} --replicates 99", Example(file));
}
