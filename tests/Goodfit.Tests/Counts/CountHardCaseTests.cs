namespace Goodfit.Tests.Counts;

public class CountHardCaseTests
{
    private static readonly AnalysisOptions Quick = new() { Replicates = 199, Threads = 1 };
    private static readonly double[] Some = [0, 0, 1, 1, 1, 2, 3, 3, 5, 8];

    [Theory]
    [InlineData("negative-binomial", "dispersion", "than poisson allows")]
    [InlineData("zero-inflated-poisson", "inflation", "than poisson expects")]
    [InlineData("zero-inflated-negative-binomial", "dispersion", "than zero-inflated-poisson allows")]
    [InlineData("zero-inflated-negative-binomial", "inflation", "than negative-binomial expects")]
    [InlineData("beta-binomial(trials=6)", "correlation", "than binomial allows")]
    public void A_fit_on_zero_names_the_simpler_family(string family, string parameter, string words)
    {
        var fit = Fit([2, 3, 3, 3, 2, 4, 3, 3], family);
        Assert.True(fit.Parameter(parameter) is { Estimate: 0, IsOnBound: true, StandardError: null });
        Assert.Contains(fit.Notes, note => note.Contains(words, StringComparison.Ordinal));
    }

    [Fact]
    public void A_variance_equal_to_the_mean_gives_no_dispersion() =>
        Assert.Equal(0, Fit([0, 0, 0, 0, 0, 1, 1, 2, 2], "negative-binomial").Parameter("dispersion").Estimate);

    [Fact]
    public void Trials_that_all_go_one_way_end_on_the_bound_of_the_correlation() => Assert.True(
        Fit([0, 0, 0, 6, 6], "beta-binomial(trials=6)").Parameter("correlation") is { Estimate: 0.999, IsOnBound: true });

    [Fact]
    public void A_fixed_inflation_gets_the_higher_of_two_peaks_in_the_rate()
    {
        // The zeros are either added, at a high price each, or drag the rate down.
        foreach (double inflation in new[] { 1e-4, 1e-9 })
        {
            double[] data = [.. new double[20], .. Enumerable.Repeat(20.0, 20)];
            var family = Family.ZeroInflatedPoisson.Fix("inflation", inflation);
            double best = Enumerable.Range(90, 120).Max(tenths => data.Sum(family.With(tenths / 10.0).LogDensity));
            Assert.InRange(Fit(data, family.ToString()).LogLikelihood, best - 1e-9, best + 0.01);
        }
    }

    [Theory, InlineData("poisson", 0), InlineData("zero-inflated-negative-binomial", 0), InlineData("binomial(trials=4)", 4)]
    public void Data_on_an_end_of_the_support_have_no_spread(string family, double value) =>
        AssertRefused("no spread", () => Fit([value, value, value, value, value], family));

    [Theory]
    [InlineData("poisson", "poisson(1e-12)")]
    [InlineData("zero-inflated-negative-binomial", "poisson(1e-12)")]
    [InlineData("zero-inflated-poisson(rate=2)", "poisson(1e-12)")]
    [InlineData("beta-binomial(trials=4)", "binomial(4,1e-12)")]
    [InlineData("beta-binomial(trials=4)", "binomial(4,0.999999999999)")]
    public void A_replicate_like_that_fits_perfectly_and_so_do_its_own(string notation, string law)
    {
        var family = Family.Parse(notation);
        var tests = StatisticCatalogue.ParseList(["dispersion,ad,cvm,ks,chi-squared,zeros"], family);
        var (workspace, statistics) = (Workspace.Create(new Model(family, 10), tests), new double[tests.Count]);
        var random = new RandomStream(0, 0);
        workspace.Draw(Law.Parse(law), ref random);
        for (int round = 0; round < 2; round++)
        {
            Assert.True(workspace.FitAndCompute(statistics));
            Assert.Equal([1, 0, 0, 0, 0, 0], statistics);
            workspace.DrawFromFit(workspace.State, ref random);
        }
    }

    [Fact]
    public void Zeros_alone_can_be_tested_against_a_known_law()
    {
        Assert.False(GoodnessOfFit.Test(new double[10], Family.Parse("poisson(0.05)"), Quick).Rejected);
        Assert.True(GoodnessOfFit.Test(new double[10], Family.Parse("poisson(2)"), Quick).Rejected);
    }

    [Fact]
    public void Statistics_within_the_tolerance_tie_on_both_sides_and_in_the_combination()
    {
        double[] rows = [.. Enumerable.Range(0, 99).SelectMany(j => new[] { 1e-12 * j, 500 + 1e-9 * j })];
        var simulated = new NullDistribution([Tail.Upper, Tail.Both], rows, tieTolerance: 1e-9);
        Assert.Equal(1, simulated.PValue(0, 5e-10));
        Assert.Equal((1, 1), (simulated.PValue(1, 500 - 2e-7), simulated.PValue(1, 500 + 2e-7)));
        Assert.Equal(1, simulated.CombinedPValue([5e-10, 500 + 2e-7]));
        Assert.Equal(0.01, simulated.PValue(0, 2e-9));
    }

    [Fact]
    public void A_sample_that_says_nothing_against_the_family_has_a_p_value_of_one()
    {
        var result = GoodnessOfFit.Test([0, 1, 1, 0, 1, 1, 1, 0, 1, 1, 1], Family.Parse("binomial(trials=1)"), Quick);
        Assert.All(result.Tests, outcome => Assert.Equal(1, outcome.PValue));
    }

