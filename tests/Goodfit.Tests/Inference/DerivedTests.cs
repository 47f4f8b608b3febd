using MathNet.Numerics.Distributions;

namespace Goodfit.Tests.Inference;

public class DerivedTests
{
    private static readonly double[] Levels = Repository.Column("port-pirie.csv", "level");

    // The one-sided 95% tolerance factor for 90% of a normal law and 10 values is 2.355. The width of the law is a multiple of
    // the sd, whose interval comes from the χ² law.
    [Fact]
    public void The_intervals_of_a_normal_law_are_the_textbook_ones()
    {
        double[] data = Levels[..10];
        double mean = data.Average(), sd = Math.Sqrt(data.Sum(x => (x - mean) * (x - mean)) / 9);
        double limit = mean + 2.355 * sd;
        var fit = GoodnessOfFit.Fit(
            data, Family.Normal, new() { Alpha = 0.1, Replicates = 49_999, Quantiles = [0.9], Below = 3, Above = limit });

        Close.Absolute(limit, Of(fit, DerivedKind.Quantile).Upper!.Value, 0.02 * sd);
        Close.Relative(0.1, Of(fit, DerivedKind.Above).Upper!.Value, 0.03);
        Close.Relative(
            (limit - 3) / (6 * sd) * Math.Sqrt(ChiSquared.InvCDF(9, 0.05) / 9), Of(fit, DerivedKind.Pp).Lower!.Value, 0.01);
    }

    [Fact]
    public void The_estimates_follow_their_definitions()
    {
        var options = new AnalysisOptions { Replicates = 0, ReturnPeriods = [50], PerYear = 4, Below = 3.5, Above = 6 };
        var fit = GoodnessOfFit.Fit(Levels, Family.Gumbel, options);
        double location = fit.Parameters[0].Estimate, scale = fit.Parameters[1].Estimate;
        double below = Cdf(3.5), above = 1 - Cdf(6), median = Quantile(0.5);
        double[] expected =
        [
            Quantile(1 - 1 / 200.0), below, above, below + above, 2.5 / (Quantile(0.99865) - Quantile(0.00135)),
            (median - 3.5) / (median - Quantile(0.00135)),
        ];

        Assert.Equal([50, 3.5, 6, null, null, null], fit.Derived.Select(each => each.At));
        foreach (var (value, derived) in expected.PairedWith(fit.Derived))
            Close.Relative(value, derived.Estimate, 1e-9);
        Assert.All(fit.Derived, each => Assert.Null(each.Lower));
        Assert.Contains(fit.Notes, note => note.Contains("covers 16.25 years"));

        double Cdf(double x) => Math.Exp(-Math.Exp((location - x) / scale));
        double Quantile(double p) => location - scale * Math.Log(-Math.Log(p));
    }

    [Fact]
    public void Zeros_count_in_the_answers_and_in_their_intervals()
    {
        double[] rest = Family.Exponential.With(2).FixedSample(60);
        var options = new AnalysisOptions { SeparateZeros = true, Replicates = 999, Quantiles = [0.2, 0.7], Above = 0 };
        var fit = GoodnessOfFit.Fit([.. rest, .. new double[40]], Family.Exponential, options);

        Assert.Equal((0, 0), (fit.Derived[0].Estimate, fit.Derived[0].Upper));
        Close.Relative(rest.Average() * Math.Log(2), fit.Derived[1].Estimate, 1e-12);

        // Wilson's interval for 60 of 100.
        Close.Absolute(0.5020, fit.Derived[2].Lower!.Value, 1e-4);
        Close.Absolute(0.6906, fit.Derived[2].Upper!.Value, 1e-4);
    }

    [Fact]
    public void What_rounds_to_zero_is_among_the_zeros_and_an_index_without_a_spread_gets_a_note()
    {
        double[] amounts = [.. Family.Gamma.With(2, 1).FixedSample(40).Select(x => Math.Round(x + 0.1, 1)), .. new double[60]];
        var options = new AnalysisOptions { SeparateZeros = true, Resolution = 0.1, Replicates = 39, Below = -1 };
        var fit = GoodnessOfFit.Fit(amounts, Family.Normal, options);

        Assert.Equal((0, 0), (fit.Derived[0].Estimate, fit.Derived[0].Upper));
        Assert.Equal((double.PositiveInfinity, null), (fit.Derived[1].Estimate, fit.Derived[1].Lower));
        Assert.Contains(fit.Notes, note => note.Contains("infinite or undefined"));
    }

