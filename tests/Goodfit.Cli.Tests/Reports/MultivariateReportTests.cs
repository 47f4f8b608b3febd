namespace Goodfit.Cli.Tests.Reports;

public sealed class MultivariateReportTests : IDisposable
{
    private const string Skewed = "multivariate-skew-normal([1,2,3],[[1,0.4,-0.5],[0.4,4,0.2],[-0.5,0.2,1]],[4,-2,1])";

    private readonly ReportFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("multivariate-skew-normal", Skewed)]
    [InlineData("multivariate-skew-normal", "multivariate-skew-normal([0,0],[[1,0.6],[0.6,1]],[-3000,1000])")]
    [InlineData("multivariate-normal", Skewed)]
    public void Each_ring_holds_its_share_of_draws_from_the_fitted_law(string family, string law)
    {
        var data = DataSample.FromRows(MultivariateDistribution.Parse(law).FixedSample(500, seed: 1));
        var fit = FittedData.Create(data, Family.Parse(family), [], new AnalysisOptions()).Result;
        double[,] draws = ((MultivariateDistribution)fit.Law).FixedSample(20_000, seed: 2);
        int last = data.Dimension - 1;
        foreach (double share in (double[])[0.5, 0.9, 0.99])
        {
            var ring = new PairContours(fit, 0, last).Holding(share);
            double inside = Enumerable.Range(0, 20_000).Count(row => Encloses(ring, draws[row, 0], draws[row, last])) / 20_000.0;
            Assert.Equal(share, inside, 4 * Math.Sqrt(share * (1 - share) / 20_000));
        }
    }

    [Fact]
    public void With_two_columns_a_ring_is_a_level_of_the_fitted_density()
    {
        var data = DataSample.FromRows(
            MultivariateDistribution.Parse("multivariate-skew-normal([1,2],[[1,0.4],[0.4,9]],[4,-2])").FixedSample(500));
        var fit = FittedData.Create(data, Family.MultivariateSkewNormal, [], new AnalysisOptions()).Result;
        var levels = new PairContours(fit, 0, 1)
            .Holding(0.9)
            .ConvertAll(point => ((MultivariateDistribution)fit.Law).LogDensity(point.X, point.Y));
        Assert.Equal(levels.Min(), levels.Max(), 1e-6);
    }

    [Fact]
    public void Three_columns_get_every_pair_and_the_radii()
    {
        var page = folder.Report("test AIS -c Ht -c Wt -c Bfat -f multivariate-skew-normal --tests hme1 --replicates 99");
        Assert.Equal(
            ["Q-Q plot of the canonical radii", "Wt against Ht", "Bfat against Ht", "Bfat against Wt"], page.Titles[..4]);
        Assert.Contains("penalised likelihood (Azzalini and Arellano-Valle 2013)", page.Methods);
        Assert.Contains("202 observations of 3 variables", page.Methods);
    }

    [Fact]
    public void Twenty_columns_get_a_choice_of_pairs_that_covers_them_all()
    {
        string[] names = [.. Enumerable.Range(10, 20).Select(i => $"c{i}")];
        var rows = Distribution.Parse("normal(0,1)")
            .FixedSample(20 * 1500)
            .Chunk(20)
            .Select(row => string.Join(',', row.Select(Text.Exact)));
        var page = folder.Report(
            "fit - -f multivariate-normal --replicates 0", string.Join('\n', [string.Join(',', names), .. rows]));

        Assert.Contains("Of the 190 pairs of columns", page.Text);
        Assert.Contains("1,000 of the 1,500 rows", page.Text);
        Assert.All(names, name => Assert.Contains(page.Titles, title => title.Contains(name, StringComparison.Ordinal)));
        Assert.True(page.Source.Length < 600_000);
    }

    // A ray to the right from a point inside crosses the ring an odd number of times.
    private static bool Encloses(List<(double X, double Y)> ring, double x, double y)
    {
        return ring.Zip(ring.Skip(1), Crosses).Count(crosses => crosses) % 2 == 1;

        bool Crosses((double X, double Y) a, (double X, double Y) b) =>
            (a.Y > y) != (b.Y > y) && x < a.X + (y - a.Y) / (b.Y - a.Y) * (b.X - a.X);
    }
}
