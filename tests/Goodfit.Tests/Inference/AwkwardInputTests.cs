namespace Goodfit.Tests.Inference;

public class AwkwardInputTests
{
    private static readonly AnalysisOptions Quick = new() { Replicates = 199 };

    // A perfect sample, with its smallest values moved to the lower end of the support.
    private static double[] Touching(string law, int onEdge) =>
        [.. Enumerable.Range(0, 40).Select(i => Distribution.Parse(law).Quantile(i < onEdge ? 0 : (i + 0.5) / 40))];

    [Theory]
    [InlineData("exponential(2)", 1, "exponential")]
    [InlineData("pareto(2,3)", 1, "pareto(minimum=3)")]
    [InlineData("pareto(2,3)", 2, "pareto")]
    [InlineData("uniform(0,1)", 2, "uniform")]
    [InlineData("uniform(0,1)", 1, "uniform(0,1)")]
    public void A_value_on_the_edge_of_the_support_does_not_reject_the_family(string law, int onEdge, string family)
    {
        var result = GoodnessOfFit.Test(Touching(law, onEdge), Family.Parse(family), Quick with { DetectResolution = false });
        Assert.False(result.Rejected);
        Assert.Contains("Resolution", result.Test("ad").Skipped);
    }

    [Fact]
    public void A_value_where_the_density_is_zero_still_rejects()
    {
        var result = GoodnessOfFit.Test(Touching("rayleigh(1)", 1), Family.Parse("rayleigh(1)"), Quick);
        Assert.True(result.Rejected);
        Assert.Equal(double.PositiveInfinity, result.Test("ad").Statistic);
    }

    [Fact]
    public void An_unbounded_likelihood_does_not_win_a_comparison()
    {
        var comparison = GoodnessOfFit.Compare(
            Touching("gamma(0.9,1)", 1), [Family.Parse("gamma(0.9,1)"), Family.Exponential], Quick);
        Assert.Equal(("exponential", 1), (comparison.Recommended.Family.Name, comparison.Recommended.AkaikeWeight));
        Assert.Contains("unbounded", comparison.Candidates[1].Skipped);
    }

    [Fact]
    public void A_comparison_survives_a_family_that_throws_and_counts_each_family_once()
    {
        var broken = Family.Define("broken", ["mean"], _ => throw new ArithmeticException("no root"), _ => null);
        var comparison = GoodnessOfFit.Compare(
            Touching("normal(0,1)", 0), [broken, Family.Normal, Family.Parse("normal")], Quick);
        Assert.Equal([1, null], comparison.Candidates.Select(candidate => candidate.AkaikeWeight));
        Assert.Contains("no root", comparison.Candidates[1].Skipped);
    }

    [Fact]
    public void A_comparison_with_nothing_fitted_gives_a_real_cause() => Assert.Contains(
        "needs at least",
        Assert.Throws<InvalidInputException>(
            () => GoodnessOfFit.Compare([1, 2], [Family.AsymmetricPower, Family.SkewedGeneralizedNormal])).Message);

    [Theory, InlineData("normal"), InlineData("sgn")]
    public void A_family_of_ones_own_is_not_taken_for_its_built_in_namesake(string name)
    {
        var own = Family.Define(
            name, ["median"], sorted => [sorted[sorted.Length / 2]], fit => NormalKernel.Instance.With(fit[0], 1));
        var result = GoodnessOfFit.Test(Touching("normal(0,1)", 0), own, Quick);
        Assert.Equal(["ad", "watson", "zhang-za"], result.Tests.Select(test => test.Id));
    }

    [Fact]
    public void Correlation_says_that_it_ignores_a_fixed_location_or_scale()
    {
        var options = Quick with { Tests = [Statistic.Parse("correlation")] };
        string Words(string family) =>
            GoodnessOfFit.Test(Touching("gamma(2,1)", 0), Family.Parse(family), options).Tests[0].Interpretation;
        Assert.Contains("fixed scale can", Words("gamma(2,100)"));
        Assert.Null(Words("gamma(shape=2)"));
    }
}
