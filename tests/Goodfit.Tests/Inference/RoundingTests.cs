using System.Globalization;
using Goodfit.Tests.Incomplete;

namespace Goodfit.Tests.Inference;

public class RoundingTests
{
    private static double[] Rounded(int count, double step, int seed) =>
        [.. Distribution.Parse("normal(10,1)").FixedSample(count, seed).Select(x => Math.Round(x / step) * step)];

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

    // With 19 replicates a 20% test is exact; the limits are 3.3 standard errors wide.
    [Theory, InlineData("gamma(0.5,1)", "gamma", 100, 0.25), InlineData("normal(0.2,1)", "normal", 1000, 1.5)]
    public void Coarse_rounding_keeps_the_level(string law, string family, int count, double step)
    {
        const int Samples = 400;
        var options =
            new AnalysisOptions { Resolution = step, Replicates = 19, Alpha = 0.2, Threads = 1, Tests = [Statistic.Parse("ad")] };
        int rejected = Enumerable.Range(0, Samples).Count(seed => GoodnessOfFit.Test(
            Distribution.Parse(law).FixedSample(count, seed).Select(x => Math.Round(x / step) * step),
            Family.Parse(family),
            options with { Seed = seed }).Rejected);
        Assert.InRange((double)rejected / Samples, 0.134, 0.266);
    }

    // The expected values maximise the likelihood of the cells in SciPy.
    [Fact]
    public void Rounded_values_are_fitted_by_the_likelihood_of_their_cells()
    {
        var shape = GoodnessOfFit.Fit(Samples.Column("rounded-gamma"), Family.Gamma, new() { Resolution = 1, Replicates = 999 })
            .Parameter("shape");
        Close.Relative(0.48288, shape.Estimate, 2e-5);
        Close.Absolute(0.41, shape.Lower.Value, 0.02);
        Close.Absolute(0.57, shape.Upper.Value, 0.02);

        var rain = GoodnessOfFit.Test(Samples.Column("dry-days"), Family.Gamma, new() { Resolution = 0.1, Replicates = 199 });
        Close.Relative(0.14744, rain.Fit.Parameter("shape").Estimate, 5e-5);
        Assert.True(rain.Rejected);

        Family[] families = [Family.Normal, Family.Uniform];
        var options = new AnalysisOptions { Resolution = 1, Replicates = 99 };
        var comparison = GoodnessOfFit.Compare(Samples.Column("rounded-normal"), families, options);
        Assert.Equal(Family.Normal, comparison.Recommended.Family);
    }

    [Theory]
    [InlineData("normal"), InlineData("sgn"), InlineData("laplace"), InlineData("uniform"), InlineData("pareto")]
    public void Every_test_runs_on_rounded_values_and_the_defaults_are_those_of_exact_ones(string name)
    {
        var (data, family) = (Rounded(60, 0.25, 1), Family.Parse(name));
        var options = new AnalysisOptions { Resolution = 0.25, Replicates = 19 };
        var byDefault = GoodnessOfFit.Test(data, family, options);
        Assert.Equal(DefaultTests.For(new Model(family, 60)), byDefault.Tests.Select(each => each.Test));
        var all = GoodnessOfFit.Test(data, family, options with { Tests = [.. Statistic.All.Where(test => test.Suits(family))] });
        Assert.All(all.Tests, outcome => Assert.NotNull(outcome.PValue));
        Assert.Equal(0, all.FailedReplicates);
    }

    [Fact]
    public void The_algorithm_of_Lian_gives_way_to_maximum_likelihood_with_a_note()
    {
        var family = Family.SkewedGeneralizedNormal.WithEstimator(Estimator.Lian);
        var fit = GoodnessOfFit.Fit(Rounded(60, 0.25, 1), family, new() { Resolution = 0.25, Replicates = 0 });
        Assert.Equal(Estimator.MaximumLikelihood, fit.Family.Estimator);
        Assert.Contains(fit.Notes, note => note.Contains("lian needs exact values"));
    }

