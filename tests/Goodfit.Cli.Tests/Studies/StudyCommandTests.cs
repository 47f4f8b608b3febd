using Goodfit.Tests;

namespace Goodfit.Cli.Tests.Studies;

public sealed class StudyCommandTests : Workshop
{
    private const string Quick = "power -n 20 --samples 2000 --null-samples 4000";

    [Fact]
    public void Power_prints_the_cells_of_the_library_with_laws_as_typed()
    {
        var result = Run(
            "power -f normal -n 20,30 --tests apd,combined --samples 1000 --null-samples 2e3 --seed 3 --format json --against",
            "student-t( 0, 1, 5.0 )", "beta(2,2)");
        var options =
            new StudyOptions { Tests = [Statistic.Parse("apd"), Study.Combined], Samples = 1000, NullSamples = 2000, Seed = 3 };
        var expected = Study.Power(Family.Normal, [Law.Parse("student-t(0,1,5)"), Law.Parse("beta(2,2)")], [20, 30], options);
        var cells = Cells(result);
        Assert.Equal(("power", 3), (result.Json.TextAt("command"), result.Json.NumberAt("seed")));
        Assert.Equal(
            ["family", "against", "n", "test", "alpha", "power", "standardError", "samples", "method"], cells[0].Fields()[..9]);
        Assert.Equal(("student-t( 0, 1, 5.0 )", "critical-values"), (cells[0].TextAt("against"), cells[0].TextAt("method")));
        Assert.Equal(expected.Select(cell => cell.Power!.Value), cells.Select(cell => cell.NumberAt("power")));
    }

    [Fact]
    public void Critical_prints_a_bound_for_each_tail_that_rejects()
    {
        var cells = Cells(Run("critical -n 20 --tests shapiro-wilk,epd --alpha 0.1,0.05 --samples 40000 --format json"));
        Assert.Equal(["family", "n", "test", "alpha", "lower", "upper"], cells[0].Fields()[..6]);

        // Shapiro & Wilk (1965), Table 6; epd is nearly standard normal.
        Close.Absolute(0.905, cells[1].NumberAt("lower"), 0.003);
        Assert.True(cells[1].IsNullAt("upper"));
        Close.Absolute(-1.96, cells[3].NumberAt("lower"), 0.06);
        Close.Absolute(1.96, cells[3].NumberAt("upper"), 0.06);
    }

    [Theory]
    [InlineData("-f normal", "Critical values from 4,000 null samples, and 2,000 samples a cell.")]
    [InlineData("-f gamma", "Warp-speed bootstrap")]
    [InlineData("-f gamma --null gamma(2,1)", "Fixed critical values from 4,000 samples of gamma(2,1)")]
    [InlineData("-f gamma --bootstrap nested --replicates 19 --tests ks",
        "Nested bootstrap, with 2,000 samples a cell and 19 replicates")]
    [InlineData(
        "--p-value formula --tests apd,coin", "For apd: formula p-values, and 2,000 samples a cell. For coin: critical values")]
    [InlineData("-f beta(1,1)", "2,000 of 2,000 samples held a value that the family cannot produce")]
    [InlineData("-f true-parameters", "each law with its true parameters")]
    public void Text_says_how_samples_were_rejected(string options, string phrase) =>
        Assert.Contains(phrase, Run($"{Quick} {options} --against gamma(9,1)").Succeeded().Words);

    [Fact]
    public void Wide_tables_are_split_to_fit_the_page()
    {
        var result = Run($"{Quick} --tests all --against beta(2,2)").Succeeded();
        Assert.All(result.Lines, line => Assert.True(line.Length <= 100, line));
        Assert.All(
            Statistic.All.Where(test => test.Suits(Family.Normal)), test => Assert.Contains($" {test.Id} ", result.Words + " "));
    }

