using MathNet.Numerics.Distributions;

namespace Goodfit.Tests;

public class MathNetAdapterTests
{
    [Fact]
    public void An_adapted_law_has_the_density_and_cdf_of_its_source()
    {
        IContinuousDistribution[] sources =
        [
            new Normal(1, 2), new LogNormal(1, 0.5), new Exponential(3), new Rayleigh(2), new Gamma(2, 3), new Erlang(2, 3),
            new ChiSquared(5), new Weibull(2, 3), new Laplace(1, 2), new Logistic(1, 2), new Cauchy(1, 2), new StudentT(1, 2, 5),
            new StudentT(1, 2, double.PositiveInfinity), new Pareto(2, 3), new ContinuousUniform(1, 2), new Beta(2, 3),
            new InverseGamma(3, 2), new FisherSnedecor(4, 7), new Triangular(0, 4, 1), new Chi(3),
            new InverseGaussian(1, 2), new Burr(1, 2, 3), new TruncatedPareto(1, 2, 9),
        ];
        foreach (var source in sources)
        {
            var law = Distribution.FromMathNet(source);
            foreach (double p in new[] { 1e-5, 0.2, 0.9, 1 - 1e-5 })
            {
                double x = law.Quantile(p);
                Close.Absolute(p, source.CumulativeDistribution(x), 1e-10, $"CDF of {source}");
                Close.Relative(source.Density(x), law.Density(x), 1e-9, $"density of {source}");
            }
        }
    }

    [Fact]
    public void A_law_without_a_counterpart_keeps_its_far_tails()
    {
        // The reciprocal of an inverse gamma variable of shape 1 is exponential, and a chi variable with 2 df is Rayleigh.
        var heavy = Distribution.FromMathNet(new InverseGamma(1, 2));
        Close.Relative(2e-30, heavy.Survival(1e30), 1e-9);
        Close.Relative(-2e-30, heavy.LogCdf(1e30), 1e-9);
        Close.Relative(-200, heavy.LogCdf(0.01), 1e-9);
        Close.Relative(-200, Distribution.FromMathNet(new Chi(2)).LogSurvival(20), 1e-9);
        Assert.Equal((0.0, 1.0, 0.0), (heavy.Cdf(-1), heavy.Survival(0), heavy.Density(-1)));
        Assert.True(double.IsNaN(heavy.Cdf(double.NaN)));
    }

    [Fact]
    public void An_adapted_law_can_be_tested()
    {
        var family = Family.Of(Distribution.FromMathNet(new Triangular(0, 1, 0.5)));
        var options = new AnalysisOptions { Replicates = 99 };
        Assert.True(GoodnessOfFit.Test(Tested.Ideal("uniform(0,1)", 100), family, options).Rejected);
        Assert.False(GoodnessOfFit.Test(Tested.Ideal("beta(2.5,2.5)", 100), family, options).Rejected);
    }
}
