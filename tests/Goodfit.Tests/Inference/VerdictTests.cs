namespace Goodfit.Tests.Inference;

/// <summary>A verdict, a recommendation or a figure rests on what the data and the replicates can show.</summary>
public class VerdictTests
{
    // Lead in the blood of 27 herons (Golden et al. 2003), of which 15 are below the limit.
    private static readonly IncompleteSample Herons = new(
    [
        Observation.Below(0.02, 15),
        .. new[]
        {
            0.018644068, 0.033962264, 0.106060606, 0.174074074, 0.023529412, 0.01372549, 0.268965517, 0.049152542, 0.015517241,
            0.024528302, 0.17704918, 0.014285714,
        }.Select(value => Observation.Exact(value)),
    ]);

    private static double[] Losses => Repository.Column("danish.csv", "loss");

    [Fact]
    public void A_tiny_level_gets_the_replicates_to_reach_it()
    {
        var options = new AnalysisOptions { Alpha = 0.0002 };
        var result = GoodnessOfFit.Test(Losses.Take(60), Family.Gumbel, options);
        Assert.True(result.Rejected && result.Replicates * options.Alpha > 10);
        Assert.Null(GoodnessOfFit.Compare(Losses.Take(60), [Family.Normal, Family.Uniform], options).Recommended);
    }

    [Fact]
    public void A_tiny_level_costs_nothing_where_the_family_clearly_passes()
    {
        var result = GoodnessOfFit.Test(Tested.Ideal("gumbel(0,1)", 30), Family.Gumbel, new() { Alpha = 0.00005 });
        Assert.Equal((true, 9999), (result.Passed, result.Replicates));
    }

    [Fact]
    public void An_infinite_mean_is_not_recommended_from_a_few_values()
    {
        var comparison = GoodnessOfFit.Compare(Herons, [Family.GeneralizedExtremeValue, Family.ThresholdLognormal]);
        Assert.True(double.IsInfinity(comparison.Candidates[0].Result.Fit.Distribution.Moments().Mean));
        Assert.True(comparison.Candidates[0].Result.Passed);
        Assert.Equal(Family.ThresholdLognormal, comparison.Recommended.Family);
    }

    [Fact]
    public void An_infinite_mean_is_recommended_where_the_data_rule_out_the_rest()
    {
        var comparison = GoodnessOfFit.Compare(Tested.Ideal("cauchy(0,1)", 200), [Family.Cauchy, Family.Normal, Family.Logistic]);
        Assert.Equal(Family.Cauchy, comparison.Recommended.Family);
    }

    [Fact]
    public void A_family_that_cannot_be_tested_is_not_recommended()
    {
        var twoFailures = new IncompleteSample([Observation.Exact(408, 2), Observation.Exact(504, 3), Observation.Above(528, 5)]);
        var comparison = GoodnessOfFit.Compare(twoFailures, [Family.Gumbel, Family.Weibull]);
        Assert.Null(comparison.Recommended);
        Assert.Contains("cannot be tested", comparison.Verdict);
    }

    [Fact]
    public void Only_a_family_that_cannot_be_chosen_gets_a_rough_p_value()
    {
        Family[] families = [Family.Gamma, Family.InverseGaussian, Family.GeneralizedGamma];
        var comparison = GoodnessOfFit.Compare(Tested.Ideal("gamma(2,1)", 300), families);
        var replicates = comparison.Candidates.ToDictionary(each => each.Family, each => each.Result.Replicates);
        Assert.True(replicates[Family.InverseGaussian] < 499 && replicates[Family.GeneralizedGamma] >= 499);
        Assert.True(comparison.Candidates[^1].Result.Rejected);
    }

    [Fact]
    public void Where_truncation_hides_nearly_all_the_figures_are_those_of_the_recorded_values()
    {
        var losses = new IncompleteSample(Losses.Select(loss => Observation.Exact(loss))).Truncate(lower: 1);
        var fit = GoodnessOfFit.Fit(losses, Family.Lognormal, new() { Quantiles = [0.99], Above = 20, Replicates = 39 });
        var law = fit.Distribution;
        Close.Relative(0.01, law.Survival(fit.Derived[0].Estimate) / law.Survival(1), 1e-8);
        Close.Relative(law.Survival(20) / law.Survival(1), fit.Derived[1].Estimate, 1e-8);
        Assert.All(fit.Derived.Take(2), figure => Assert.True(figure.Lower < figure.Estimate && figure.Estimate < figure.Upper));
    }

    [Fact]
    public void A_sample_whose_analysis_throws_does_not_lose_the_others()
    {
        var results = GoodnessOfFit.FitEach([Breaking(), [1.5, 2.25, 4.125]], Family.Normal);
        Assert.Contains("broken", results[0].Skipped);
        Close.Relative(2.625, results[1].Result.Parameters[0].Estimate, 1e-12);

        static IEnumerable<double> Breaking() => Enumerable.Range(0, 3).Select(double (_) => throw new FormatException("broken"));
    }
}
