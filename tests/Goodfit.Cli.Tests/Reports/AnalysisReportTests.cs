using System.Xml.Linq;
using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Reports;

public sealed class AnalysisReportTests : IDisposable
{
    private readonly ReportFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_test_of_normality_has_its_verdict_first_and_every_figure()
    {
        var page = folder.Report("test AIS -c Fe --tests ad,apd --replicates 199");
        Assert.Contains("The data do not follow the normal family", page.Verdict);
        Assert.Contains("class=\"verdict", page.Source.Split("<figure")[0]);

        // The file lists the women first, so its order is drawn too.
        Assert.Equal(
            ["Shape", "Q-Q", "Cumulative", "P-P", "The", "Skewness", "ad:", "apd:"],
            page.Titles.Select(title => title.Split(' ')[0]));
        Assert.Contains("skewed to the right", page.Figure("Skewness").Value);
        Assert.Contains("are outside", page.Figure("Q-Q").Value);
    }

    [Fact]
    public void A_report_changes_neither_the_results_nor_itself_with_the_threads()
    {
        var page = folder.Report("test AIS -c BMI -f gamma --replicates 99 --threads 1");
        Assert.Equal(Tool.Run("test", Tool.Athletes, "-c", "BMI", "-f", "gamma", "--replicates", "99").Output, page.Run.Output);
        Assert.Equal(
            page.Source.Replace("--threads 1", "--threads 3"),
            folder.Report("test AIS -c BMI -f gamma --replicates 99 --threads 3").Source);
        Assert.DoesNotContain(page.Titles, title => title.StartsWith("Skewness", StringComparison.Ordinal));
    }

    [Fact]
    public void A_comparison_draws_the_chosen_family_first_and_two_rivals()
    {
        var page = folder.Report("compare AIS -c Fe --families normal,lognormal,gamma,exponential --replicates 199");
        Assert.Contains("Several families fit about as well as lognormal", page.Verdict);
        Assert.Equal(
            ["lognormal", "gamma", "normal", "data, smoothed"],
            page.Figure("Shape").Descendants("text").Select(text => text.Value).TakeLast(4));
        Assert.Contains("ranked by Akaike's", page.Methods);
    }

    [Fact]
    public void The_methods_give_the_rule_that_chose_a_family_and_the_reason_for_an_early_stop()
    {
        string rejected = folder.Report("compare AIS -c Fe -f epd --tests watson").Methods;
        Assert.Contains("once its p-value was clearly small,", rejected);
        Assert.Contains("we chose the simplest within 2 of the lowest", rejected);
        Assert.Contains("once its p-value was clearly large,", folder.Report("compare AIS -c Ht -f epd").Methods);
    }

    [Fact]
    public void A_fit_claims_no_test()
    {
        // Not the athletes, whose rows go by sport: the warning about that speaks of p-values.
        string rainfall = File.ReadAllText(Repository.PathOf("examples/data/rainfall.csv"));
        var page = folder.Report("fit - -f gamma --replicates 199 --alpha 0.1", rainfall);
        Assert.Contains("No test was run", page.Verdict);
        Assert.Contains(
            "The 90% confidence intervals came from the likelihood ratio, with its cutoff from 199 samples", page.Methods);
        Assert.Contains("simultaneous 90% band", page.Methods);
        Assert.DoesNotContain("p-value", page.Text);
    }

    [Fact]
    public void Return_levels_and_limits_are_drawn_when_they_are_asked_for()
    {
        var page = folder.Report(
            "fit - -c level -f gumbel --return-period 100 --below=-50 --above 5 --replicates 99",
            File.ReadAllText(Goodfit.Tests.Repository.DataPath("port-pirie.csv")));
        Assert.Equal(
            ["95% intervals", "gumbel", "data", "asked for"],
            page.Figure("Return levels").Descendants("text").Select(text => text.Value).TakeLast(4));
        Assert.Equal("upper limit 5", page.Figure("Shape").Descendants("text").Last().Value);
        Assert.Contains("Too far from the data to draw: the lower limit, -50.", page.Figure("Shape").Value);
    }

    [Fact]
    public void A_formula_p_value_still_gets_its_null_distribution_and_the_methods_do_not_claim_a_bootstrap()
    {
        var page = folder.Report("test AIS -c Ht --tests shapiro-wilk");
        Assert.EndsWith("by formula", page.Titles[^1]);
        Assert.Contains("simulated for the figures alone", page.Text);
        Assert.DoesNotContain("bootstrap", page.Methods);
        Assert.Contains("(shapiro-wilk; Shapiro and Wilk 1965; Royston 1995)", page.Methods);
        Assert.Equal(["Royston", "Shapiro"], page.References.Select(reference => reference.Split(',')[0]));
    }

