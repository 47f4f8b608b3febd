namespace Goodfit.Tests.Multivariate;

public class FixedParameterTests
{
    private const string Normal = "multivariate-normal([1,2],[[1,0.6],[0.6,4]])";
    private const string Skewed = "multivariate-skew-normal([1,2],[[1,0.6],[0.6,4]],[3,-1])";

    private static readonly double[,] Covariance = { { 1, 0.6 }, { 0.6, 4 } };

    public static TheoryData<string, string> TrueFamilies => new()
    {
        { Normal, Normal },
        { Normal, "multivariate-normal(mean=[1,2])" },
        { Normal, "multivariate-normal(covariance=[[1,0.6],[0.6,4]])" },
        { Skewed, Skewed },
    };

    [Fact]
    public void Arrays_and_the_notation_give_the_same_family()
    {
        var known = Family.MultivariateNormal.Fix("covariance", Covariance).Fix("mean", [0, 0]).Fix("mean", [1, 2]);
        Assert.Equal(Normal, known.ToString());
        Assert.Equal(Family.Of(MultivariateDistribution.Normal([1, 2], Covariance)), known);
        Assert.Equal("multivariate-normal(mean=[1,2])", Family.MultivariateNormal.Fix("mean", [1, 2]).ToString());
        Assert.Throws<InvalidInputException>(() => Family.Normal.Fix("mean", [1, 2]));
        Assert.Throws<InvalidInputException>(() => Family.MultivariateNormal.Fix("centre", [1, 2]));
        Assert.Contains("for 2 columns, but there are 3", Assert.Throws<InvalidInputException>(
            () => Tables.Fit(Tables.Canonical(3, 0).FixedSample(20), known)).Message);
    }

    [Fact]
    public void What_is_free_is_fitted_about_what_is_fixed()
    {
        double[,] data = MultivariateDistribution.Parse(Normal).FixedSample(40);
        var aboutMean = Tables.Fit(data, Family.MultivariateNormal.Fix("mean", [0.5, 3]));
        double product = data.Rows().Average(row => (row[0] - 0.5) * (row[1] - 3));
        Close.Relative(product, aboutMean.Parameter("covariance", 0, 1).Estimate, 1e-12);
        var fixedEntry = aboutMean.Parameter("mean", 0);
        Assert.Equal((0.5, true, null), (fixedEntry.Estimate, fixedEntry.IsFixed, fixedEntry.StandardError));
        Assert.Equal(3, aboutMean.FreeParameters);

        var ofMean = GoodnessOfFit.Fit(data, Family.MultivariateNormal.Fix("covariance", Covariance), new() { Replicates = 999 });
        var mean = ofMean.Parameter("mean", 1);
        Close.Relative(data.Column(1).Average(), mean.Estimate, 1e-12);
        Close.Relative(2 / Math.Sqrt(40), mean.StandardError.Value, 1e-12);
        Close.Relative(2 * 1.96 * 2 / Math.Sqrt(40), mean.Upper.Value - mean.Lower.Value, 0.15);
        Assert.Equal(2, ofMean.FreeParameters);
    }

    [Fact]
    public void A_law_fixed_at_its_own_fit_has_that_likelihood_and_those_statistics()
    {
        double[,] data = MultivariateDistribution.Parse(Tables.PaperLaw).FixedSample(60);
        var fitted = Tables.Test(data, Family.MultivariateSkewNormal);
        var known = Tables.Test(data, Family.Of((MultivariateDistribution)fitted.Fit.Law));
        Close.Relative(fitted.Fit.LogLikelihood, known.Fit.LogLikelihood, 1e-12);
        Assert.Equal((fitted.Fit.Law, 0), (known.Fit.Law, known.Fit.FreeParameters));
        Assert.Empty(known.Fit.Notes);
        foreach (var test in fitted.Tests)
            Close.Relative(test.Statistic.Value, known.Test(test.Id).Statistic.Value, 1e-9, test.Id);
    }

    [Theory, MemberData(nameof(TrueFamilies))]
    public void Every_default_test_has_its_size(string law, string family)
    {
        foreach (var bootstrap in new[] { Bootstrap.Auto, Bootstrap.WarpSpeed })
        {
            var options = new StudyOptions { Samples = 2000, NullSamples = 2000, Bootstrap = bootstrap, Threads = 1 };
            var cells = Study.Power(Family.Parse(family), [Law.Parse(law)], [15], options);
            Assert.Contains(cells, cell => cell.Test == "mean-covariance");

            // Both the samples and the critical value add a binomial error.
            Assert.All(cells, cell => Close.Absolute(0.05, cell.Power.Value, 4 * Math.Sqrt(2 * 0.05 * 0.95 / 2000), cell.Test));
        }
    }

    [Theory]
    [InlineData(Normal, "multivariate-normal(mean=[1,3])")]
    [InlineData(Normal, "multivariate-normal(covariance=[[1,-0.6],[-0.6,4]])")]
    [InlineData(Normal, "multivariate-normal([1e30,2],[[1e-200,0],[0,4]])")]
    [InlineData(Skewed, "multivariate-skew-normal([1,2],[[1,0.6],[0.6,4]],[3,1])")]
    public void A_wrong_fixed_value_is_rejected(string law, string family)
    {
        var result = Tables.Test(MultivariateDistribution.Parse(law).FixedSample(200), Family.Parse(family), 199);
        Assert.Equal(0.005, result.Test("mean-covariance").PValue);
        Assert.True(result.Rejected);
    }

    [Fact]
    public void No_formula_for_fitted_parameters_is_used()
    {
        var options = new AnalysisOptions { PValues = PValuePolicy.Formula, Replicates = 19 };
        var result = GoodnessOfFit.Test(MultivariateDistribution.Parse(Normal).FixedSample(30), Family.Parse(Normal), options);
        Assert.All(result.Tests, test => Assert.Equal(PValueMethod.Simulation, test.Method));
    }
}
