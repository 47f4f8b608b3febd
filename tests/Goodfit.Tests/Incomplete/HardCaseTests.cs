using Goodfit.Tests.Likelihood;
using static Goodfit.Observation;

namespace Goodfit.Tests.Incomplete;

public class HardCaseTests
{
    private static readonly AnalysisOptions Quick = new() { Replicates = 199 };
    private static readonly AnalysisOptions EstimatesOnly = new() { Replicates = 0 };
    private static readonly double[] Lives = Family.Weibull.With(1.5, 100).FixedSample(60, seed: 3);

    public static TheoryData<string> Schemes => [.. Recordings.Schemes];

    [Fact]
    public void Exact_rows_give_the_result_of_their_values_repeated()
    {
        var counted = new IncompleteSample([.. Lives.Select((x, i) => Exact(x, i % 3)), Between(1, 2, count: 0)]);
        double[] repeated = [.. Lives.SelectMany((x, i) => Enumerable.Repeat(x, i % 3))];
        Assert.Equal(GoodnessOfFit.Test(repeated, Family.Normal, Quick), GoodnessOfFit.Test(counted, Family.Normal, Quick));

        double[] withGap = [.. Lives, double.NaN];
        var uncensored = IncompleteSample.FromStatus(withGap, new bool[61]);
        Assert.Equal(GoodnessOfFit.Fit(withGap, Family.Gamma, Quick), GoodnessOfFit.Fit(uncensored, Family.Gamma, Quick));
    }

    [Fact]
    public void A_window_that_keeps_nothing_out_gives_the_textbook_statistics()
    {
        var tests = Statistic.All.Where(test => test.Suits(Family.Normal));
        var options = Quick with { Tests = [.. tests], PValues = PValuePolicy.Simulate };
        var plain = GoodnessOfFit.Test(Lives, Family.Normal, options);
        var windowed = new IncompleteSample(Lives.Select(x => Exact(x))).Truncate(-1e5);
        var truncated = GoodnessOfFit.Test(windowed, Family.Normal, options);
        foreach (var (expected, actual) in plain.Tests.PairedWith(truncated.Tests))
            Close.Relative(expected.Statistic.Value, actual.Statistic.Value, 1e-5, expected.Id);
    }

    [Theory, MemberData(nameof(Schemes))]
    public void A_result_depends_on_neither_units_nor_threads_nor_the_order_of_rows(string scheme)
    {
        var recording = Recordings.Draw(Family.Gumbel.With(5, 1), scheme, 80, seed: 1);
        var rows = recording.Rows.Select(row => (1e6 + 1024 * row.Lower, 1e6 + 1024 * row.Upper, row.Weight)).Reverse();
        var moved = new Recording([.. rows], 1e6 + 1024 * recording.WindowLower);
        var first = GoodnessOfFit.Test(Samples.Of(recording), Family.Gumbel, Quick with { Threads = 1 });
        var second = GoodnessOfFit.Test(Samples.Of(moved), Family.Gumbel, Quick);
        Assert.Equal(first, GoodnessOfFit.Test(Samples.Of(recording), Family.Gumbel, Quick with { Threads = 3 }));
        foreach (var (expected, actual) in first.Tests.PairedWith(second.Tests))
        {
            Close.Relative(expected.Statistic.Value, actual.Statistic.Value, 1e-6);
            Assert.Equal(expected.PValue, actual.PValue);
        }
    }

    [Theory, MemberData(nameof(Schemes))]
    public void A_replicate_allocates_nothing(string scheme)
    {
        var sample = Samples.Of(Recordings.Draw(Family.Gamma.With(3, 1), scheme, 80, seed: 1));
        foreach (var family in new[] { Family.Weibull, Family.Gamma })
        {
            var result = GoodnessOfFit.Test(sample, family, new() { Replicates = 1 });
            var sampler = new NullSampler(result.Calibration);
            var statistics = new double[3];
            Assert.Equal(0, Allocation.Of(() =>
            {
                for (int index = 0; index < 20; index++)
                {
                    var random = new RandomStream(0, index);
                    sampler.Draw(result.Fit.Source, ref random, statistics);
                }
            }));
            Assert.All(statistics, value => Assert.True(value > 0));
        }
    }

    [Fact]
    public void Rows_from_which_no_estimate_exists_get_one_message()
    {
        Refused("censored on the same side", Above(1), Above(2), Above(3, 5));
        Refused("censored on the same side", Below(1), Below(2), Below(3, 5));
        Refused("One point lies in", Between(1, 3, 4), Between(3, 5, 4), Above(2));
        Refused("does not rise", Below(1, 8), Above(1, 2), Below(2, 5), Above(2, 5), Below(3, 2), Above(3, 8));
        Refused("the data hold <0", Below(0), Exact(1), Exact(2), Exact(3), Exact(4));

        static void Refused(string phrase, params Observation[] rows)
        {
            var test = () => GoodnessOfFit.Test(new IncompleteSample(rows), Family.Weibull);
            Assert.Contains(phrase, Assert.Throws<InvalidInputException>(test).Message);
        }
    }