    // The excesses of an exponential law over a threshold are exponential, with the same scale.
    [Fact]
    public void Under_truncation_a_quantile_is_of_the_whole_law_and_a_return_level_of_what_is_recorded()
    {
        double[] excesses = Family.Exponential.With(2).FixedSample(600);
        var peaks = new IncompleteSample(excesses.Select(x => Observation.Exact(3 + x))).Truncate(3);
        var fit = GoodnessOfFit.Fit(peaks, Family.Exponential, new() { Quantiles = [0.99], ReturnPeriods = [100] });
        var (quantile, level) = (fit.Derived[0], fit.Derived[1]);

        Close.Relative(fit.Parameters[0].Estimate * Math.Log(100), quantile.Estimate, 1e-12);
        Close.Relative(3 + quantile.Estimate, level.Estimate, 1e-12);
        Close.Relative(3 + quantile.Upper!.Value, level.Upper!.Value, 1e-3);
    }

    // With one parameter, every limit is the answer at a limit of the mean.
    [Fact]
    public void A_count_on_a_limit_is_within_it()
    {
        var fit = GoodnessOfFit.Fit(
            Distribution.Parse("poisson(40)").FixedSample(600), Family.Poisson,
            new() { Quantiles = [0.9], Below = 30, Above = 50 });
        var mean = fit.Parameters[0];

        Assert.Equal(DerivedKind.Outside, fit.Derived[^1].Kind);
        Close.Relative(Poisson.CDF(mean.Estimate, 29), fit.Derived[1].Estimate, 1e-9);
        Close.Relative(Poisson.CDF(mean.Lower!.Value, 29), fit.Derived[1].Upper!.Value, 1e-3);
        Close.Relative(1 - Poisson.CDF(mean.Lower!.Value, 50), fit.Derived[2].Lower!.Value, 1e-3);
        Assert.Equal((Quantile(mean.Lower), Quantile(mean.Upper)), (fit.Derived[0].Lower, fit.Derived[0].Upper));

        static double Quantile(double? rate) => Enumerable.Range(0, 100).First(k => Poisson.CDF(rate!.Value, k) >= 0.9);
    }

    [Fact]
    public void A_tail_beyond_a_fitted_end_has_an_upper_limit()
    {
        double[] excesses = Distribution.Parse("generalized-pareto(0,1,0.1)").FixedSample(50);
        var options = new AnalysisOptions { Replicates = 99, Below = excesses.Min() - 0.01 };
        var below = GoodnessOfFit.Fit(excesses, Family.GeneralizedPareto, options).Derived[0];

        Assert.Equal((0, 0), (below.Estimate, below.Lower));
        Assert.InRange(below.Upper!.Value, 0.01, 0.15);
    }

    [Fact]
    public void A_comparison_gives_the_recommended_family_the_interval_of_its_fit()
    {
        var options = new AnalysisOptions { Replicates = 199, ReturnPeriods = [100] };
        Family[] families = [Family.GeneralizedExtremeValue, Family.Gamma, Family.Exponential];
        var comparison = GoodnessOfFit.Compare(Levels, families, options);
        var fits = comparison.Candidates.Select(candidate => candidate.Result!.Fit).ToList();

        Assert.Equal(GoodnessOfFit.Fit(Levels, comparison.Recommended!.Family, options).Derived, comparison.Leading.Fit.Derived);
        Assert.Equal(fits[^1].Distribution.UpperQuantile(0.01), fits[^1].Derived[0].Estimate);
        Assert.Null(fits[^1].Derived[0].Lower);
    }

    [Theory]
    [InlineData("gev")]
    [InlineData("gumbel")]
    public void The_band_passes_through_the_interval_of_the_longest_period(string family)
    {
        var options = new AnalysisOptions { Replicates = 199, ReturnPeriods = [10, 100] };
        var fit = GoodnessOfFit.Fit(Levels, Family.Parse(family), options);
        var points = ReturnLevelBand.Of(DataSample.FromValues(Levels), fit, options, new ReplicateLoop())!.Points;
        var hundred = points.Single(point => point.Period == 100);

        Assert.Equal((fit.Derived[1].Lower, fit.Derived[1].Upper), (hundred.Lower, hundred.Upper));
        Assert.Equal(points.Select(point => point.Upper).Order(), points.Select(point => point.Upper));
        Assert.All(points, point => Assert.InRange(point.Level, point.Lower + 0.01, point.Upper - 0.01));
    }

    private static DerivedEstimate Of(FitResult fit, DerivedKind kind) => fit.Derived.Single(each => each.Kind == kind);
}
