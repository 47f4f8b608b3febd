namespace Goodfit.Tests.Families;

public class GammaTests
{
    [Fact]
    public void A_tiny_quantile_is_right() =>
        Close.Relative(6.0730483624e-61, Distribution.Parse("gamma(0.1,1)").Quantile(1e-6), 1e-10);

    [Theory]
    [InlineData(1)]
    [InlineData(1e-6)]
    [InlineData(1e150)]
    [InlineData(1e-300)]
    public void The_shape_is_the_same_in_any_unit(double unit)
    {
        double[] data = [0.1, 0.12, 0.24, 0.42, 0.67, 0.78, 120, 2030, 9033, 15000, 15779, 20000, 31000, 40000, 105650];
        double[] estimates = Fits.Of("gamma", data.Select(x => x * unit)).Estimates();
        Close.Relative(0.164203991, estimates[0], 5e-9);
        Close.Relative(96877.1947 * unit, estimates[1], 1e-9);
    }

    [Fact]
    public void The_shape_equations_are_solved_over_the_whole_range()
    {
        for (double shape = 1e-3; shape < 1e30; shape *= 1.7)
        {
            Close.Relative(shape, GammaShape.FromLogMeanGap(GammaFunctions.LogMinusDigamma(shape)), 1e-13);
            Close.Relative(shape, GammaShape.FromMeanLog(MathNet.Numerics.SpecialFunctions.DiGamma(shape)), 1e-12);
        }
        Assert.All([0, -1, double.NaN, double.PositiveInfinity], gap => Assert.Equal(double.NaN, GammaShape.FromLogMeanGap(gap)));
    }

    [Theory]
    [InlineData("gamma")]
    [InlineData("lognormal")]
    public void On_a_large_offset_the_fit_is_the_normal_one(string family)
    {
        double[] data = [.. Distribution.Parse("normal(1e9,1)").FixedSample(80, seed: 1)];
        TestResult normal = Fits.AndersonDarling("normal", data, 1999), skewed = Fits.AndersonDarling(family, data, 1999);
        Close.Relative(normal.Fit.Distribution.Moments().Variance, skewed.Fit.Distribution.Moments().Variance, 1e-6);
        Close.Absolute(normal.Fit.LogLikelihood, skewed.Fit.LogLikelihood, 1e-5);
        Close.Relative(normal.Tests[0].Statistic.Value, skewed.Tests[0].Statistic.Value, 1e-5);
        Close.Absolute(normal.CombinedPValue, skewed.CombinedPValue, 0.05);
        Assert.Equal(0, skewed.FailedReplicates);
    }

    [Fact]
    public void A_vast_shape_has_the_quantiles_and_standard_errors_of_the_normal_limit()
    {
        // One step between doubles is 128 here.
        var law = Distribution.Parse("gamma(1e18,1)");
        Close.Absolute(1e18 - 1.959963984540054e9, law.Quantile(0.025), 256);
        Close.Absolute(1e18 + 1.959963984540054e9, law.UpperQuantile(0.025), 256);

        var fit = Fits.Of("gamma", law.FixedSample(5000, seed: 2));
        Close.Relative(1e18, fit.Parameters[0].Estimate, 4 * 0.02);
        Assert.All(fit.Parameters, parameter => Close.Relative(0.02, parameter.StandardError.Value / parameter.Estimate, 1e-9));
    }

    [Fact]
    public void A_tiny_shape_is_fitted_across_six_hundred_orders_of_magnitude()
    {
        // The root of ln a − ψ(a) = ln(mean) − mean(ln x), from mpmath.
        var fit = Fits.Of("gamma", [1e-300, 1e-250, 1e-200, 1e-100, 1e300]);
        Close.Relative(0.0010540405633569937, fit.Parameters[0].Estimate, 1e-12);
        Assert.True(double.IsFinite(fit.LogLikelihood));
    }
}
