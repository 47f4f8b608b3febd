using static Goodfit.Observation;

namespace Goodfit.Tests.Robustness;

/// <summary>Likelihoods that are level or unbounded, and the intervals that follow from them.</summary>
public class UndeterminedFitTests
{
    private static readonly AnalysisOptions Quick = new() { Replicates = 39, DetectResolution = false };
    private static readonly AnalysisOptions EstimatesOnly = Quick with { Replicates = 0 };

    private static readonly IncompleteSample EarlyFailures = new(
    [
        .. new double[] { 9, 61, 88, 104, 131, 140, 162, 177, 195, 230 }.Select(hours => Exact(hours)),
        Above(30_000, 900), Above(52_000, 1100), Above(70_000, 1000),
    ]);

    private static readonly IncompleteSample InspectionTies =
        new([Exact(1), Exact(9, 8), Exact(11, 4), Exact(30, 13), Above(30, 56)]);

    private static readonly IncompleteSample AboveFive = new IncompleteSample(new[]
    {
        5.5, 7.0, 10.6, 6.1, 11.6, 5.0, 8.3, 12.2, 16.7, 5.5, 6.8, 10.8, 15.6, 6.1, 24.9,
        10.6, 5.7, 5.1, 14.0, 36.5, 7.3, 7.6, 19.3, 6.0, 25.6, 14.9, 8.7, 11.1, 18.7, 33.0,
    }.Select(value => Exact(value))).Truncate(lower: 5);

    // Far into their tails both laws are exponential, whose scale is the mean excess. On 30 values its own likelihood
    // ratio reaches the χ² cutoff at 1.46 times that, and a second parameter can only add to this.
    [Theory]
    [InlineData("gumbel")]
    [InlineData("logistic")]
    public void A_law_that_leaves_the_window_has_an_open_location_and_the_scale_of_its_tail(string family)
    {
        var fit = GoodnessOfFit.Fit(AboveFive, Family.Parse(family), Quick with { Replicates = 999, Quantiles = [0.9] });
        double meanExcess = AboveFive.Rows.Average(row => row.Lower - 5);
        Assert.False(fit.IsDetermined);
        Assert.True(fit.Parameter("location").IsLowerOpen);
        Close.Relative(5 + meanExcess * Math.Log(10), fit.Derived[0].Estimate, 1e-4);
        Close.Relative(meanExcess, fit.Parameter("scale").Estimate, 1e-4);
        Assert.InRange(fit.Parameter("scale").Upper.Value / meanExcess, 1.46, 2);
    }

    // The log-likelihood is R's, and is the same wherever the second component lies beyond the last survivor.
    [Fact]
    public void A_component_that_holds_no_observed_value_leaves_what_lies_beyond_the_data_open()
    {
        var fit = GoodnessOfFit.Fit(EarlyFailures, Family.NormalMixture, Quick with { Quantiles = [0.1], Above = 1e5 });
        Close.Absolute(-122.6386, fit.LogLikelihood, 1e-3);
        Assert.False(fit.IsDetermined);
        Assert.True(fit.Parameter("mean2").IsUpperOpen);

        // Ten early failures bound their share: the exact binomial limit is 0.0016.
        Assert.InRange(fit.Parameter("weight").Lower.Value, 0.001, 0.0025);
        Assert.Equal((70_000, true), (fit.Derived[0].Lower, fit.Derived[0].IsUpperOpen));
        Assert.Equal((0, 1), (fit.Derived[1].Lower, fit.Derived[1].Upper));
    }

    [Theory]
    [InlineData("student-t", null)]
    [InlineData("student-t", 1.0)]
    [InlineData("cauchy", null)]
    [InlineData("normal-mixture", null)]
    public void A_spike_on_ties_is_no_estimate(string family, double? resolution)
    {
        var options = EstimatesOnly with { Resolution = resolution };
        var refusal = Assert.Throws<InvalidInputException>(
            () => GoodnessOfFit.Fit(InspectionTies, Family.Parse(family), options));
        Assert.Contains("no estimate exists", refusal.Message);
    }

