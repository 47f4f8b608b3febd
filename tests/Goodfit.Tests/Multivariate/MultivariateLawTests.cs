namespace Goodfit.Tests.Multivariate;

public class MultivariateLawTests
{
    private const string Normal = $"multivariate-normal({Tables.Frame})";
    private const string SkewT = $"multivariate-skew-t({Tables.Frame},[1,-2,3],2.5)";

    // From dmnorm, dmsn and dmst in R, and from mpmath's quadrature for shared-gamma.
    [Theory]
    [InlineData(Normal, -4.14227866756138, new double[] { 0.5, 1, 4 })]
    [InlineData(Normal, -58.11102866756138, new double[] { -3, 9, -8 })]
    [InlineData(Tables.PaperLaw, -3.4668660407484, new double[] { 0.5, 1, 4 })]
    [InlineData(Tables.PaperLaw, -442.8794307709837, new double[] { -3, 9, -8 })]
    [InlineData(SkewT, -3.65058973155697, new double[] { 0.5, 1, 4 })]
    [InlineData(SkewT, -20.59366055576803, new double[] { -3, 9, -8 })]
    [InlineData("shared-gamma([1,1,2],[1,2,1])", -3.110215137871091, new double[] { 2, 3.5 })]
    [InlineData("shared-gamma([0.5,2,0.75,3],[1,2,1,2])", -4.941522368613079, new double[] { 2, 1, 7 })]
    [InlineData("shared-gamma([400,300,350],[1,1,2])", -8.793293809287896, new double[] { 700, 1100 })]
    [InlineData("shared-gamma([1,1,2],[1,2,1])", double.NegativeInfinity, new double[] { -1, 3 })]
    [InlineData("shared-gamma([1,0.5,0.5],[1,2,1])", double.PositiveInfinity, new double[] { 3, 3 })]
    [InlineData(Tables.PaperLaw, double.NegativeInfinity, new double[] { double.PositiveInfinity, 1, 4 })]
    [InlineData(Tables.PaperLaw, double.NegativeInfinity, new double[] { 1e300, 1, -1e300 })]
    [InlineData($"0.25*{Normal}+0.75*{Normal}", -4.14227866756138, new double[] { 0.5, 1, 4 })]
    public void Log_densities_match(string law, double expected, double[] point) =>
        Close.Relative(expected, MultivariateDistribution.Parse(law).LogDensity(point), 1e-11);

    // For draws from f and any density g that vanishes wherever f does, g/f has mean 1.
    [Theory]
    [InlineData("multivariate-normal([2,3],[[1,0.6],[0.6,2]])")]
    [InlineData("multivariate-skew-normal([1.5,3],[[1,0.6],[0.6,2]],[3,-1])")]
    [InlineData("multivariate-skew-t([1.5,3],[[1,0.6],[0.6,2]],[3,-1],1.5)")]
    [InlineData("shared-gamma([1,1,2],[1,2,0.5])")]
    [InlineData("0.3*multivariate-normal([2,3],[[1,0],[0,1]])+0.7*shared-gamma([1,1,2],[1,2,0.5])")]
    public void Draws_follow_the_density_and_the_notation_reads_back(string notation)
    {
        var law = MultivariateDistribution.Parse(notation);
        Assert.Equal(notation, law.ToString());
        var rows = law.FixedSample(20_000, seed: 1).Rows().ToList();
        Assert.Equal(rows.Take(1500), law.FixedSample(1500, seed: 1).Rows());

        // Here g is uniform on a unit square.
        foreach (var (x, y) in new[] { (1.5, 2.0), (2.5, 2.5), (3.0, 3.0) })
        {
            double[] ratios =
                [.. rows.Select(row => row[0] > x && row[0] < x + 1 && row[1] > y && row[1] < y + 1 ? 1 / law.Density(row) : 0)];
            double error = Math.Sqrt((ratios.Average(Square) - Square(ratios.Average())) / ratios.Length);
            Assert.True(error < 0.08);
            Close.Absolute(1, ratios.Average(), 4 * error, $"({x}, {y})");
        }

        static double Square(double x) => x * x;
    }

    [Theory]
    [InlineData("multivariate-normal([0],[[1]])", "at least 2 entries")]
    [InlineData("multivariate-normal(0,1)", "must be a vector")]
    [InlineData("multivariate-normal([0,inf],[[1,0],[0,1]])", "finite")]
    [InlineData("multivariate-normal([0,0],[1,1])", "2 rows with 2 numbers")]
    [InlineData("multivariate-normal([0,0],[[1,0.5],[0.4,1]])", "symmetric")]
    [InlineData("multivariate-normal([0,0],[[2,2],[2,2]])", "positive definite")]
    [InlineData("multivariate-normal([0,0],[[-1,0],[0,1]])", "positive definite")]
    [InlineData("multivariate-skew-normal([0,0],[[1,0],[0,1]],[1,2,3])", "needs 2 entries")]
    [InlineData("multivariate-skew-t([0,0],[[1,0],[0,1]],[1,2],0)", "df")]
    [InlineData("shared-gamma([1,1],[1,1])", "at least 3 shapes")]
    [InlineData("shared-gamma([1,1,1],[1,1,-1])", "above 0")]
    [InlineData($"0.5*normal(0,1)+0.5*{Normal}", "one dimension")]
    [InlineData("normal(0,1)", "univariate law")]
    public void An_impossible_law_is_refused(string notation, string reason) =>
        Assert.Contains(reason, Assert.Throws<InvalidInputException>(() => MultivariateDistribution.Parse(notation)).Message);
}
