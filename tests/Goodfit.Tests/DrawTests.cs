using MathNet.Numerics.Statistics;

namespace Goodfit.Tests;

public class DrawTests
{
    private const int Count = 10_000;

    [Fact]
    public void Draws_without_a_seed_are_fresh()
    {
        var law = Distribution.Parse("gamma(2,1)");
        var plane = MultivariateDistribution.Parse("multivariate-normal([0,0],[[1,0],[0,1]])");
        Assert.Empty(law.Sample(5).Intersect(law.Sample(5)));
        Assert.Empty(plane.Sample(5).Cast<double>().Intersect(plane.Sample(5).Cast<double>()));
    }

    [Fact]
    public void A_seed_repeats_a_law_however_it_is_made_and_a_larger_count_extends_it()
    {
        double[] longer = Distribution.Parse("gamma(scale=1,shape=2.0)").Sample(2000, seed: 3);
        Assert.Equal(Family.Gamma.With(2, 1).Sample(5, seed: 3), longer[..5]);
        Assert.Equal(new Own(2).Sample(5, seed: 3), new Own(2).Sample(5, seed: 3));
    }

    [Fact]
    public void With_one_seed_different_laws_are_independent()
    {
        string[] notations =
        [
            "lognormal(0,1)", "weibull(2,1)", "weibull(2,3)", "normal(0,1)", "normal(1,1)", "shift(weibull(2,1),1)",
            "poisson(40)", "poisson(41)", "0.5*poisson(3)+0.5*poisson(50)", "0.5*poisson(3)+0.5*poisson(60)",
        ];
        Distribution[] laws =
        [
            .. notations.Select(Distribution.Parse),
            .. new[] { new Own(1), new Own(2) }.SelectMany(own =>
                new[] { own, own.Shift(1), Distribution.Mixture((0.5, own), (0.5, new Own(3))) }),
            .. new[] { 1, 2 }.Select(top => Distribution.FromMathNet(new MathNet.Numerics.Distributions.Triangular(0, top, 0.5))),
        ];
        var correlations = Correlation.SpearmanMatrix(laws.Select(law => law.Sample(Count, seed: 1)));
        Assert.All(correlations.StrictlyUpperTriangle().Enumerate(), each => Close.Absolute(0, each, 4.5 / Math.Sqrt(Count)));
    }

    // An exponential law that does not write its parameter.
    private sealed class Own(double rate) : Distribution
    {
        public override double Minimum => 0;

        public override double LogDensity(double x) => Math.Log(rate) + LogSurvival(x);

        public override double LogCdf(double x) => Math.Log(1 - Math.Exp(LogSurvival(x)));

        public override double LogSurvival(double x) => -rate * Math.Max(x, 0);

        protected override double QuantileAt(double lower, double upper) => -Math.Log(upper) / rate;
    }
}
