using Goodfit.Tests.Families;

namespace Goodfit.Tests.Inference;

public class RecommendationTests
{
    private static readonly AnalysisOptions Quick = new() { Replicates = 99, Threads = 1 };

    private static readonly Lazy<Comparison> Rainfall =
        new(() => GoodnessOfFit.Compare(Repository.Column("rainfall.csv", "rainfall"), options: Quick));

    [Fact]
    public void The_verdict_says_when_hardly_any_family_could_be_fitted()
    {
        double[] twoValues = [1, 1, 2, 2, 2, 1, 2, 1, 1, 2, 2];
        var options = new AnalysisOptions { Resolution = 1, Kind = DataKind.Continuous, Replicates = 99 };
        Assert.Contains("Only 2 of the ", GoodnessOfFit.Compare(twoValues, options: options).Verdict);
        Assert.DoesNotContain("could be fitted", GoodnessOfFit.Compare(twoValues, [Family.Rayleigh], options).Verdict);
    }

    [Fact]
    public void The_default_list_leaves_out_only_the_near_twins()
    {
        var missing = Family.OfKind(DataKind.Continuous).Select(family => family.Name)
            .Except(Rainfall.Value.Candidates.Select(candidate => candidate.Family.Name));
        Assert.Equal(["apd", "birnbaum-saunders", "burr", "half-normal", "log-pearson-iii"], missing.Order());
        Assert.Contains(Rainfall.Value.Candidates, candidate => candidate.Family.ToString() == "generalized-pareto(threshold=0)");
    }

    [Fact]
    public void An_uncommon_family_does_not_win_by_a_little_unless_it_was_named()
    {
        var survey = Rainfall.Value;
        var rival = survey.Candidates.Single(candidate => candidate.Family == Family.InverseGaussian);
        Assert.Equal(Family.Lognormal, survey.Recommended.Family);
        Assert.True(rival.DeltaAic < survey.Recommended.DeltaAic && !rival.Result.Rejected);
        Assert.Contains("more than 4", survey.Recommendation.Rule);

        double[] data = Repository.Column("rainfall.csv", "rainfall");
        var named = GoodnessOfFit.Compare(data, [Family.Lognormal, Family.InverseGaussian], Quick);
        Assert.Equal(Family.InverseGaussian, named.Recommended.Family);
        Assert.DoesNotContain("more than 4", named.Recommendation.Rule);
        Assert.Empty(named.Recommendation.ClearlyWorse);
    }

    [Fact]
    public void The_verdict_leads_with_the_common_families_that_tie() =>
        Assert.StartsWith("These data cannot tell lognormal, gamma and gumbel apart", Rainfall.Value.Verdict);

    [Fact]
    public void Every_fitted_family_is_plausible_or_clearly_worse()
    {
        var recommendation = Rainfall.Value.Recommendation;
        Assert.Equal(
            Rainfall.Value.Candidates.Count(candidate => candidate.Result is not null),
            recommendation.Plausible.Count + recommendation.ClearlyWorse.Count);
        Assert.All(recommendation.Plausible, candidate => Assert.True(!candidate.Result.Rejected && candidate.DeltaAic <= 10));
        Assert.All(recommendation.ClearlyWorse, candidate => Assert.True(candidate.Result.Rejected || candidate.DeltaAic > 10));
    }

    [Fact]
    public void Heavy_tailed_maxima_are_called_gev()
    {
        var comparison = GoodnessOfFit.Compare(Fits.ReferenceSample("maxima.csv"), options: Quick);
        Assert.StartsWith("Use gev:", comparison.Verdict);
    }

    [Theory]
    [InlineData("normal-mixture(0.4,0,1,5,1)", "normal-mixture")]
    [InlineData("gev(100,30,0.3)", "gev")]
    [InlineData("uniform(10,20)", "uniform")]
    [InlineData("pareto(1.5,1)", "pareto")]
    [InlineData("exponential(1)", "exponential")]
    public void An_ideal_sample_gets_its_own_family_without_a_hedge(string notation, string family)
    {
        var law = Distribution.Parse(notation);
        var data = Enumerable.Range(1, 100).Select(rank => law.Quantile((rank - 0.5) / 100));
        Assert.StartsWith($"Use {family}:", GoodnessOfFit.Compare(data, options: Quick).Verdict);
    }
}