    [Fact]
    public void A_spike_on_the_only_failure_is_no_estimate()
    {
        var sample = new IncompleteSample([Exact(100), Above(30_000, 900), Above(52_000, 1100), Above(70_000, 1000)]);
        Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Fit(sample, Family.NormalMixture, EstimatesOnly));
    }

    [Fact]
    public void A_component_within_one_cell_sets_no_upper_limit()
    {
        var fit = GoodnessOfFit.Fit(InspectionTies, Family.NormalMixture, Quick with { Resolution = 1, Quantiles = [0.9] });
        Assert.False(fit.IsDetermined);
        Assert.True(fit.Derived[0].IsUpperOpen);
    }

    // The Weibull estimates are those of R's survreg.
    [Fact]
    public void Ordinary_fits_and_those_on_a_bound_are_determined()
    {
        var weibull = GoodnessOfFit.Fit(InspectionTies, Family.Weibull, EstimatesOnly);
        Close.Relative(1.60167, weibull.Parameter("shape").Estimate, 1e-5);
        Assert.True(weibull.IsDetermined);

        double[] humps = Distribution.Parse("normal-mixture(0.4,0,1,5,1)").Sample(100, seed: 1);
        Assert.True(GoodnessOfFit.Fit(humps, Family.NormalMixture, EstimatesOnly).IsDetermined);
        Assert.True(GoodnessOfFit.Fit(humps, Family.StudentT, EstimatesOnly) is { IsOnBound: true, IsDetermined: true });
    }

    [Fact]
    public void A_component_on_one_outlier_is_not_determined()
    {
        double[] values = [.. Family.Normal.With(0, 1).Sample(40, seed: 1), 25];
        Assert.False(GoodnessOfFit.Fit(values, Family.NormalMixture, EstimatesOnly).IsDetermined);
    }

    [Fact]
    public void A_quantile_is_open_where_the_parameter_that_moves_it_is()
    {
        var fit = GoodnessOfFit.Fit(AboveFive, Family.Uniform, Quick with { Below = 4, Quantiles = [0.5] });
        Assert.True(fit.Parameter("lower").IsLowerOpen && fit.Derived[0].IsLowerOpen);
    }

    // The likelihood is within 0.006 of its peak for every smaller scale.
    [Fact]
    public void A_profile_that_levels_off_gives_an_open_end()
    {
        Observation[] rows = [Exact(6.5, 4), Exact(7), Exact(7.5), Exact(10.5), Exact(11.5), Above(7.16)];
        var sample = new IncompleteSample(rows).Truncate(lower: 6.25);
        var fit = GoodnessOfFit.Fit(sample, Family.BirnbaumSaunders, Quick with { Replicates = 99, Resolution = 0.5 });
        Assert.True(fit.Parameter("shape").IsUpperOpen && fit.Parameter("scale").IsLowerOpen);
    }

    [Fact]
    public void No_quantile_reaches_below_the_zeros_to_which_small_values_round()
    {
        Observation[] rows = [Exact(0, 7), Exact(2, 5), Exact(3, 4), Above(1.97, 2), Above(4.26, 3), Above(4.93, 2)];
        var options = Quick with { Resolution = 1, SeparateZeros = true, Quantiles = [0.1, 0.5] };
        var fit = GoodnessOfFit.Fit(new IncompleteSample(rows), Family.ExponentialPower, options);
        Assert.All(fit.Derived, quantile => Assert.Equal(0, quantile.Lower));
    }

    // Both run off towards an exponential law, and the wider family must be let run as far.
    [Fact]
    public void A_family_without_a_maximum_is_as_likely_as_one_that_it_holds()
    {
        var law = Family.Lognormal.With(1.8, 1);
        var rows = Enumerable.Range(0, 400).Select(i => Exact(law.Quantile((i + 0.5) / 400)));
        var losses = new IncompleteSample(rows).Truncate(0.1);
        double normal = GoodnessOfFit.Fit(losses, Family.Normal, EstimatesOnly).LogLikelihood;
        Assert.True(GoodnessOfFit.Fit(losses, Family.SkewNormal, EstimatesOnly).LogLikelihood >= normal);
    }
}
