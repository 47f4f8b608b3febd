using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace Goodfit.Tests.Families;

/// <summary>The rule for an end point that moves with the parameters.</summary>
public class MovingEndTests
{
    [Fact]
    public void Annual_maxima_get_their_heavy_tail()
    {
        var fit = Fits.Of("gev", Fits.ReferenceSample("maxima.csv"));
        foreach (var (expected, estimate) in new[] { 9.9983, 0.99006, 0.30188 }.PairedWith(fit.Estimates()))
            Close.Relative(expected, estimate, 5e-5);
        Close.Absolute(284.593, fit.Aic, 5e-4);
        Close.Absolute(33.106, fit.Distribution.Quantile(0.999), 1e-3);
        Assert.All(fit.Parameters, parameter => Assert.NotNull(parameter.StandardError));
    }

    [Fact]
    public void A_peak_at_a_shape_below_2_has_no_penalty_and_no_standard_errors()
    {
        var fit = Fits.Of("threshold-weibull", Fits.ReferenceSample("weibull3.csv"));
        foreach (var (expected, estimate) in new[] { 1.356, 96.85, 502.0 }.PairedWith(fit.Estimates()))
            Close.Relative(expected, estimate, 5e-4);
        Assert.Equal(0, fit.Penalty);
        Assert.All(fit.Parameters, parameter => Assert.Null(parameter.StandardError));
    }

    [Fact]
    public void Without_a_peak_the_threshold_stays_off_the_minimum_and_gains_nothing_by_it()
    {
        double[] minutes = [.. Repository.Column("insulating-fluid.csv", "minutes").Order()];
        var fit = Fits.Of("threshold-weibull", minutes);
        double distance = minutes[0] - fit.Parameter("threshold").Estimate;

        Close.Relative(Math.Log(distance / (distance + minutes[1] - minutes[0])), fit.Penalty, 1e-9);
        Close.Absolute(6 - 2 * (fit.LogLikelihood + fit.Penalty), fit.Aic, 1e-9);
        Assert.True(fit.Aic > Fits.Of("weibull", minutes).Aic);
        Assert.Contains(fit.Notes, note => note.Contains("penalty", StringComparison.Ordinal));
        Assert.All(fit.Parameters, parameter => Assert.Null(parameter.StandardError));
    }

    [Theory]
    [InlineData("threshold-weibull(shape=0.5)")]
    [InlineData("threshold-weibull(scale=1)")]
    [InlineData("pearson-iii(skewness=4)")]
    [InlineData("pearson-iii(mean=2)")]
    public void The_rule_holds_with_a_parameter_fixed(string family)
    {
        double[] data = Distribution.Parse("weibull(0.5,1)").FixedSample(60, seed: 1);
        var fit = Fits.Of(family, data);
        Assert.True(fit.Penalty < 0);
        Assert.True(fit.Distribution.Minimum < data.Min());
    }

    [Theory]
    [InlineData("threshold-weibull")]
    [InlineData("pearson-iii")]
    public void Every_tie_at_the_extreme_is_penalised(string family)
    {
        double[] data = [1, 1, 1, 1, 2, 2, 3, 5, 9, 17, 40];
        var fit = Fits.Of(family, data);
        double distance = 1 - fit.Distribution.Minimum;
        Close.Relative(4 * Math.Log(distance / (distance + 1)), fit.Penalty, 1e-9);
    }

    [Fact]
    public void Replicates_of_a_small_shape_do_not_tie_by_rounding()
    {
        var fit = Fits.Of("threshold-weibull", Distribution.Parse("threshold-weibull(0.1,1,0)").FixedSample(200, seed: 2));
        var (values, scratch) = (new LaneArray(200), new Scratch(200));
        for (int index = 0; index < 50; index++)
        {
            var random = new RandomStream(3, index);
            fit.Family.Kernel.DrawSorted(fit.State.Parameters, ref random, values, scratch);
            Assert.Equal(1, OrderStatistics.MostTies(values.Values));
        }
    }

