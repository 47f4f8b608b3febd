using CsCheck;
using MathNet.Numerics;
using static Goodfit.VectorMath;
using Lanes = System.Numerics.Vector<double>;

namespace Goodfit.Tests.Numerics;

public class VectorMathTests
{
    private static readonly double[] Uniforms =
        [.. Enumerable.Range(0, 4000).Select(index => new RandomStream(0, index).NextUniform())];

    [Fact]
    public void Exp_and_log_match_the_runtime_to_the_last_digits()
    {
        foreach (double u in Uniforms)
        {
            double exponent = -708 + 1417.7 * u, x = Math.Exp(exponent);
            Close.Relative(x, Exp(new Lanes(exponent))[0], 5e-16);
            Close.Relative(Math.Log(x), Log(new Lanes(x))[0], 5e-16);
            Close.Relative(Math.Log(0.5 + u), Log(new Lanes(0.5 + u))[0], 5e-16);
        }
    }

    [Theory]
    [InlineData(double.NegativeInfinity, 0, double.NaN)]
    [InlineData(-800, 0, double.NaN)]
    [InlineData(0, 1, double.NegativeInfinity)]
    [InlineData(5e-324, 1, -744.4400719213812)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(double.NaN, double.NaN, double.NaN)]
    public void An_extreme_lane_is_right_and_leaves_its_neighbour_alone(double x, double exp, double log)
    {
        var mixed = System.Numerics.Vector.WithElement(new Lanes(1.7), 0, x);
        Assert.Equal((exp, log), (Exp(mixed)[0], Log(mixed)[0]));
        Assert.Equal((Exp(new Lanes(1.7))[0], Log(new Lanes(1.7))[0]), (Exp(mixed)[1], Log(mixed)[1]));
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(-3e-12)]
    [InlineData(2e-6)]
    public void Small_arguments_match_the_taylor_series(double x)
    {
        Close.Relative(x + x * x / 2 + x * x * x / 6, ExpM1(x), 5e-16);
        Close.Relative(x - x * x / 2 + x * x * x / 3, Log1P(new Lanes(x))[0], 5e-16);
        Close.Relative(x * x * (0.5 - x / 3 + x * x / 4), ExcessOverLog(new Lanes(x), Log1P(new Lanes(x)))[0], 1e-15);
    }

    [Fact]
    public void The_normal_tail_and_quantile_match_math_net()
    {
        foreach (double u in Uniforms)
        {
            double z = -37 * u * u, p = Math.Exp(-690 * Math.Pow(u, 4));
            Close.Relative(SpecialFunctions.Erfc(-z / Math.Sqrt(2)) / 2, StandardNormal.Cdf(z), 1e-15 * (4 + z * z));
            Close.Relative(MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, p), StandardNormal.Quantile(p), 2e-15);
        }
    }

    [Fact]
    public void The_normal_tails_of_an_array_match_the_general_ones()
    {
        var (z, tails) = (LaneArray.From([.. Uniforms.Select(u => 11.99 * (u - 0.5))]), new Probabilities(Uniforms.Length));
        StandardNormal.TailsAt(z, 0, 1, tails);
        for (int i = 0; i < z.Count; i++)
        {
            var expected = StandardNormal.TailsAt(new Lanes(z.Values[i]));
            double tolerance = 1e-15 * (4 + z.Values[i] * z.Values[i]);
            Close.Relative(expected.Lower[0], tails.Lower.Values[i], tolerance);
            Close.Relative(expected.LogLower[0], tails.LogLower.Values[i], tolerance);
            Close.Relative(expected.LogUpper[0], tails.LogUpper.Values[i], tolerance);
        }
    }

    [Theory]
    [InlineData(0.05, -20.497844991299868, 401.53235734211506)]
    [InlineData(1, -0.5772156649015329, 1.6449340668482264)]
    [InlineData(50, 3.901989673427892, 0.020201333226697125)]
    public void Digamma_and_trigamma_match_mpmath(double x, double digamma, double trigamma)
    {
        Close.Relative(digamma, GammaFunctions.Digamma(x), 1e-14);
        Close.Relative(trigamma, GammaFunctions.Trigamma(x), 1e-14);
    }

    [Theory]
    [InlineData(1e-200, 460.51701859880916)]
    [InlineData(0.003, 5.807418734725978)]
    [InlineData(0.5, 0.5723649429247001)]
    [InlineData(0.999999, 5.772164873855652e-07)]
    [InlineData(1.000001, -5.772148423874147e-07)]
    [InlineData(1.4616, -0.12148629003589732)]
    [InlineData(1.99999, -4.227811104241674e-06)]
    [InlineData(2.5, 0.2846828704729192)]
    [InlineData(7.25, 7.0521854507385395)]
    [InlineData(11.99, 17.477885575426185)]
    [InlineData(12.0, 17.502307845873887)]
    [InlineData(1234.5, 7550.550901077895)]
    public void Log_gamma_matches_mpmath(double x, double expected) =>
        Close.Absolute(expected, GammaFunctions.LogGamma(x), 1e-15 * Math.Max(Math.Abs(expected), 0.1));

    [Fact]
    public void The_sorter_agrees_with_the_runtime() =>
        Gen.OneOf(Gen.Double[-1e3, 1e3], Gen.Int[0, 3].Select(tie => (double)tie)).Array[1, 700].Sample(
        values =>
        {
            double[] expected = [.. values.Order()];
            new Sorter(values.Length).Sort(values);
            Assert.Equal(expected, values);
        },
        seed: "0000000000a1",
        iter: 500,
        threads: 1);

    [Theory]
    [InlineData(65_536)]
    [InlineData(65_537)]
    [InlineData(300_001)]
    public void The_sorter_merges_long_runs(int count)
    {
        double[] values = Distribution.Parse("cauchy(0,1)").FixedSample(count);
        (values[0], values[1]) = (double.PositiveInfinity, double.NegativeInfinity);
        double[] expected = [.. values.Order()];
        new Sorter(count).Sort(values);
        Assert.Equal(expected, values);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    [InlineData(1001)]
    public void Gathering_the_tails_changes_no_normal_quantile(int count)
    {
        var random = new RandomStream(1, count);
        var values = new LaneArray(count);
        Variates.Uniform(ref random, values);
        double[] expected = [.. values.Values.ToArray().Select(StandardNormal.Quantile)];
        StandardNormal.FromUniform(values);
        Assert.Equal(expected, values.Values);
    }
}
