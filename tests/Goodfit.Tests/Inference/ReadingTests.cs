namespace Goodfit.Tests.Inference;

/// <summary>How the values are taken where no option says.</summary>
public class ReadingTests
{
    private static readonly AnalysisOptions EstimatesOnly = new() { Replicates = 0 };
    private static readonly AnalysisOptions Quick = new() { Replicates = 199, Threads = 1 };

    [Theory]
    [InlineData("ais.csv", "BMI", "male"), InlineData("ais.csv", "Wt", "female"), InlineData("volcanoes.csv", "height", "")]
    [InlineData("rainfall.csv", "rainfall", ""), InlineData("endosulfan.csv", "concentration", "")]
    public void Fine_steps_are_left_alone(string file, string column, string group)
    {
        double[] values = Repository.Column(file, column, group.Length == 0 ? null : group);
        Assert.Null(GoodnessOfFit.Fit(values, Family.Gamma, EstimatesOnly).Resolution);
    }

    [Fact]
    public void A_least_value_of_1_is_not_taken_for_the_upper_end_of_beta()
    {
        var comparison = GoodnessOfFit.Compare([1, 2.5, 4.01, 7.3, 12.9], [Family.Beta, Family.Gamma], Quick);
        Assert.Null(comparison.Leading.Fit.Resolution);
    }

    [Fact]
    public void A_fine_step_is_allowed_for_where_a_test_of_spacings_would_see_its_ties()
    {
        var options = Quick with { Tests = [Statistic.Parse("sherman")] };
        Assert.Equal(1, GoodnessOfFit.Test(Repository.Column("volcanoes.csv", "height"), Family.Gamma, options).Fit.Resolution);
        Assert.Null(GoodnessOfFit.Test(Repository.Column("ais.csv", "BMI", "male"), Family.Gamma, options).Fit.Resolution);
    }