    [Fact]
    public void Every_format_holds_the_same_figure_and_keeps_a_title_as_text()
    {
        string study = Save("""
            title = '=a|b_c & 5% \x <i>'
            tests = ["apd"]
            against = ["0.5*beta(2,2)+0.5*beta(1,3)"]
            """);
        var cell = Cells(Run($"{Quick} --format json", study))[0];
        string shown =
            FormattableString.Invariant($"{100 * cell.NumberAt("power"):F1} ({100 * cell.NumberAt("standardError"):F1})");
        Assert.Contains(shown, Run(Quick, study).Output);

        string[] csv = Run($"{Quick} --format csv", study).Lines;
        Assert.Equal(string.Join(',', cell.Fields()), csv[0]);
        Assert.Contains($",{cell.At("power")},", csv[1]);
        Assert.Contains(",'=a|b_c", csv[1]);

        string[] markdown = Run($"{Quick} --format markdown", study).Lines;
        Assert.StartsWith(@"### =a\|b\_c \& 5% \\x \<i\>", markdown[0]);
        Assert.Equal(["| against | n | apd |", "| --- | ---: | ---: |", $@"| 0.5\*beta(2,2)+0.5\*beta(1,3) | 20 | {shown} |"],
            markdown[^3..]);

        string[] latex = Run($"{Quick} --format latex", study).Lines;
        Assert.StartsWith(@"\caption{=a$|$b\_c \& 5\% \textbackslash{}x $<$i$>$", latex[2]);
        Assert.Equal(@"\begin{tabular}{lrr}", latex[3]);
        Assert.Contains($@"0.5{{*}}beta(2,2)+0.5{{*}}beta(1,3) & 20 & {shown} \\", latex);
    }

    [Fact]
    public void Tests_are_ranked_in_each_block_and_over_all()
    {
        string study = Save("""
            tests = ["jarque-bera", "coin"]
            [[block]]
            title = "Short"
            against = ["beta(1,1)"]
            [[block]]
            title = "Skewed"
            against = ["lognormal(0,0.5)"]
            """);
        var ranking = Run($"{Quick} --rank --format json", study).Json.At("ranking").EnumerateArray().ToList();
        Assert.Equal(6, ranking.Count);
        Assert.Equal(
            [("Short", "coin"), ("Skewed", "jarque-bera")],
            ranking.Take(4).Where(each => each.NumberAt("rank") == 1).Select(Winner));
        Assert.True(ranking[^1].IsNullAt("block"));
        Assert.Equal(7, Run($"{Quick} --rank --format csv", study).Lines.Length);
        Assert.Contains("deviation from best", Run($"{Quick} --rank", study).Output);

        static (string, string) Winner(System.Text.Json.JsonElement rank) => (rank.TextAt("block"), rank.TextAt("test"));
    }

    [Fact]
    public void The_approximation_gives_a_curve_and_a_sample_size()
    {
        // Equation 8 of Ebner et al. in SciPy, with Δ = 0.03073593, σ² = 0.00443952 and c = 0.4625.
        const string Approximate = "power -f beta(1,1) --approximate --format json --against beta(2,3)";
        Close.Absolute(0.6953, Cells(Run($"{Approximate} -n 20"))[0].NumberAt("power"), 0.001);
        var size = Cells(Run($"{Approximate} --power 0.8"))[0];
        Assert.Equal((24, 0.8, "approximation"), (size.NumberAt("n"), size.NumberAt("wantedPower"), size.TextAt("method")));
        Assert.Contains("differs from", Cells(Run($"{Approximate} beta(1,1) -n 20"))[1].TextAt("skipped"));
    }

    [Theory]
    [InlineData("power -n 20", "--against")]
    [InlineData("power --against beta(2,2)", "no sample size")]
    [InlineData("power -n 2.5 --against beta(2,2)", "-n takes a whole number from 2 to 100000")]
    [InlineData("power -n 20 --against beta(2,2) --tests combine", "Did you mean 'combined'?")]
    [InlineData("power -n 20 --against beta(2,2) --bootstrap warp", "Did you mean 'warp-speed'?")]
    [InlineData("power -n 20 --against beta(2,2) --estimator lian", "no estimator 'lian'")]
    [InlineData("power -n 20 --against beta(2,2) --shard 0/2", "--out")]
    [InlineData("power -n 20 --against beta(2,2) --approximate", "known parameters")]
    [InlineData("power -n 20 --against beta(2,2) --power 0.8", "Leave out -n")]
    [InlineData("power --against beta(2,2) --power 80", "below 1")]
    [InlineData("power -n 20 --against beta(2,2) --format pdf", "markdown")]
    [InlineData("power nowhere.toml", "no such file")]
    [InlineData("critical -f sgn -n 20", "--null \"sgn(location,scale,skew,shape)\"")]
    [InlineData("critical -n 20 --against beta(2,2)", "no option '--against'")]
    [InlineData("merge nowhere", "not a folder")]
    public void Mistakes_get_one_message(string command, string phrase) => Run(command).AssertRefused(phrase);
}