    [Theory]
    [InlineData("threshold-weibull", "gamma(0.1,1)")]
    [InlineData("threshold-lognormal", "lognormal(0,6)")]
    [InlineData("pearson-iii", "gamma(0.1,1)")]
    [InlineData("log-pearson-iii", "beta(5,0.2)")]
    [InlineData("gev", "beta(5,0.2)")]
    [InlineData("gev", "pareto(0.3,1)")]
    [InlineData("generalized-pareto", "beta(0.2,0.2)")]
    public void Values_that_crowd_an_end_still_give_finite_statistics(string family, string law)
    {
        var result = Fits.AndersonDarling(family, Distribution.Parse(law).FixedSample(100, seed: 4), replicates: 99);
        Assert.True(double.IsFinite(result.Test("ad").Statistic.Value) && double.IsFinite(result.Fit.Aic));
        Assert.Equal(0, result.Simulation.Failed);
    }

    [Theory]
    [InlineData("threshold-weibull", "smallest-extreme-value")]
    [InlineData("threshold-lognormal", "normal")]
    public void A_threshold_that_runs_away_names_the_limit_that_it_nears(string family, string limit)
    {
        double[] data = [.. Distribution.Parse("exponential(1)").FixedSample(80, seed: 5).Select(x => -x)];
        var fit = Fits.Of(family, data);
        Assert.True(fit.Parameter("threshold").IsOnBound);
        Assert.Contains(fit.Notes, note => note.Contains($" {limit} fits", StringComparison.Ordinal));
        Close.Absolute(Fits.Of(limit, data).LogLikelihood, fit.LogLikelihood, 0.05);
    }

    [Theory]
    [InlineData("gev(shape=0)", "gumbel")]
    [InlineData("gev(shape=1e-9)", "gumbel")]
    [InlineData("pearson-iii(skewness=0)", "normal")]
    [InlineData("generalized-pareto(shape=0)", "threshold-exponential")]
    [InlineData("generalized-pareto(threshold=0,shape=0)", "exponential")]
    [InlineData("threshold-weibull(threshold=0)", "weibull")]
    [InlineData("log-pearson-iii(skewness=0)", "lognormal")]
    [InlineData("generalized-gamma(shape=0)", "lognormal")]
    [InlineData("generalized-gamma(shape=1)", "weibull")]
    [InlineData("burr(tail=1)", "log-logistic")]
    public void A_fixed_shape_gives_the_family_that_it_holds(string family, string same)
    {
        double[] rainfall = Repository.Column("rainfall.csv", "rainfall");
        Close.Absolute(Fits.Of(same, rainfall).LogLikelihood, Fits.Of(family, rainfall).LogLikelihood, 1e-6);
    }

    // The information of the three-parameter Weibull has a closed form, whose threshold term diverges as the shape falls to 2.
    [Theory]
    [InlineData(2.4)]
    [InlineData(3)]
    [InlineData(12)]
    public void Standard_errors_of_the_threshold_weibull_match_their_closed_form(double shape)
    {
        double cross = Constants.EulerMascheroni - 1;
        double gamma = SpecialFunctions.Gamma(2 - 1 / shape);
        double shapeThreshold = SpecialFunctions.Gamma(1 - 1 / shape) - gamma * (1 + SpecialFunctions.DiGamma(2 - 1 / shape));
        var information = CreateMatrix.DenseOfArray(new[,]
        {
            { (Math.PI * Math.PI / 6 + cross * cross) / (shape * shape), cross, shapeThreshold },
            { cross, shape * shape, shape * shape * gamma },
            { shapeThreshold, shape * shape * gamma, Math.Pow(shape - 1, 2) * SpecialFunctions.Gamma(1 - 2 / shape) },
        });

        var family = Family.ThresholdWeibull;
        double[] errors = ((Fitter)family.Definition).StandardErrors([shape, 1, 7], family.Free, 1);
        foreach (var (variance, error) in information.Inverse().Diagonal().PairedWith(errors))
            Close.Relative(Math.Sqrt(variance), error, 1e-3);
    }

    // The variances are 2 scale² (1 + shape) and (1 + shape)², over n.
    [Theory]
    [InlineData(-0.4)]
    [InlineData(0)]
    [InlineData(0.8)]
    public void Standard_errors_of_the_generalized_pareto_match_their_closed_form(double shape)
    {
        var family = Family.GeneralizedPareto.Fix("threshold", 0);
        double[] errors = ((Fitter)family.Definition).StandardErrors([0, 3, shape], family.Free, 1);
        Close.Relative(3 * Math.Sqrt(2 * (1 + shape)), errors[1], 1e-3);
        Close.Relative(1 + shape, errors[2], 1e-3);
    }
}
