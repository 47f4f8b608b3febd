using Goodfit.Tests.Families;
using MathNet.Numerics.Distributions;

namespace Goodfit.Tests.Inference;

public class RatioIntervalTests
{
    private static readonly double[] Fibres = Repository.Column("glass-fibres.csv", "strength");

    public static TheoryData<string> Continuous =>
        [.. Family.All.Where(family => family.Kind == DataKind.Continuous).Select(family => family.Name)];

    // n·shape/estimate is χ² with n − 1 degrees of freedom, and the ratio depends on the data through that alone.
    [Fact]
    public void Where_the_ratio_has_a_known_law_the_limits_hold_the_right_share_of_it()
    {
        const int Count = 8;
        var fit = GoodnessOfFit.Fit(Fibres.AsSpan(0, Count), Family.InverseGaussian, new() { Replicates = 19_999 });
        var shape = fit.Parameter("shape");
        double low = shape.Lower.Value / shape.Estimate, high = shape.Upper.Value / shape.Estimate;

        Close.Absolute(0.95, ChiSquared.CDF(Count - 1, Count * high) - ChiSquared.CDF(Count - 1, Count * low), 0.005);
        Close.Relative(low - 1 - Math.Log(low), high - 1 - Math.Log(high), 0.005);
    }

    // From SciPy: the gamma likelihood maximised over the shape, with the scale solved from the held figure.
    [Fact]
    public void With_the_chi_squared_cutoff_the_limits_are_those_of_the_profile_likelihood()
    {
        var data = DataSample.FromValues(Fibres);
        var fit = Fits.Of("gamma", Fibres);
        var plan = new IntervalPlan(IntervalMethod.ChiSquaredRatio, Replicates: 0, Alpha: 0.05, Seed: 0);
        var finder = IntervalFinder.For(fit, data, plan, new ReplicateLoop())!;
        var quantile = finder.Of(new QuantileQuestion(DerivedKind.Quantile, 0.01, 0.01, 0.99))!.Value;
        var index = finder.Of(new CapabilityQuestion(DerivedKind.Pp, 0.5, 2.5))!.Value;

        Close.Absolute(0.67499, quantile.Lower, 2e-4);
        Close.Absolute(0.89841, quantile.Upper, 2e-4);
        Close.Absolute(0.75587, index.Lower, 1e-3);
        Close.Absolute(1.09416, index.Upper, 1e-3);
    }

    [Theory]
    [MemberData(nameof(Continuous))]
    public void Every_interval_holds_its_estimate(string name)
    {
        double[] data = Distribution.Parse("beta(3,5)").FixedSample(25, seed: 1);
        var options = new AnalysisOptions { Replicates = 9, Alpha = 0.2, Quantiles = [0.9], Threads = 1 };
        var fit = GoodnessOfFit.Fit(data, Family.Parse(name), options);

        Assert.All(fit.Parameters, each => Assert.InRange(each.Estimate, each.Lower!.Value, each.Upper!.Value));
        Assert.InRange(fit.Derived[0].Estimate, fit.Derived[0].Lower!.Value + 1e-3, fit.Derived[0].Upper!.Value - 1e-3);
        Assert.DoesNotContain(fit.Notes, note => note.Contains("failed"));
    }

    [Theory]
    [InlineData("threshold-weibull", "shape scale", "threshold")]
    [InlineData("threshold-lognormal", "meanlog", "sdlog threshold")]
    [InlineData("burr", "tail scale", "")]
    [InlineData("gev", "", "")]
    public void Parameters_that_run_off_towards_a_limit_law_are_open(string family, string above, string below)
    {
        var fit = GoodnessOfFit.Fit(Fibres, Family.Parse(family), new() { Replicates = 99 });

        Assert.Equal(above, string.Join(' ', fit.Parameters.Where(each => each.IsUpperOpen).Select(each => each.Name)));
        Assert.Equal(below, string.Join(' ', fit.Parameters.Where(each => each.IsLowerOpen).Select(each => each.Name)));
    }

    [Fact]
    public void A_slant_that_diverges_has_one_limit()
    {
        double[] data = Family.Exponential.With(1).FixedSample(40);
        var slant = GoodnessOfFit.Fit(data, Family.SkewNormal, new() { Replicates = 99 }).Parameter("slant");

        Assert.Equal((true, true, double.PositiveInfinity), (slant.IsOnBound, slant.IsUpperOpen, slant.Upper));
        Assert.InRange(slant.Lower!.Value, 1, 1000);
    }