    [Fact]
    public void Converted_units_are_found_and_can_be_named()
    {
        double[] celsius = Samples.Column("converted");
        var result = GoodnessOfFit.Test(celsius, Family.Normal, new() { DetectResolution = true, Replicates = 199 });
        Close.Relative(5.0 / 9, result.Fit.Resolution.Value, 1e-12);
        Assert.False(result.Rejected);
        var named = GoodnessOfFit.Fit(celsius, Family.Normal, new() { Resolution = 0.5556, Replicates = 0 });
        Close.Relative(result.Fit.Parameter("sd").Estimate, named.Parameter("sd").Estimate, 1e-3);

        var inches = Family.Normal.With(68, 3).FixedSample(200).Select(height => Math.Round(height));
        double[] centimetres = [.. inches.Select(height => Math.Round(2.54 * height, 1)).Order()];
        Close.Relative(2.54, GridSearch.Detect(centimetres).Value.Step, 2e-3);
    }

    [Fact]
    public void Plain_rounding_is_taken_for_neither_a_conversion_nor_significant_digits_nor_heaping()
    {
        for (int seed = 0; seed < 600; seed++)
        {
            var values = Family.Lognormal.With(2, 0.2 + seed % 5 * 0.3).FixedSample(20 + seed, seed)
                .Select(x => Math.Round(x, 1));
            var data = DataSample.FromValues(values);
            Assert.True(data.DetectedGrid is null or { Step: 0.1, Digits: null }, $"seed {seed}: {data.DetectedGrid}");
            Assert.Null(Heaping.Check(data));
        }
    }

    [Fact]
    public void Significant_digits_are_found_and_their_cells_tile_the_line()
    {
        var culture = CultureInfo.InvariantCulture;
        double[] draws = Family.Lognormal.With(2, 1.5).FixedSample(2000);
        double[] values = [.. draws.Select(x => double.Parse(x.ToString("E1", culture), culture))];
        var result = GoodnessOfFit.Test(values, Family.Lognormal, new() { DetectResolution = true, Replicates = 199 });
        var grid = result.Fit.Model.Scheme.Grid.Value;
        Assert.Equal(2, grid.Digits);
        Assert.False(result.Rejected);
        Assert.Equal((9.95, 10.5), (Math.Round(grid.CellOf(10).Lower, 12), grid.CellOf(10).Upper));
        foreach (var (below, above) in new (double, double)[] { (0.99, 1), (9.9, 10), (10, 11), (99, 100), (-10, -9.9) })
            Assert.Equal(grid.CellOf(below).Upper, grid.CellOf(above).Lower);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_rejection_of_heaped_values_says_that_the_heaps_can_cause_it(bool isRounded)
    {
        var options = new AnalysisOptions { DetectResolution = isRounded, Replicates = 199 };
        var result = GoodnessOfFit.Test(Samples.Column("heaped"), Family.Gamma, options);
        Assert.Contains("those ties alone can cause a rejection", result.Verdict);
    }

    [Fact]
    public void A_large_rounded_sample_takes_its_null_from_a_small_one()
    {
        var result = GoodnessOfFit.Test(Rounded(200_000, 0.25, 1), Family.Normal, new() { Resolution = 0.25, Replicates = 199 });
        Assert.Equal(1000, result.Calibration.StandInCount);
        Close.Absolute(1, result.Fit.Parameter("sd").Estimate, 4 / Math.Sqrt(400_000));
    }

    [Fact]
    public void Coarse_rounding_does_not_hide_a_wrong_family()
    {
        var data = Distribution.Parse("lognormal(0,1.5)").FixedSample(500).Select(x => Math.Round(x));
        var result = GoodnessOfFit.Test(data, Family.Gamma, new() { Resolution = 1, Replicates = 199 });
        Assert.True(result.Rejected);
    }

    [Fact]
    public void A_coarse_grid_that_is_ignored_is_pointed_out_and_a_fine_one_is_not()
    {
        var coarse = GoodnessOfFit.Test(Rounded(200, 0.5, 1), Family.Normal, new() { Replicates = 99, DetectResolution = false });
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
        Assert.Equal(step, DataSample.FromValues(sorted).DetectedGrid?.Step ?? double.NaN);

    [Fact]
    public void A_step_that_is_finer_than_the_datas_is_pointed_out() => Assert.Contains(
        GoodnessOfFit.Test(Rounded(200, 0.5, 1), Family.Normal, new() { Resolution = 0.1, Replicates = 99 }).Notes,
        note => note.Contains("Resolution = 0.5"));

    [Fact]
    public void A_step_that_the_data_do_not_have_is_refused_with_the_one_they_do() => Assert.Contains(
        "Resolution = 0.5",
        Assert.Throws<InvalidInputException>(
            () => GoodnessOfFit.Test(Rounded(50, 0.5, 1), Family.Normal, new() { Resolution = 0.3 })).Message);
}
