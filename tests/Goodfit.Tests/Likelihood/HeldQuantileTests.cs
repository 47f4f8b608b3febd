namespace Goodfit.Tests.Likelihood;

public class HeldQuantileTests
{
    // Each is a family with two free parameters, and the one along which the test walks while it solves for the other.
    [Theory]
    [InlineData("weibull(1.5,2)", 0), InlineData("gumbel(3,2)", 1), InlineData("lognormal(1,0.5)", 1)]
    [InlineData("gamma(2,3)", 0), InlineData("laplace(0,1)", 1)]
    [InlineData("cauchy(0,1)", 1), InlineData("beta(2,5)", 1), InlineData("pareto(2,1)", 0), InlineData("uniform(1,3)", 1)]
    public void No_law_with_the_same_quantile_is_more_likely(string notation, int walked)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        var family = Family.Parse(law.Kernel.Name);
        foreach (string scheme in new[] { "right-censored", "bins" })
        {
            var recording = Recordings.Draw(law, scheme, 60, seed: 1);
            var held = new HeldQuantile(law.Quantile(0.35), 0.3, 0.7);
            var fit = GeneralFit.Of(recording, family, held: held);
            Assert.True(fit.Outcome.Succeeded);
            Close.Absolute(0.3, law.Kernel.With(fit.Estimates).Cdf(held.Value), 1e-9);
            Close.Absolute(fit.Maximum, GeneralFit.Of(recording, family, usesFastPath: false, held: held).Maximum, 1e-6);
            foreach (double factor in new[] { 0.8, 0.98, 0.999, 1.001, 1.02, 1.2 })
            {
                var other = WithQuantile(law.Kernel, fit.Estimates, walked, factor, held);
                Assert.True(recording.LogLikelihood(other) < fit.Maximum + 1e-6, $"{scheme}: {other}");
            }
        }
    }

    [Theory]
    [InlineData("exponential"), InlineData("normal(mean=0)"), InlineData("weibull(scale=30000)"), InlineData("gamma(scale=9000)")]
    public void With_one_free_parameter_the_condition_alone_sets_the_law(string notation)
    {
        var (family, fans) = (Family.Parse(notation), Recordings.Example("fans"));
        var fit = GeneralFit.Of(fans, family, held: new HeldQuantile(40000, 0.8, 0.2));
        var law = family.Kernel.With(fit.Estimates);
        Close.Absolute(0.2, law.Survival(40000), 1e-10);
        Close.Absolute(fans.LogLikelihood(law), fit.Maximum, 1e-8);
    }

    [Fact]
    public void A_condition_that_no_law_meets_fails()
    {
        var fans = Recordings.Example("fans");
        Assert.False(GeneralFit.Of(fans, Family.Weibull, held: new HeldQuantile(-1, 0.5, 0.5)).Outcome.Succeeded);
        Assert.False(GeneralFit.Of(fans, Family.Parse("normal(mean=0)"), held: new HeldQuantile(1, 0.1, 0.9)).Outcome.Succeeded);
    }

    // Moves one parameter by a factor, and finds the other by bisection.
    private static Distribution WithQuantile(
        DistributionKernel kernel, double[] near, int walked, double factor, HeldQuantile held)
    {
        double[] values = [.. near];
        values[walked] *= factor;
        double middle = near[1 - walked], reach = kernel.Parameters[1 - walked].Range.Lower == 0 ? 0.9 * middle : 0.6;
        values[1 - walked] = MathNet.Numerics.RootFinding.Bisection.FindRoot(Miss, middle - reach, middle + reach, 1e-13);
        return kernel.With(values);

        double Miss(double value)
        {
            values[1 - walked] = value;
            return kernel.With(values).Cdf(held.Value) - held.Lower;
        }
    }
}