    // These samples of slant 2 have an infinite estimate. Far out on either side the cutoff is nearly 0, and near 2 it is above
    // 6.
    [Theory]
    [InlineData(64)]
    [InlineData(147)]
    [InlineData(193)]
    public void An_accepted_stretch_beyond_a_rejected_one_is_within_the_limits(int seed)
    {
        double[] data = Family.SkewNormal.With(0, 1, 2).FixedSample(30, seed);
        var fit = Fits.Of("skew-normal", data);
        var sample = DataSample.FromValues(data);
        var plan = IntervalPlan.For(fit, sample, new() { Replicates = 399 })!;
        var finder = new RatioIntervals(fit, sample, plan, new ReplicateLoop());

        Assert.True(finder.Accepts(parameter: 2, value: 2));
        Assert.True(finder.Of(2)!.Value.Contains(2));
    }

    // The level of T years grows as T to the power of the shape.
    [Fact]
    public void A_level_far_beyond_a_heavy_tailed_sample_is_as_uncertain_as_the_shape_makes_it()
    {
        double[] data = Distribution.Parse("gev(0,1,2)").FixedSample(60);
        var fit = GoodnessOfFit.Fit(data, Family.GeneralizedExtremeValue, new() { Replicates = 199, ReturnPeriods = [1000] });
        var (shape, level) = (fit.Parameter("shape"), fit.Derived[0]);
        double expected = (shape.Upper!.Value - shape.Estimate) * Math.Log(1000);

        Close.Relative(expected, Math.Log(level.Upper!.Value / level.Estimate), 0.25);
    }

    [Fact]
    public void The_components_of_a_mixture_keep_their_order()
    {
        double[] data = Distribution.Parse("normal-mixture(0.5,0,1,8,1)").FixedSample(60);
        var fit = GoodnessOfFit.Fit(data, Family.NormalMixture, new() { Replicates = 39 });

        Assert.InRange(fit.Parameter("mean1").Upper!.Value, -1, 1.5);
        Assert.InRange(fit.Parameter("mean2").Lower!.Value, 6.5, 9);
    }

    [Fact]
    public void The_limits_depend_on_neither_the_threads_nor_the_units()
    {
        var options = new AnalysisOptions { Replicates = 199, Quantiles = [0.99], Threads = 1 };
        var fit = GoodnessOfFit.Fit(Fibres, Family.GeneralizedExtremeValue, options);
        var moved = GoodnessOfFit.Fit(Fibres.Select(x => 1e6 + 1000 * x), Family.GeneralizedExtremeValue, options);

        Assert.Equal(fit, GoodnessOfFit.Fit(Fibres, Family.GeneralizedExtremeValue, options with { Threads = 3 }));
        Close.Relative(1000 * fit.Derived[0].Upper!.Value, moved.Derived[0].Upper!.Value - 1e6, 1e-3);
        Close.Relative(1000 * fit.Parameter("scale").Lower!.Value, moved.Parameter("scale").Lower!.Value, 1e-3);
    }

    [Fact]
    public void Only_a_large_and_regular_fit_does_without_simulation()
    {
        double[] data = Family.Gamma.With(3, 1).FixedSample(3000);
        var shape = GoodnessOfFit.Fit(data, Family.Gamma) is { Replicates: 0, Confidence: 0.95 } fit ? fit.Parameters[0] : null;
        Close.Relative(2 * 1.96 * shape!.StandardError!.Value, shape.Upper!.Value - shape.Lower!.Value, 0.01);

        Assert.Equal(39, GoodnessOfFit.Fit(data, Family.Gamma, new() { Replicates = 39 }).Replicates);
        var irregular = IntervalPlan.For(Fits.Of("generalized-pareto", data), DataSample.FromValues(data), new())!;
        Assert.Equal((IntervalMethod.SimulatedRatio, 1000), (irregular.Method, irregular.StandInCount));
    }

    // From SciPy, started beside the peak. The grid of end points alone finds a peak at shape 0.9.
    [Fact]
    public void A_threshold_far_below_the_data_is_found_when_the_scale_is_fixed()
    {
        var fit = Fits.Of("threshold-weibull(scale=4)", Fibres);
        Close.Relative(14.69646, fit.Parameter("shape").Estimate, 1e-4);
        Close.Absolute(-14.312273, fit.LogLikelihood, 1e-5);
    }

    [Fact]
    public void The_end_points_of_rounded_data_are_covered()
    {
        const int Samples = 200;
        var fits = Enumerable.Range(0, Samples).Select(seed => GoodnessOfFit.Fit(
            Distribution.Parse("uniform(0,1)").FixedSample(30, seed).Select(x => Math.Round(x, 2)),
            Family.Uniform,
            new() { Resolution = 0.01, Replicates = 39, Seed = seed, Threads = 1 })).ToList();
        foreach (int end in (int[])[0, 1])
            Assert.InRange(fits.Count(fit => fit.Parameters[end].Lower <= end && end <= fit.Parameters[end].Upper), 180, 199);
    }
}
