namespace Goodfit.Tests.Inference;

public class GoodnessOfFitTests
{
    private static readonly double[] Bmi = Repository.Column("ais.csv", "BMI", "male");

    private static Statistic[] Tests(params string[] ids) => [.. ids.Select(Statistic.Parse)];

    [Fact]
    public void Neither_threads_nor_the_order_of_tests_or_rows_change_a_result()
    {
        var options = new AnalysisOptions { Replicates = 499, Threads = 1, Tests = Tests("ad", "ks-gamma", "correlation") };
        var first = GoodnessOfFit.Test(Bmi, Family.SkewedGeneralizedNormal, options);
        var second = GoodnessOfFit.Test(
            Enumerable.Reverse(Bmi), Family.SkewedGeneralizedNormal,
            options with { Threads = 3, Tests = [.. options.Tests.Reverse()] });

        Assert.Equal(first.CombinedPValue, second.CombinedPValue);
        Assert.All(first.Tests, test => Assert.Equal(
            (test.Statistic, test.PValue), (second.Test(test.Id).Statistic, second.Test(test.Id).PValue)));
        Assert.NotEqual(
            first.CombinedPValue,
            GoodnessOfFit.Test(Bmi, Family.SkewedGeneralizedNormal, options with { Seed = 1 }).CombinedPValue);
    }

    // Upper 5% points of Anderson-Darling (Stephens 1986): 2.492 for a known law, 0.752/(1 + 0.75/n + 2.25/n²) fitted.
    [Theory]
    [InlineData("normal(23,3)", 2.492)]
    [InlineData("normal", 0.746)]
    public void The_null_allows_for_what_was_fitted(string family, double critical)
    {
        var result = GoodnessOfFit.Test(Bmi, Family.Parse(family), new() { Tests = Tests("ad"), Replicates = 39_999 });
        Close.Absolute(0.05, result.Null.PValue(0, critical), 0.005);
        Assert.Equal(result.Test("ad").PValue, result.CombinedPValue);
    }

    [Fact]
    public void A_p_value_beyond_the_simulations_reach_is_stated_as_a_limit() =>
        Assert.Contains(
            "p ≤ 0.01", GoodnessOfFit.Test(Bmi, Family.Exponential, new() { Replicates = 99, Tests = Tests("ad") }).Verdict);

    [Fact]
    public void Missing_values_are_left_out_and_counted()
    {
        var fit = GoodnessOfFit.Fit([double.NaN, 1, 2, 6, double.NaN], Family.Normal, new() { Replicates = 0 });
        Assert.Equal((3, 2, 3.0), (fit.Count, fit.Missing, fit.Parameter("mean").Estimate));
        Assert.Contains(fit.Notes, note => note.Contains("2 values"));
    }

