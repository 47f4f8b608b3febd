namespace Goodfit.Tests.Counts;

public class KindChoiceTests
{
    private static readonly AnalysisOptions Quick = new() { Replicates = 19, Threads = 1 };
    private static readonly double[] Small = [0, 0, 1, 1, 1, 2, 3, 3, 5, 8];
    private static readonly double[] Large = [21, 22, 24, 25, 25, 27, 30, 31, 33, 40];

    [Theory]
    [InlineData(new double[] { 0, 31, 45, 80 }, DataKind.Counts, "they include 0")]
    [InlineData(new double[] { 1, 9, 11, 400 }, DataKind.Counts, "median is at most 10")]
    [InlineData(new double[] { 1, 9, 12, 400 }, DataKind.Continuous, "median is above 10")]
    [InlineData(new double[] { 0, 5, 5, 15 }, DataKind.Continuous, "multiples of 5")]
    [InlineData(new double[] { 0, 1, 2, 2.5 }, DataKind.Continuous, "")]
    [InlineData(new double[] { -1, 0, 1, 2 }, DataKind.Continuous, "")]
    [InlineData(new double[] { 0, 1, 2, 1e30 }, DataKind.Continuous, "")]
    [InlineData(new double[] { 0, 0, 0 }, DataKind.Continuous, "")]
    [InlineData(new double[0], DataKind.Continuous, "")]
    public void Whole_numbers_get_a_guess_that_names_its_reason_and_the_way_out(double[] values, DataKind kind, string reason)
    {
        var choice = KindChoice.For([DataSample.FromValues(values)], Quick);
        Assert.Equal((kind, reason.Length == 0), (choice.Kind, choice.Note is null));
        if (choice.Note is { Words: var words })
        {
            Assert.Contains(reason, words.ToString());
            Assert.Equal(kind == DataKind.Counts ? "continuous" : "counts", words.Remedies.First().Option);
        }
    }

    [Fact]
    public void An_option_that_only_measurements_have_settles_it_in_silence()
    {
        AnalysisOptions[] all =
        [
            new() { Resolution = 1 }, new() { DetectResolution = true }, new() { SeparateZeros = true },
            new() { Tests = [Statistic.ShapiroWilk] }, new() { Kind = DataKind.Continuous },
        ];
        Assert.All(all, options =>
            Assert.Equal(new KindChoice(DataKind.Continuous), KindChoice.For([DataSample.FromValues(Small)], options)));
    }

    [Fact]
    public void Poisson_counts_are_called_poisson()
    {
        string[] lines = File.ReadAllLines(Repository.PathOf("tests/Goodfit.Tests/Reference/defects.csv"));
        var comparison = GoodnessOfFit.Compare(
            lines[1..].Select(line => (double)int.Parse(line, null)), options: Quick with { Replicates = 199 });
        Assert.Equal(5, comparison.Candidates.Count);
        Assert.Equal(Family.Poisson, comparison.Recommended.Family);
        Close.Absolute(8.13333, comparison.Recommended.Result.Fit.Parameter("mean").Estimate, 1e-5);
        Assert.Contains("Kind = DataKind.Continuous", comparison.Verdict);
    }

    [Fact]
    public void The_trials_add_two_families_and_state_the_kind()
    {
        var comparison = GoodnessOfFit.Compare(Repository.Column("saxony.csv", "boys"), options: Quick with { Trials = 12 });
        Assert.Equal(7, comparison.Candidates.Count);
        Assert.Equal("beta-binomial(trials=12)", comparison.Candidates[0].Family.ToString());
        Assert.DoesNotContain("taken as", comparison.Verdict);
    }

    [Fact]
    public void Groups_get_the_kind_of_their_whole_column()
    {
        var results = GoodnessOfFit.CompareEach([Small, Large, [1, double.PositiveInfinity]], options: Quick);
        Assert.All(
            results.Take(2).SelectMany(each => each.Result.Candidates), each => Assert.Equal(DataKind.Counts, each.Family.Kind));
        Assert.Contains("infinite", results[2].Skipped);
    }

    [Theory, InlineData(null, "normal"), InlineData(DataKind.Counts, "poisson")]
    public void A_list_of_both_kinds_ranks_only_one(DataKind? kind, string ranked)
    {
        var candidates = GoodnessOfFit.Compare(Small, [Family.Poisson, Family.Normal], Quick with { Kind = kind }).Candidates;
        Assert.Equal(ranked, Assert.Single(candidates, each => each.Result is not null).Family.Name);
        Assert.Contains("different units", candidates[1].Skipped);
        Assert.DoesNotContain(candidates[0].Result.Notes, note => note.Contains("guess", StringComparison.Ordinal));
    }
}