    [Fact]
    public void Rows_that_make_no_sense_are_refused()
    {
        Action[] calls =
        [
            () => Between(2, 1),
            () => Exact(1, count: -1),
            () => Exact(double.PositiveInfinity),
            () => new IncompleteSample([Exact(0.5)]).Truncate(lower: 1),
            () => new IncompleteSample([Below(1)]).Truncate(lower: 1),
            () => new IncompleteSample([Exact(2)]).Truncate(3, 1),
            () => IncompleteSample.FromBins([0, 2, 1], [1, 1]),
            () => IncompleteSample.FromBins([0, 1], [1, 1]),
            () => IncompleteSample.FromStatus([1, 2], [true]),
            () => _ = new IncompleteSample([Exact(1, int.MaxValue), Exact(2, int.MaxValue)]),
        ];
        Assert.All(calls, call => Assert.Throws<InvalidInputException>(call));
    }

    [Fact]
    public void Two_failures_are_fitted_but_not_tested_and_three_are_tested_with_a_warning()
    {
        var two = GoodnessOfFit.Test(new IncompleteSample([Exact(3), Exact(7), Above(10, 20)]), Family.Weibull);
        Assert.True(two.Fit.Parameter("shape").Estimate > 0);
        Assert.All(two.Tests, outcome => Assert.NotNull(outcome.Skipped));
        Assert.True(double.IsNaN(two.CombinedPValue) && !two.Rejected);
        Assert.StartsWith("These data cannot test the weibull family.", two.Verdict);

        // A replicate needs three failures of 23 too, which it lacks with a binomial chance of 0.41.
        var three = GoodnessOfFit.Test(new IncompleteSample([Exact(3), Exact(7), Exact(8), Above(10, 20)]), Family.Weibull);
        Assert.Equal((9999, 0), (three.Replicates, three.FailedReplicates));
        Close.Absolute(0.41, three.RedrawnReplicates / (three.RedrawnReplicates + 9999.0), 0.02);
        Assert.Contains("With only 3 values seen", three.Verdict);
        Assert.Contains(three.Notes, note => note.Contains("% lies beyond 8"));
    }

    [Theory, InlineData("weibull"), InlineData("lognormal")]
    public void A_truncated_fit_without_a_maximum_says_so_and_keeps_its_replicates(string family)
    {
        var result = GoodnessOfFit.Test(Samples.Example("danish-1990"), Family.Parse(family), Quick);
        Assert.InRange(result.Fit.LogLikelihood, -312.2, -311.970890367);
        Assert.Contains(result.Fit.Parameters, parameter => parameter.IsOnBound);
        Assert.Contains(result.Notes, note => note.StartsWith("The likelihood has no maximum", StringComparison.Ordinal));
        Assert.Equal((199, false), (result.Replicates, result.Rejected));
    }

    [Theory, InlineData(1), InlineData(2), InlineData(3)]
    public void A_large_truncated_sample_fits_the_skew_normal_no_worse_than_the_normal_within_it(int seed)
    {
        var kept = Family.Lognormal.With(0, 1).FixedSample(10_000, seed).Where(x => x > 1);
        var sample = new IncompleteSample(kept.Select(x => Exact(x))).Truncate(1);
        double normal = GoodnessOfFit.Fit(sample, Family.Normal, EstimatesOnly).LogLikelihood;
        double skewed = GoodnessOfFit.Fit(sample, Family.SkewNormal, EstimatesOnly).LogLikelihood;

        // Neither likelihood has a maximum, so each search stops a little short.
        Assert.True(skewed > normal - 1, $"{skewed} is below {normal}.");
    }

    [Fact]
    public void A_large_censored_sample_fits_a_skewed_family_no_worse_than_the_symmetric_one_within_it()
    {
        var law = Family.Lognormal.With(0, 1);
        double end = law.Quantile(0.2);
        var sample = new IncompleteSample(law.FixedSample(6000, seed: 6001).Select(x => x > end ? Above(end) : Exact(x)));
        double symmetric = GoodnessOfFit.Fit(sample, Family.ExponentialPower, EstimatesOnly).LogLikelihood;
        double skewed = GoodnessOfFit.Fit(sample, Family.SkewExponentialPower, EstimatesOnly).LogLikelihood;
        Assert.True(skewed >= symmetric, $"{skewed} is below {symmetric}.");
    }