    [Theory]
    [InlineData("test AIS -c Hg --resolution 0.1 --replicates 99 --seed 7", "steps of 0.1", "99 parametric bootstrap", "seed 7")]
    [InlineData("test AIS -c Ht --tests shapiro-wilk,apd --p-value formula", "closed-form", "Bonferroni")]
    [InlineData("test AIS -c Ht -f normal(180,10) --replicates 99", "No parameter was estimated", "from the law under test")]
    [InlineData("test AIS -c Ht -f uniform(160,200)", "rejected outright")]
    [InlineData("compare AIS -c Wt --families normal,gamma --tests ad", "ended early")]
    public void The_methods_say_what_was_done(string command, params string[] phrases)
    {
        string methods = folder.Report(command).Methods;
        Assert.All(phrases, phrase => Assert.Contains(phrase, methods));
    }

    [Theory]
    [InlineData("normal(1e9,1)", 60, "normal", "x − 1e9")]
    [InlineData("normal(5e-150,1e-150)", 60, "normal", "x (in units of 1e−150)")]
    [InlineData("normal(5e150,1e150)", 60, "normal", "x (in units of 1e150)")]
    [InlineData("lognormal(0,4)", 200, "lognormal", "x (log scale)")]
    [InlineData("gamma(0.05,1)", 200, "gamma", "x (log scale)")]
    [InlineData("cauchy(0,1)", 500, "cauchy", "x (tails compressed)")]
    [InlineData("0.99*normal(0,1)+0.01*normal(1e12,1)", 400, "laplace", "Too far out to show")]
    [InlineData("uniform(-8e307,8e307)", 40, "cauchy", "x (in units of 1e307)")]
    [InlineData("pareto(3,1)", 50, "pareto", "Expected under pareto")]
    [InlineData("normal(0,1)", 3, "normal", "Expected under normal")]
    public void Awkward_data_give_readable_axes(string law, int count, string family, string phrase)
    {
        var page = folder.Report(
            $"test - -f {family} --replicates 99", ReportFolder.Csv("x", Distribution.Parse(law).FixedSample(count, seed: 1)));
        Assert.Contains(phrase, page.Text);
        Assert.All(page.Body.Descendants("figure"), figure =>
        {
            var ticks = figure.Element("svg").Elements("text").Where(text => char.IsDigit(text.Value.TrimStart('−')[0])).ToList();
            Assert.InRange(ticks.Count, 2, 24);
            Assert.All(
                ticks.GroupBy(tick => tick.Attribute("text-anchor")?.Value),
                axis => Assert.Distinct(axis.Select(tick => tick.Value)));
        });
    }

    [Fact]
    public void Names_stay_text_in_the_page_the_figures_and_the_file_names()
    {
        const string Name = "</svg><script>x_{1}&\u0001", Group = "../<a \"b\">";
        string rows = string.Concat(
            Enumerable.Range(1, 12).Select(i => $"{Text.Exact(Math.Sqrt(i) + i % 3)},\"{Group.Replace("\"", "\"\"")}\"\n"));
        var page = folder.Report(
            ["test", "-", "--header", "yes", "--by", "g", "--replicates", "99", "--plots", folder["plots"]], $"{Name},g\n{rows}");

        Assert.Contains(
            page.Figure("Shape").Descendants("text"),
            text => text.Value.StartsWith("</svg><script>x_{1}&", StringComparison.Ordinal));
        Assert.Contains(Group, page.Body.Descendants("h1").Single().Value);
        Assert.Equal(["plots", "report.html"], folder.Entries);
        string[] files = Directory.GetFiles(folder["plots"]);
        Assert.Equal(page.Titles.Length, files.Length);
        Assert.All(files, file =>
        {
            Assert.Matches(@"^[a-z0-9][a-z0-9-]*\.svg$", Path.GetFileName(file));
            Assert.All(
                XDocument.Load(file).Descendants(),
                element => Assert.Equal("http://www.w3.org/2000/svg", element.Name.NamespaceName));
            Assert.DoesNotContain("<script", File.ReadAllText(file));
        });
    }

    [Fact]
    public void A_million_rows_give_a_small_report()
    {
        var page = folder.Report(
            "test - --tests ad,apd", ReportFolder.Csv("x", Distribution.Parse("student-t(0,1,8)").FixedSample(1_000_000)));
        Assert.Contains("of 1,000,000 ranks are drawn", page.Text);
        Assert.InRange(new FileInfo(folder["report.html"]).Length, 10_000, 200_000);
    }

    [Fact]
    public void Many_groups_are_listed_and_the_rejected_ones_drawn_first()
    {
        double[] noise = Distribution.Parse("normal(0,1)").FixedSample(1100 * 12);
        string rows = string.Concat(noise.Select((value, i) => $"{Text.Exact(i == 1099 * 12 ? 1000 : value)},g{i / 12:D4}\n"));
        var page = folder.Report("test - --by g --tests shapiro-wilk --alpha 0.002", "x,g\n" + rows);

        Assert.Contains("Only 20 of the 1,100 samples have figures", page.Text);
        Assert.Contains("Only 20 of the 1,100", page.Run.Error);
        Assert.Contains("lists 1,000 of the 1,100", page.Text);
        Assert.Contains(page.Body.Descendants("h2"), heading => heading.Value == "x (g = g1099)");
        Assert.True(new FileInfo(folder["report.html"]).Length < 2_000_000);
    }
}