    [Theory]
    [InlineData(new double[] { 5, 5, 5, 5 }, "no spread")]
    [InlineData(new double[] { 1, 2 }, "at least 3 values")]
    [InlineData(new double[0], "at least 3 values")]
    [InlineData(new[] { 1, 2, double.PositiveInfinity }, "Value 3")]
    [InlineData(new[] { -1.7e308, 0, 1.7e308 }, "power of ten")]
    public void Unusable_data_get_one_plain_message(double[] data, string cause)
    {
        Assert.Contains(cause, Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Test(data, Family.Normal)).Message);
        Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Compare(data, [Family.Normal, Family.SkewedGeneralizedNormal]));
    }

    [Fact]
    public void A_test_that_does_not_suit_is_skipped_and_the_rest_run()
    {
        var result = GoodnessOfFit.Test(Bmi, Family.Normal, new() { Tests = Tests("ks-gamma", "ks"), Replicates = 99 });
        Assert.Contains("not a test of normal", result.Test("ks-gamma").Skipped);
        Assert.NotNull(result.Test("ks").PValue);
    }

    [Fact]
    public void Cancellation_stops_the_work_and_progress_rises_to_one()
    {
        using var source = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() => GoodnessOfFit.Test(
            Bmi, Family.SkewedGeneralizedNormal, new() { Replicates = 1_000_000 },
            new Reporter(_ => source.Cancel()), source.Token));

        var shares = new List<double>();
        GoodnessOfFit.Compare(Bmi, [Family.Normal, Family.ExponentialPower], new() { Replicates = 99 }, new Reporter(shares.Add));
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void Failed_replicates_are_counted_and_reported()
    {
        var fragile = Family.Define(
            "fragile",
            ["mean"],
            sorted => [sorted[0] < -3 ? double.NaN : sorted.ToArray().Average()],
            parameters => NormalKernel.Instance.With(parameters[0], 1));
        double[] data = [.. Enumerable.Range(1, 50).Select(i => StandardNormal.Quantile(i / 51.0))];
        var result = GoodnessOfFit.Test(data, fragile, new() { Replicates = 2000 });

        // The smallest of 50 normal values is below −3 with probability 0.065.
        Assert.InRange(result.FailedReplicates, 90, 175);
        Assert.Equal(2000, result.Replicates + result.FailedReplicates);
        Assert.Contains(result.Notes, note => note.Contains($"{result.FailedReplicates} of 2,000"));
    }

    [Fact]
    public void Intervals_are_the_exact_ones_of_the_normal()
    {
        var fit = GoodnessOfFit.Fit(Bmi, Family.Normal);

        // Student's and the chi-squared interval, from SciPy; the tolerance is three Monte Carlo errors.
        Close.Absolute(23.360, fit.Parameter("mean").Lower.Value, 0.025);
        Close.Absolute(24.447, fit.Parameter("mean").Upper.Value, 0.025);
        Close.Absolute(2.433, fit.Parameter("sd").Lower.Value, 0.025);
        Close.Absolute(3.210, fit.Parameter("sd").Upper.Value, 0.025);
    }

    [Fact]
    public void A_comparison_ranks_by_aic_and_lists_a_reparametrisation_once()
    {
        var comparison = GoodnessOfFit.Compare(Bmi, [Family.Normal, Family.AsymmetricPower, Family.SkewedGeneralizedNormal]);

        Assert.Equal(["sgn", "normal", "apd"], comparison.Candidates.Select(candidate => candidate.Family.Name));
        Assert.Equal("sgn", comparison.Recommended.Family.Name);
        Close.Absolute(2 * (248.0588441 - 236.9480456) - 4, comparison.Candidates[1].DeltaAic.Value, 1e-4);
        Close.Absolute(1, comparison.Candidates.Sum(candidate => candidate.AkaikeWeight ?? 0), 1e-12);
        Assert.Contains("other coordinates", comparison.Candidates[2].Skipped);
        Assert.StartsWith("None of these families fits", GoodnessOfFit.Compare(Bmi, [Family.Normal]).Verdict);
    }

    [Fact]
    public void A_fit_on_a_bound_gives_way_to_a_close_regular_one_only()
    {
        double[] rainfall = Repository.Column("rainfall.csv", "rainfall");
        var close = GoodnessOfFit.Compare(rainfall, [Family.SkewNormal, Family.Lognormal]);
        Assert.Equal(("skew-normal", "lognormal"), (close.Candidates[0].Family.Name, close.Recommended.Family.Name));
        Assert.Contains("ends on a bound", close.Verdict);
        Assert.Equal(
            "skew-normal", GoodnessOfFit.Compare(rainfall, [Family.SkewNormal, Family.Rayleigh]).Recommended.Family.Name);
    }

    [Theory]
    [InlineData("normal(50,5)", "normal")]
    [InlineData("uniform(40,60)", "uniform")]
    public void Small_samples_are_mostly_given_their_own_family(string law, string family)
    {
        Family[] families = [Family.Normal, Family.Uniform, Family.ExponentialPower, Family.SkewNormal];
        int right = Enumerable.Range(0, 40).Count(seed => family == GoodnessOfFit
            .Compare(Distribution.Parse(law).FixedSample(30, seed), families, new() { Replicates = 99 })
            .Recommended?.Family.Name);
        Assert.InRange(right, 24, 40);
    }

    [Fact]
    public void Only_a_comparison_without_a_stated_count_stops_early()
    {
        double[] data = Repository.Column("ais.csv", "BMI", "female");
        Family[] families = [Family.SkewedGeneralizedNormal];
        Assert.Equal(499, GoodnessOfFit.Compare(data, families).Candidates[0].Result.Replicates);
        double[] twoPeaks = Distribution.Parse("0.5*normal(0,1)+0.5*normal(8,1)").FixedSample(100);
        Assert.Equal(1999, GoodnessOfFit.Compare(twoPeaks, families).Candidates[0].Result.Replicates);
        Assert.Equal(700, GoodnessOfFit.Compare(data, families, new() { Replicates = 700 }).Candidates[0].Result.Replicates);
    }

    private sealed class Reporter(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }
}