    // With 300 samples, a true 5% is beyond 10% once in 2,000 times.
    [Theory]
    [InlineData("normal(10.3,1)", 1), InlineData("weibull(0.8,1)", 0.02), InlineData("exponential(1)", 0.1)]
    [InlineData("uniform(0,1)", 0.03), InlineData("lognormal(0,1)", 1)]
    public void A_true_family_is_neither_rejected_nor_refused_for_its_rounding(string notation, double step)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        var results = Enumerable.Range(0, 300).SelectMany(seed => GoodnessOfFit.TestEach(
            [Rounded(law.FixedSample(50, seed), step)], Family.Parse(law.Kernel.Name),
            Quick with { Replicates = 59, Seed = seed }));
        Assert.InRange(results.Count(each => each.Result is not { Rejected: false }), 0, 30);
    }

    [Fact]
    public void A_zero_without_a_tie_stands_for_its_step()
    {
        double[] values = [0, 0.03, 0.11, 0.26, 0.42, 0.77, 1.2, 1.85, 2.9, 5.31];
        var cells = new IncompleteSample(values.Select(value => Observation.Between(value - 0.005, value + 0.005)));
        var fit = GoodnessOfFit.Fit(values, Family.Weibull, EstimatesOnly);
        Close.Absolute(GoodnessOfFit.Fit(cells, Family.Weibull, EstimatesOnly).LogLikelihood, fit.LogLikelihood, 1e-8);
    }

    [Theory]
    [InlineData("normal(50,3)", 0.1, 1), InlineData("gamma(2,1)", 0.5, 80), InlineData("gamma(2,1)", 1e-13, 1)]
    public void Zeros_that_rounding_does_not_explain_are_not_taken_for_small_values(string law, double step, int zeros)
    {
        double[] values = [.. Rounded(Distribution.Parse(law).FixedSample(200), step), .. new double[zeros]];
        var refusal = Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Fit(values, Family.Gamma, EstimatesOnly));
        Assert.Equal("zeros", refusal.Remedies[0].Option);
    }

    // Taken as rounded, these zeros would give a gamma shape of 0.25, and an sdlog of 0.9.
    [Theory]
    [InlineData("gamma(0.8,8)", 0.1, 35, 15), InlineData("lognormal(2.3,0.7)", 1, 38, 2)]
    public void True_zeros_are_seldom_missed_in_a_small_sample(string notation, double step, int amounts, int zeros)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        var samples = Enumerable.Range(0, 100)
            .Select(seed => Rounded(law.FixedSample(amounts, seed), step).Concat(new double[zeros]));
        var fits = GoodnessOfFit.FitEach(samples, Family.Parse(law.Kernel.Name), EstimatesOnly);
        Assert.InRange(fits.Count(each => each.Result is not null), 0, 15);
    }

    [Fact]
    public void A_lone_zero_is_an_outlier_that_a_comparison_keeps() =>
        Assert.Null(GoodnessOfFit.Compare([.. Tested.Ideal("normal(50,5)", 60), 0], [Family.Normal], Quick).Recommended);

    [Fact]
    public void Two_neighbouring_marks_give_no_verdict()
    {
        var result = GoodnessOfFit.Test([.. Enumerable.Repeat(9.9, 20), .. Enumerable.Repeat(10.0, 30)], Family.Normal, Quick);
        Assert.False(result.Rejected || result.Passed);
    }

    [Fact]
    public void No_flexible_family_overturns_a_guess_of_counts()
    {
        double[] boys = Repository.Column("saxony.csv", "boys");
        var tried = GoodnessOfFit.Compare(boys, options: Quick).Candidates.Select(candidate => candidate.Family);
        Assert.DoesNotContain(Family.NormalMixture, tried);
        Assert.Contains(GoodnessOfFit.Test(boys, Family.Poisson, Quick).Notes, note => note.Contains("Trials"));
    }

    // Hundredths of an inch, saved to 0.1 mm. The 25th lies halfway, and is written both ways.
    [Fact]
    public void A_converted_step_is_found_and_accepted_although_one_point_is_written_two_ways()
    {
        var hundredths = Rounded(Family.Exponential.With(30).FixedSample(3000), 1);
        double[] rain = [.. hundredths.Select(value => Math.Round(0.254 * value, 1)), 6.3, 6.4];
        var found = GoodnessOfFit.Fit(rain, Family.Exponential, EstimatesOnly);
        var given = GoodnessOfFit.Fit(rain, Family.Exponential, EstimatesOnly with { Resolution = 0.254 });
        Assert.Equal((0.254, 0.254), (found.Resolution, given.Resolution));
    }

    [Fact]
    public void One_tie_among_fine_values_is_no_coarse_step()
    {
        foreach (int seed in Enumerable.Range(0, 50))
        {
            double[] values = Rounded(Family.Normal.With(500, 100).FixedSample(60, seed), 0.01);
            Close.Relative(0.01, DataSample.FromValues([.. values, values[0]]).DetectedGrid.Value.Step, 1e-9);
        }
    }

    [Fact]
    public void Small_whole_measurements_are_not_left_as_counts_that_nothing_fits()
    {
        double[] values = Rounded(Family.Normal.With(6, 1).FixedSample(200), 1);
        var taken = KindChoice.For([DataSample.FromValues(values)], Quick).Mark(DataSample.FromValues(values));
        Assert.Equal(DataKind.Counts, taken.TakenAs);
        Assert.Equal(Family.Normal, new Analyser(Quick).TestUsual(taken).Fit.Family);

        var comparison = GoodnessOfFit.Compare(values, options: Quick with { Replicates = 59 });
        Assert.Equal(DataKind.Continuous, comparison.Recommended.Family.Kind);
        Assert.Contains("taken as measurements", comparison.Verdict);
    }

    [Fact]
    public void Large_counts_that_no_measurement_fits_are_tried_as_counts()
    {
        double[] values = Distribution.Parse("poisson(12)").FixedSample(900);
        var options = Quick with { Replicates = 59, DetectResolution = false };
        var comparison = GoodnessOfFit.Compare(values, options: options);
        Assert.Equal(Family.Poisson, comparison.Recommended?.Family);
    }

    [Fact]
    public void A_gap_at_zero_that_would_bias_the_fit_is_refused()
    {
        double[] changes = Rounded(Family.Normal.With(0, 1).FixedSample(400), 0.5);
        var refusal = Assert.Throws<InvalidInputException>(
            () => GoodnessOfFit.Fit(changes, Family.Normal, EstimatesOnly with { SeparateZeros = true }));
        Assert.Contains("round to 0", refusal.Message);
    }

    private static double[] Rounded(double[] values, double step) => [.. values.Select(value => Math.Round(value / step) * step)];
}
