using static Goodfit.Tests.Tested;

namespace Goodfit.Tests;

public class ModelDistanceTests
{
    private static readonly AnalysisOptions ElvOnly = new() { Tests = [Statistic.Parse("elv")], Replicates = 19 };

    [Fact]
    public void With_known_parameters_the_interval_tends_to_the_papers_normal_one()
    {
        // Example 2.4: Δ and σ² for U ~ beta(2,3).
        const int Count = 20_000;
        var details = Outcome(Ideal("beta(2,3)", Count), "elv", "beta(1,1)").Details;
        Close.Relative(0.03073593, details["distance"], 1e-4);
        Close.Relative(2 * 1.959964 * Math.Sqrt(0.00443952 / Count), details["distanceUpper"] - details["distanceLower"], 0.005);
    }

    [Theory]
    [InlineData("normal(0,1)", "normal(0,1)", 200)]
    [InlineData("normal(0,1)", "normal(0.5,1)", 200)]
    [InlineData("normal", "normal(0,1)", 60)]
    [InlineData("normal", "sgn(0,1,0.6,1.2)", 150)]
    public void The_interval_covers_the_true_distance(string tested, string truth, int count)
    {
        const int Samples = 400;
        double distance = truth == "normal(0,1)" ? 0 : Value(Ideal(truth, 20_000), "elv", tested) / 20_000;
        var (law, family) = (Distribution.Parse(truth), Family.Parse(tested));
        int covered = Enumerable.Range(0, Samples).Select(seed => Measure(law.FixedSample(count, seed), family))
            .Count(interval => interval.Lower <= distance && distance <= interval.Upper);

        // Three standard errors about 95%.
        Assert.InRange((double)covered / Samples, 0.917, 0.983);
    }

    [Fact]
    public void Resamples_of_bounded_size_are_rescaled_to_the_datas()
    {
        var whole = Measure(Ideal("sgn(0,1,0,1)", 10_000), Family.Normal);
        var cut = Measure(Ideal("sgn(0,1,0,1)", 90_000), Family.Normal);
        Close.Relative((whole.Upper - whole.Lower) / 3, cut.Upper - cut.Lower, 0.1);
    }

    [Fact]
    public void Threads_do_not_change_the_interval_and_a_lower_level_widens_it()
    {
        var one = Details(ElvOnly with { Threads = 1 });
        Assert.Equal(one, Details(ElvOnly with { Threads = 3 }));
        Assert.True(Details(ElvOnly with { Alpha = 0.01 })["distanceUpper"] > one["distanceUpper"]);

        static IReadOnlyDictionary<string, double> Details(AnalysisOptions options) =>
            GoodnessOfFit.Test(Sample("ais-male-bmi"), Family.Normal, options).Tests[0].Details;
    }

    [Fact]
    public void The_landmarks_in_the_words_are_right()
    {
        string words = Outcome(PaperExample, "elv").Interpretation;
        foreach (string law in new[] { "logistic(0,1)", "uniform(0,1)", "exponential(1)" })
            Assert.Contains($"{Text.Rounded(Value(Ideal(law, 10_000), "elv") / 10_000, 1)} from the {law.Split('(')[0]}", words);
    }

    [Fact]
    public void Resamples_that_cannot_be_fitted_are_counted_in_a_note()
    {
        // A third of these resamples are constant.
        var result = GoodnessOfFit.Test([.. new double[19], 1], Family.Normal, ElvOnly);
        Assert.Contains(result.Notes, note => note.Contains("of 200 resamples", StringComparison.Ordinal));
    }

    [Fact]
    public void A_comparison_leaves_the_distance_out()
    {
        var comparison = new Analyser(ElvOnly).Compare(DataSample.From([PaperExample]), [Family.Normal]);
        Assert.Empty(comparison.Candidates[0].Result.Tests[0].Details);
    }

    private static ModelDistance Measure(double[] values, Family family)
    {
        var data = DataSample.From([values]);
        var fitted = FittedData.Create(data, family, [], ElvOnly);
        return ModelDistance.Measure(fitted, data, ElvOnly, new ReplicateLoop(Threads: 1), []).Value;
    }
}
