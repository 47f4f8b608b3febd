namespace Goodfit.Tests.Inference;

public class ResultTests
{
    private static readonly AnalysisOptions Quick = new() { Replicates = 99 };
    private static readonly double[] Skewed = Family.Gamma.With(3, 1).FixedSample(60, seed: 1);
    private static readonly double[] Rounded =
        [.. Family.Normal.With(10, 1).FixedSample(200, seed: 1).Select(x => Math.Round(x))];

    [Fact]
    public void A_caveat_is_part_of_the_verdict_and_is_spelt_as_code()
    {
        var asExact = Quick with { DetectResolution = false };
        var result = GoodnessOfFit.Test(Rounded, Family.Normal, asExact);
        Assert.True(result.Rejected);
        Assert.Contains("rounding alone can cause a rejection", result.Verdict);
        Assert.Contains(result.Notes, note => note.Contains("Resolution = 1"));
        Assert.DoesNotContain("--", string.Concat([result.Verdict, .. result.Notes]));
        Assert.Contains("rounding alone", GoodnessOfFit.Compare(Rounded, [Family.Normal, Family.Logistic], asExact).Verdict);
    }

    [Fact]
    public void A_refusal_carries_its_remedy_for_any_host()
    {
        var options = new AnalysisOptions { Resolution = 0.3 };
        var refusal = Assert.Throws<InvalidInputException>(() => GoodnessOfFit.Test(Rounded, Family.Normal, options));
        var remedy = Assert.Single(refusal.Remedies);
        Assert.Equal(("resolution", "1"), (remedy.Option, remedy.Value));
        Assert.EndsWith("Use Resolution = 1.", refusal.Message);
        Assert.EndsWith("Use resolution=1.", refusal.Spell(each => $"{each.Option}={each.Value}"));
    }

    [Fact]
    public void Tests_that_suit_few_families_do_not_hand_them_the_comparison()
    {
        Family[] families = [Family.Normal, Family.Gamma];
        var comparison = GoodnessOfFit.Compare(Skewed, families, Quick with { Tests = [Statistic.ShapiroWilk] });
        Assert.Equal(Family.Gamma, comparison.Recommended.Family);
        Assert.Equal("shapiro-wilk", Assert.Single(comparison.Candidates[1].Result.Tests).Id);
        Assert.Contains("do not suit 1 of the families", comparison.Verdict);
    }

    [Fact]
    public void A_test_that_is_listed_twice_counts_once()
    {
        var once = new AnalysisOptions { Tests = [Statistic.ShapiroWilk, Statistic.JarqueBera], PValues = PValuePolicy.Formula };
        var twice = once with { Tests = [Statistic.ShapiroWilk, Statistic.JarqueBera, Statistic.Parse("shapiro-wilk")] };
        Assert.Equal(GoodnessOfFit.Test(Skewed, Family.Normal, once), GoodnessOfFit.Test(Skewed, Family.Normal, twice));
    }

    [Fact]
    public void Nulls_and_namesakes_are_refused_as_arguments()
    {
        Statistic[] namesakes = [Statistic.AndersonDarling, Statistic.Define("ad", Tail.Upper, sample => sample.Cdf[0])];
        Action[] calls =
        [
            () => GoodnessOfFit.Test((double[,])null, Family.Normal),
            () => GoodnessOfFit.Fit((IEnumerable<double>)null, Family.Normal),
            () => GoodnessOfFit.Compare(Skewed, [null]),
            () => GoodnessOfFit.Test(Skewed, Family.Normal, new() { Tests = [null] }),
            () => GoodnessOfFit.Test(Skewed, Family.Normal, new() { Tests = namesakes }),
            () => Study.Power(Family.Normal, [Family.Normal.With(0, 1)], [20], new() { Tests = namesakes }),
        ];
        Assert.All(calls, call => Assert.ThrowsAny<ArgumentException>(call));
    }

    [Fact]
    public void A_study_refuses_laws_that_it_could_not_tell_apart()
    {
        Distribution[] laws = [new Unnamed(1), new Unnamed(2)];
        var refusal = Assert.Throws<InvalidInputException>(() => Study.Power(Family.Normal, laws, [20]));
        Assert.Contains("ToString", refusal.Message);
    }

    [Fact]
    public void Results_are_equal_when_their_figures_are()
    {
        Assert.Equal(GoodnessOfFit.Fit(Skewed, Family.Weibull, Quick), GoodnessOfFit.Fit(Skewed, Family.Parse("weibull"), Quick));
        Assert.True(GoodnessOfFit.Test(Skewed, Family.Normal, Quick) == GoodnessOfFit.Test(Skewed, Family.Normal, Quick));
        var reseeded = Quick with { Seed = 1 };
        Assert.NotEqual(GoodnessOfFit.Test(Skewed, Family.Gamma, Quick), GoodnessOfFit.Test(Skewed, Family.Gamma, reseeded));
        Family[] families = [Family.Normal, Family.Gamma];
        Assert.Equal(GoodnessOfFit.Compare(Skewed, families, Quick), GoodnessOfFit.Compare(Skewed, families, Quick));
    }

    [Fact]
    public void Many_samples_in_one_call_give_the_results_of_single_calls_and_share_a_simulation()
    {
        var groups = Skewed.Index().GroupBy(each => each.Index % 2, each => each.Item).ToList();
        var results = GoodnessOfFit.TestEach([.. groups, [5, 5, 5, 5]], Family.Lognormal, Quick);
        var singly = groups.Select(group => GoodnessOfFit.Test(group, Family.Lognormal, Quick));
        Assert.Equal(singly, results.Take(2).Select(each => each.Result));
        Assert.Same(results[0].Result.Null, results[1].Result.Null);
        Assert.Contains("no spread", results[2].Skipped);

        var fits = GoodnessOfFit.FitEach(groups, Family.Normal, Quick);
        Assert.Equal(GoodnessOfFit.Fit(groups[1], Family.Normal, Quick), fits[1].Result);
        var comparisons = GoodnessOfFit.CompareEach(groups, [Family.Normal], Quick);
        Assert.Equal(GoodnessOfFit.Compare(groups[1], [Family.Normal], Quick), comparisons[1].Result);
    }

    private sealed class Unnamed(double rate) : Distribution
    {
        public override double Minimum => 0;

        public override double LogDensity(double x) => Math.Log(rate) - rate * x;

        public override double LogCdf(double x) => Math.Log(1 - Math.Exp(-rate * x));

        public override double LogSurvival(double x) => -rate * x;
    }
}
