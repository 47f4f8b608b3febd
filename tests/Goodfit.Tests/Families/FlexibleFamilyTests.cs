using MathNet.Numerics.Statistics;

namespace Goodfit.Tests.Families;

public class FlexibleFamilyTests
{
    // Large enough for the search to run on a condensed sample, with a run of it across the gap.
    [Theory]
    [InlineData(40)]
    [InlineData(1e6)]
    public void Two_distant_clusters_get_their_own_means_and_sds(double distance)
    {
        double[] first = Distribution.Parse("normal(0,1)").FixedSample(1234, seed: 1);
        double[] second = Family.Normal.With(distance, 2).FixedSample(3766, seed: 2);
        double[] expected =
        [
            1234 / 5000.0, first.Mean(), first.PopulationStandardDeviation(), second.Mean(), second.PopulationStandardDeviation(),
        ];
        foreach (var (value, estimate) in expected.PairedWith(Fits.Of("normal-mixture", [.. second, .. first]).Estimates()))
            Close.Absolute(value, estimate, 1e-6);
    }

    [Fact]
    public void A_mixture_cannot_shrink_onto_an_outlier()
    {
        var fit = Fits.Of("normal-mixture", [.. Distribution.Parse("normal(0,1)").FixedSample(40, seed: 3), 25]);
        Close.Relative(fit.Parameter("sd1").Estimate / 4, fit.Parameter("sd2").Estimate, 1e-9);
        Assert.True(fit.Parameter("sd2").IsOnBound);
        Assert.Contains(fit.Notes, note => note.Contains("4 times", StringComparison.Ordinal));
    }

    [Fact]
    public void Two_distinct_values_have_no_mixture() =>
        Assert.Throws<InvalidInputException>(() => Fits.Of("normal-mixture", [1, 1, 1, 1, 2, 2, 2, 2]));

    [Theory]
    [InlineData("normal-mixture")]
    [InlineData("johnson-su")]
    public void A_large_sample_is_fitted_no_worse_than_by_the_truth(string family)
    {
        var law = Distribution.Parse(family == "johnson-su" ? "johnson-su(0,1,1,3)" : "normal-mixture(0.02,-1,0.5,0,1)");
        double[] data = law.FixedSample(30_000, seed: 4);

        // Twice the gain is about chi-squared with 4 or 5 degrees of freedom.
        Assert.InRange(2 * (Fits.Of(family, data).LogLikelihood - data.Sum(law.LogDensity)), 0, 25);
    }

    // These families have two scales, or two locations, so a fixed one does not make the null distribution free of the rest.
    [Theory]
    [InlineData("inverse-gaussian")]
    [InlineData("normal-mixture(weight=0.5)")]
    public void Their_replicates_come_from_the_fit(string notation)
    {
        var family = Family.Parse(notation);
        Assert.Null(family.Definition.Pivot(family, dimension: 1, onlyProbabilities: true));
    }

    [Theory]
    [InlineData("gpd", "generalized-pareto")]
    [InlineData("weibull3", "threshold-weibull")]
    [InlineData("3-Parameter Weibull", "threshold-weibull")]
    [InlineData("lognorm", "lognormal")]
    [InlineData("LogLogistic", "log-logistic")]
    [InlineData("gumbel_l", "smallest-extreme-value")]
    [InlineData("Largest Extreme Value", "gumbel")]
    public void A_family_answers_to_its_names_elsewhere(string alias, string name) =>
        Assert.Equal(name, Family.Parse(alias).ToString());

    [Fact]
    public void An_alias_takes_no_values_because_their_signs_may_differ()
    {
        const string Advice = "gev(location,scale,shape)";

        Assert.Contains(Advice, Assert.Throws<InvalidInputException>(() => Family.Parse("genextreme(shape=0.1)")).Message);
        Assert.Contains(Advice, Assert.Throws<InvalidInputException>(() => Law.Parse("genextreme(0.1,0,1)")).Message);
    }
}
