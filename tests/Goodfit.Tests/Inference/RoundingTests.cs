namespace Goodfit.Tests.Inference;

public class RoundingTests
{
    private static double[] Rounded(int count, double step, int seed) =>
        [.. Distribution.Parse("normal(10,1)").Sample(count, seed).Select(x => Math.Round(x / step) * step)];

    [Fact]
    public void Rounded_normal_data_are_rejected_as_often_as_they_should_be()
    {
        // With 99 replicates a 5% test is exact; the limits are 3.1 standard errors wide.
        const int Samples = 2000;
        int rejected = Enumerable.Range(0, Samples).Count(seed =>
            GoodnessOfFit.Test(
                Rounded(200, 0.5, seed), Family.Normal,
                new() { Resolution = 0.5, Replicates = 99, Seed = seed, Threads = 1 }).Rejected);
        Assert.InRange((double)rejected / Samples, 0.035, 0.065);
    }

    // Simulating from the fit to the evenly spread values rejects most of these samples. The corrected test is
    // conservative here, so only the upper limit, 3.3 standard errors above the level, is asserted; the next test checks power.
    [Theory, InlineData("gamma(0.5,1)", "gamma", 100, 0.25), InlineData("normal(0.2,1)", "normal", 1000, 2)]
    public void Rounding_that_biases_the_fit_does_not_reject_a_right_family(string law, string family, int count, double step)
    {
        const int Samples = 200;
        var options =
            new AnalysisOptions { Resolution = step, Replicates = 19, Alpha = 0.2, Threads = 1, Tests = [Statistic.Parse("ad")] };
        var results = Enumerable.Range(0, Samples).Select(seed => GoodnessOfFit.Test(
            Distribution.Parse(law).Sample(count, seed).Select(x => Math.Round(x / step) * step),
            Family.Parse(family),
            options with { Seed = seed })).ToList();
        Assert.InRange((double)results.Count(result => result.Rejected) / Samples, 0, 0.293);
        Assert.Contains(results[0].Notes, note => note.Contains("biases the estimates"));
    }

    [Fact]
    public void Rounding_that_biases_the_fit_does_not_hide_a_wrong_family()
    {
        var data = Distribution.Parse("lognormal(0,1.5)").Sample(500).Select(x => Math.Round(x));
        var result = GoodnessOfFit.Test(data, Family.Gamma, new() { Resolution = 1, Replicates = 199 });
        Assert.True(result.Rejected);
        Assert.Contains(result.Notes, note => note.Contains("biases the estimates"));
    }

    [Fact]
    public void A_coarse_grid_is_pointed_out_and_a_fine_one_is_not()
    {
        var coarse = GoodnessOfFit.Test(Rounded(200, 0.5, 1), Family.Normal, new() { Replicates = 99 });
        Assert.Contains(coarse.Notes, note => note.Contains("Resolution = 0.5"));
        Assert.DoesNotContain(
            GoodnessOfFit.Test(Rounded(200, 0.01, 1), Family.Normal, new() { Replicates = 99 }).Notes,
            note => note.Contains("Resolution"));
    }

    [Theory]
    [InlineData(new[] { 0.1, 0.1, 0.3, 0.6, 1.7 }, 0.1)]
    [InlineData(new[] { 1e9 + 0.25, 1e9 + 0.25, 1e9 + 0.5, 1e9 + 3 }, 0.25)]
    [InlineData(new[] { 5.0, 15, 15, 45 }, 10)]
    [InlineData(new[] { 1, 1, Math.E, Math.PI, 7.123456 }, double.NaN)]
    public void The_step_is_found_from_the_data(double[] sorted, double step) =>
        Assert.Equal(step, RoundingGrid.Detect(sorted)?.Step ?? double.NaN);

    [Fact]
    public void Ties_are_spread_over_their_cell_which_the_support_cuts()
    {
        double[] values = [0, 0.2, 2, 2, 2.1, 2.4, 5];
        new RoundingGrid(0, 1).RoundAndSpread(values, Interval.Positive);
        Assert.Equal([0.125, 0.375, 1.625, 1.875, 2.125, 2.375, 5], values);
    }

    [Fact]
    public void A_step_that_the_data_do_not_have_is_refused_with_the_one_they_do() => Assert.Contains(
        "Resolution = 0.5",
        Assert.Throws<InvalidInputException>(
            () => GoodnessOfFit.Test(Rounded(50, 0.5, 1), Family.Normal, new() { Resolution = 0.3 })).Message);
}
