namespace Goodfit.Tests.Multivariate;

public class MultivariateIntervalTests
{
    private const string Plane = "multivariate-normal([1,-2],[[4,-3],[-3,9]])";

    [Fact]
    public void A_mean_and_a_variance_have_the_limits_of_their_own_column()
    {
        double[,] rows = MultivariateDistribution.Parse(Plane).FixedSample(12);
        var fit = GoodnessOfFit.Fit(rows, Family.MultivariateNormal);
        var alone = GoodnessOfFit.Fit(Enumerable.Range(0, 12).Select(row => rows[row, 1]).ToArray(), Family.Normal);

        Close.Relative(alone.Parameter("mean").Lower.Value, fit.Parameter("mean", 1).Lower.Value, 1e-10);
        Close.Relative(Math.Pow(alone.Parameter("sd").Lower.Value, 2), fit.Parameter("covariance", 1, 1).Lower.Value, 1e-10);
        Close.Relative(Math.Pow(alone.Parameter("sd").Upper.Value, 2), fit.Parameter("covariance", 1, 1).Upper.Value, 1e-10);
    }

    [Theory]
    [InlineData("multivariate-normal")]
    [InlineData("multivariate-normal(mean=[1,-2])")]
    [InlineData("multivariate-normal(covariance=[[4,-3],[-3,9]])")]
    public void Every_entry_is_covered_in_ten_rows(string notation)
    {
        const int Samples = 2000;

        var (law, family) = (MultivariateDistribution.Parse(Plane), Family.Parse(notation));
        var fits = Enumerable.Range(0, Samples).Select(seed => GoodnessOfFit.Fit(law.FixedSample(10, seed), family)).ToList();
        foreach (var (index, truth) in law.Parameters.Values.Index().Where(entry => !fits[0].Parameters[entry.Index].IsFixed))
        {
            int held = fits.Count(fit => fit.Parameters[index].Lower <= truth && truth <= fit.Parameters[index].Upper);
            Close.Absolute(0.95, (double)held / Samples, 0.017, $"entry {index}");
        }
    }

    [Fact]
    public void Five_rows_give_a_covariance_no_interval()
    {
        var fit = GoodnessOfFit.Fit(MultivariateDistribution.Parse(Plane).FixedSample(5), Family.MultivariateNormal);
        Assert.Null(fit.Parameter("covariance", 0, 1).Lower);
        Assert.NotNull(fit.Parameter("covariance", 0, 0).Lower);
        Assert.Contains(fit.Notes, note => note.Contains("at least 6 rows"));
    }

    [Fact]
    public void The_skew_normal_has_no_intervals_and_says_why()
    {
        var rows = MultivariateDistribution.Parse("multivariate-skew-normal([0,0],[[1,0],[0,1]],[4,0])").FixedSample(40);
        var fit = GoodnessOfFit.Fit(rows, Family.MultivariateSkewNormal, new() { Replicates = 199 });

        Assert.All(fit.Parameters, entry => Assert.True(entry is { Lower: null, Upper: null, IsUpperOpen: false }));
        Assert.Contains(fit.Notes, note => note.Contains("No intervals are given"));
    }
}