    // The estimates are mpmath's, with the location tried at each value.
    [Fact]
    public void A_corner_at_the_peak_of_a_truncated_likelihood_is_not_taken_for_a_ridge()
    {
        var heights = new IncompleteSample(Repository.Column("ais.csv", "Ht").Select(x => Exact(x))).Truncate(148, 210);
        var fit = GoodnessOfFit.Fit(heights, Family.Laplace, EstimatesOnly);
        Close.Absolute(-746.5996943, fit.LogLikelihood, 1e-5);
        Close.Absolute(8.3307043, fit.Parameters[1].Estimate, 1e-3);
        Assert.All(fit.Parameters, parameter => Assert.True(parameter is { IsOnBound: false, StandardError: > 0 }));
        Assert.DoesNotContain(fit.Notes, note => note.StartsWith("The likelihood", StringComparison.Ordinal));
    }

    // Birnbaum-Saunders nears Φ(−c/√t) as its scale grows with the square of its shape, and the inverse Gaussian a law with
    // density t^(−3/2) e^(−ct) as its shape shrinks with the square of its mean. Above its location, a Laplace law is exponential.
    [Theory]
    [InlineData("fans", "birnbaum-saunders", "shape and scale")]
    [InlineData("danish-1990", "inverse-gaussian", "mean and shape")]
    [InlineData("danish-1990", "laplace", "location")]
    public void A_fit_on_a_level_ridge_names_the_parameters_that_it_leaves_open(string data, string family, string names)
    {
        var fit = GoodnessOfFit.Fit(Samples.Example(data), Family.Parse(family), EstimatesOnly);
        Assert.Contains(fit.Notes, note => note.Contains($"level along a ridge: far different values of {names} fit"));
        Assert.Null(fit.Parameters[0].StandardError);
    }

    [Fact]
    public void An_end_point_without_a_standard_error_is_not_taken_for_a_ridge()
    {
        var fit = GoodnessOfFit.Fit(Samples.Example("fans"), Family.Uniform, EstimatesOnly);
        Assert.Null(fit.Parameters[0].StandardError);
        Assert.DoesNotContain(fit.Notes, note => note.Contains("ridge"));
    }

    [Fact]
    public void A_value_on_a_bound_of_truncation_skips_the_tests_that_it_would_make_infinite()
    {
        var sample = new IncompleteSample(Lives.Where(x => x > 20).Append(20).Select(x => Exact(x))).Truncate(20);
        var result = GoodnessOfFit.Test(sample, Family.Weibull, Quick);
        Assert.Contains("cannot take the value 20", result.Test("ad").Skipped);
        Assert.NotNull(result.Test("watson").PValue);
    }

    [Fact]
    public void A_row_far_out_in_a_tail_keeps_its_logarithm()
    {
        // The last unit stands in the middle of its row's probability, at 1 − u = exp(−2000)/2.
        var sample = new IncompleteSample([Exact(0.5), Between(1, 2), Above(2000)]);
        double seen = 0;
        var probe = Statistic.Define("probe", Tail.Upper, fitted => seen = seen == 0 ? fitted.LogSurvival[2] : seen);
        GoodnessOfFit.Test(sample, Family.Parse("exponential(1)"), new() { Tests = [probe], Replicates = 1 });
        Close.Relative(-2000 - Math.Log(2), seen, 1e-12);
    }

    [Fact]
    public void A_rejection_states_the_assumption_and_points_at_values_below_the_only_limit()
    {
        double[] values = Family.Lognormal.With(0, 1).FixedSample(300, seed: 1);
        var sample = new IncompleteSample(values.Select(x => x < 0.5 ? Below(1.5) : Exact(x)));
        var result = GoodnessOfFit.Test(sample, Family.Lognormal, Quick);
        Assert.Contains("censoring that depends on the value", result.Verdict);
        Assert.Contains(result.Notes, note => note.Contains("below the only limit, 1.5"));
    }

    [Fact]
    public void Zeros_can_be_a_share_of_their_own_and_the_refusal_offers_that_first()
    {
        double[] rain = Samples.Column("dry-days");
        var refusal = Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Fit(rain, Family.Gamma));
        Assert.Equal("zeros", refusal.Remedies[0].Option);
        var fit = GoodnessOfFit.Test(rain, Family.Gamma, Quick with { SeparateZeros = true, DetectResolution = false }).Fit;
        Assert.Equal((300, 142), (fit.Count, fit.Zeros));
        Close.Relative(0.98723, fit.Parameter("shape").Estimate, 1e-5);
        Close.Relative(7.1874, fit.Parameter("scale").Estimate, 1e-5);

        // With rounding, the amounts below half a step are among the zeros.
        var rounded = GoodnessOfFit.Test(rain, Family.Gamma, Quick with { SeparateZeros = true });
        Close.Absolute(0.05, rounded.Fit.Model.Scheme.Window.Lower, 1e-12);
        Assert.False(rounded.Rejected);
    }
}