    [Fact]
    public void Power_keeps_ties_as_a_test_does()
    {
        // With 5 tosses of a fair coin, the most extreme outcomes have the probability 1/16: no test at 5% can reject.
        var coin = Law.Parse("binomial(1,0.5)");
        var options = new StudyOptions { Samples = 2000, NullSamples = 20_000, Alphas = [0.05, 0.1], Threads = 1 };
        var cells = Study.Power(Family.Parse("binomial(1,0.5)"), [coin], [5],
            options with { Tests = [Statistic.AndersonDarling] });
        Assert.Equal(0, cells[0].Power);
        Close.Absolute(1.0 / 16, cells[1].Power.Value, 0.02);

        var fitted = Study.Power(Family.Poisson, [Law.Parse("poisson(0.2)")], [20], options with { Samples = 20 });
        Assert.All(fitted, cell => Assert.Equal(PowerMethod.Nested, cell.Method));
        AssertRefused("ties", () => Study.Power(Family.Poisson, [coin], [20], options with { Bootstrap = Bootstrap.WarpSpeed }));
        AssertRefused("does not give", () => Study.Power(Family.Poisson, [Law.Parse("gamma(2,1)")], [20], options));
    }

    [Theory, InlineData("poisson"), InlineData("negative-binomial"), InlineData("zero-inflated-negative-binomial")]
    public void A_vast_outlier_is_fitted_and_rejected(string family)
    {
        double[] data = [.. Family.Poisson.With(3).FixedSample(60), 1e9];
        var result = GoodnessOfFit.Test(data, Family.Parse(family), Quick with { Replicates = 99 });
        Assert.True(result is { Rejected: true, FailedReplicates: 0 }, result.Verdict);
    }

    [Fact]
    public void A_million_counts_are_simulated_at_their_own_size()
    {
        double[] data = Family.NegativeBinomial.With(3, 0.01).FixedSample(1_000_000);
        var result = GoodnessOfFit.Test(data, Family.Poisson, Quick);
        Assert.True(result.Rejected);
        Assert.Null(result.Calibration.StandInCount);
        Assert.Equal(["ad", "dispersion", "chi-squared"], result.Tests.Select(outcome => outcome.Id));
    }

    [Fact]
    public void Threads_change_nothing()
    {
        double[] days = Repository.Column("absences.csv", "days");
        var family = Family.ZeroInflatedNegativeBinomial;
        Assert.Equal(GoodnessOfFit.Test(days, family, Quick), GoodnessOfFit.Test(days, family, Quick with { Threads = 3 }));
    }

    [Theory]
    [InlineData("negative-binomial(4,0.5)", "overdispersion")]
    [InlineData("binomial(6,0.6)", "underdispersion")]
    [InlineData("zero-inflated-poisson(5,0.1)", "too many zeros")]
    [InlineData("shift(geometric(0.8),1)", "too few zeros")]
    [InlineData("0.9*poisson(5)+0.1*shift(binomial(1,1e-9),7)", "largest gap is at 7")]
    public void A_rejection_says_how_the_counts_depart(string law, string words) => Assert.Contains(
        GoodnessOfFit.Test(Distribution.Parse(law).FixedSample(600), Family.Poisson, Quick).Notes,
        note => note.Contains(words, StringComparison.Ordinal));

    [Fact]
    public void A_known_mixture_is_tested_as_counts()
    {
        var law = Distribution.Parse("0.7*poisson(1)+0.3*poisson(9)");
        Assert.False(GoodnessOfFit.Test(law.FixedSample(200), Family.Of(law), Quick).Rejected);
        Assert.True(GoodnessOfFit.Test(Family.Geometric.With(3.4).FixedSample(200), Family.Of(law), Quick).Rejected);
        Assert.Equal(0, GoodnessOfFit.Test(Some, Family.Parse("binomial(5,0.4)"), Quick).CombinedPValue);
    }

    [Fact]
    public void No_continuous_formula_sees_counts()
    {
        string[] suited = [.. Statistic.All.Where(test => test.Suits(Family.Poisson)).Select(test => test.Id).Order()];
        Assert.Equal(["ad", "chi-squared", "cvm", "dispersion", "ks", "zeros"], suited);
        Assert.False(Statistic.Define("own", Tail.Upper, _ => 0).Suits(Family.Poisson));
        var own = Family.Define("own", ["mean"], sorted => [sorted[^1]], values => Family.Poisson.With(values));
        AssertRefused("must be continuous", () => GoodnessOfFit.Test(Some, own, Quick));
    }

    [Fact]
    public void What_is_not_plain_counts_gets_one_message()
    {
        AssertRefused("whole numbers from 0 up, but the data hold -1", () => Fit([.. Some, -1], "poisson"));
        AssertRefused("whole numbers from 0 up, but the data hold 2.5", () => Fit([.. Some, 2.5], "poisson"));
        AssertRefused("from 0 to 1,000,000,000", () => Fit([.. Some, 1e300], "poisson"));
        AssertRefused("binomial(trials=12)", () => Fit(Some, "binomial"));
        AssertRefused("more successes than trials", () => Fit(Some, "binomial(trials=5)"));
        AssertRefused("Leave Resolution out", () => GoodnessOfFit.Fit(Some, Family.Poisson, Quick with { Resolution = 1 }));
        AssertRefused(
            "zero-inflated-poisson", () => GoodnessOfFit.Fit(Some, Family.Poisson, Quick with { SeparateZeros = true }));
        var exact = new IncompleteSample(Some.Select(value => Observation.Exact(value)));
        AssertRefused("censored, binned or truncated", () => GoodnessOfFit.Fit(exact.Truncate(0, 20), Family.Poisson, Quick));
    }

    private static FitResult Fit(double[] data, string family) =>
        GoodnessOfFit.Fit(data, Family.Parse(family), Quick with { Replicates = 0 });

    private static void AssertRefused(string words, Func<object> work) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(work).Message);
}
