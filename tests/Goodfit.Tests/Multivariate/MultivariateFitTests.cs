using Goodfit.Tests.Conformance;

namespace Goodfit.Tests.Multivariate;

public class MultivariateFitTests
{
    private static readonly double[,] Skewed = MultivariateDistribution.Parse(Tables.PaperLaw).FixedSample(120, seed: 2);

    public static TheoryData<string, int> Settings =>
        new MatrixTheoryData<string, int>(["normal", "penalised", "ml"], [2, 3, 5, 9]);

    [Theory, MemberData(nameof(Settings))]
    public void Results_survive_reordering_and_affine_maps(string fit, int d)
    {
        for (int seed = 0; seed < 5; seed++)
        {
            var data = Tables.Canonical(d, seed).FixedSample(61, seed);
            var map = Tables.Canonical(d, 0).FixedSample(d + 1, seed + 100);
            var plain = Tables.Test(data, FamilyOf(fit), replicates: 9);
            AssertAlike(plain, Tables.Create(61, d, (i, k) => data[i, d - 1 - k]), 1e-6);
            AssertAlike(
                plain, Tables.Create(61, d, (i, k) => map[d, k] + Enumerable.Range(0, d).Sum(j => data[i, j] * map[j, k])), 1e-6);
        }
    }

    [Theory, InlineData("normal"), InlineData("penalised"), InlineData("ml")]
    public void Results_survive_extreme_units(string fit)
    {
        var plain = Tables.Test(Skewed, FamilyOf(fit), replicates: 9);
        AssertAlike(plain, Tables.Create(120, 3, (i, k) => Skewed[i, k] + 1e9), 1e-4);

        double[] factors = [1e150, 1e-150, 1e150];
        var scaled = AssertAlike(plain, Tables.Create(120, 3, (i, k) => Skewed[i, k] * factors[k]), 1e-6);
        Close.Absolute(plain.Fit.LogLikelihood - 120 * Math.Log(1e150), scaled.Fit.LogLikelihood, 1e-6);
        foreach (var (before, after) in plain.Fit.Parameters.PairedWith(scaled.Fit.Parameters))
        {
            double factor = before.Name == "slant" ? 1 : before.Position.Aggregate(1.0, (product, k) => product * factors[k]);
            Close.Relative(before.Estimate * factor, after.Estimate, 1e-6, before.Name);
            Close.Relative(
                before.StandardError.GetValueOrDefault() * factor, after.StandardError.GetValueOrDefault(), 1e-6, before.Name);
        }
    }

    [Theory, MemberData(nameof(Settings))]
    public void Replicates_neither_fail_nor_allocate(string fit, int d)
    {
        var family = FamilyOf(fit);
        var law = Tables.Canonical(d, 3);
        var tests = StatisticCatalogue.ParseList(["all"], family);
        var statistics = new double[tests.Count];
        foreach (int count in new[] { family.Definition.LeastCount(family, d), 101 })
        {
            var workspace = Workspace.Create(new Model(family, count, d), tests);
            Assert.Equal(0, FamilyConformanceTests.CountFailures(workspace, law, statistics));
            Assert.Equal(0, Allocation.Of(() => FamilyConformanceTests.CountFailures(workspace, law, statistics)));
        }
    }

    [Theory, InlineData("normal"), InlineData("penalised")]
    public void The_standard_errors_of_a_large_sample_are_the_spread_of_its_estimates(string fit)
    {
        var law = MultivariateDistribution.Parse(Tables.PaperLaw);
        var fits = Enumerable.Range(0, 300)
            .Select(seed => GoodnessOfFit.Fit(law.FixedSample(2000, seed), FamilyOf(fit), new() { Replicates = 0 }).Parameters);
        foreach (var entry in fits.SelectMany(parameters => parameters.Index()).GroupBy(each => each.Index, each => each.Item))
        {
            double spread = MathNet.Numerics.Statistics.Statistics.StandardDeviation(entry.Select(each => each.Estimate));
            Close.Relative(spread, entry.Average(each => each.StandardError.Value), 0.2, $"entry {entry.Key}");
        }
    }

    [Fact]
    public void A_comparison_ranks_the_two_families_by_their_free_parameters()
    {
        var data = Tables.Read("ais.csv", null, "BMI", "LBM");
        var fits =
            GoodnessOfFit.Compare(data, options: new() { Replicates = 99 }).Candidates.Select(each => each.Result.Fit).ToList();
        Assert.Equal(["multivariate-skew-normal", "multivariate-normal"], fits.Select(fit => fit.Family.Name));
        Assert.Equal([7, 5], fits.Select(fit => Math.Round(fit.Aic / 2 + fit.LogLikelihood, 6)));
        Close.Relative(data.Column(1).Average(), fits[1].Parameter("mean", 1).Estimate, 1e-13);
        Close.Relative(
            data.Rows().Sum(row => ((MultivariateDistribution)fits[1].Law).LogDensity(row)), fits[1].LogLikelihood, 1e-12);
        Assert.All(fits, fit => Assert.Equal(fit.Law.ToString(), Law.Parse(fit.ToString()).ToString()));
    }

    [Fact]
    public void The_canonical_form_makes_the_coordinates_independent_and_standard()
    {
        var data = MultivariateDistribution.Parse(Tables.PaperLaw).FixedSample(20_000, seed: 4);
        var form = CanonicalForm.Of(data);
        var x = form.Transform(data);
        var fit = Tables.Fit(x, Family.MultivariateSkewNormal);
        double[] standard = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, form.Slant, 0, 0];
        Assert.All(standard.PairedWith(fit.Parameters), pair => Close.Absolute(pair.First, pair.Second.Estimate, 1e-8));

        // α*² = α′Ω̄α.
        Close.Relative(Math.Sqrt(14 - 4 / Math.Sqrt(2.5) + 6 / Math.Sqrt(5) - 12 / Math.Sqrt(12.5)), form.Slant, 0.06);
        var mapped = Tables.Create(20_000, 3, (i, k) => 5 - 2 * data[i, (k + 1) % 3] + data[i, k]);
        Assert.All(x.Cast<double>().PairedWith(CanonicalForm.Of(mapped).Transform(mapped).Cast<double>()).Take(90),
            pair => Close.Absolute(pair.First, pair.Second, 1e-7));
        Assert.Throws<InvalidInputException>(() => CanonicalForm.Of(Tables.Fit(Skewed, Family.MultivariateNormal)));
    }

    [Fact]
    public void A_sample_without_skew_gets_the_normal_fit_and_a_note()
    {
        var half = MultivariateDistribution.Parse("multivariate-skew-t([0,0],[[1,0],[0,1]],[0,0],5)").FixedSample(100);
        var data = Tables.Create(200, 2, (i, k) => i < 100 ? half[i, k] : -half[i - 100, k]);
        var fit = Tables.Fit(data, Family.MultivariateSkewNormal);
        Close.Absolute(Tables.Fit(data, Family.MultivariateNormal).LogLikelihood, fit.LogLikelihood, 1e-9);
        Assert.Equal(0, fit.Parameter("slant", 0).Estimate);
        Assert.Contains("slant is zero", Assert.Single(fit.Notes));
    }

    [Fact]
    public void Rows_with_a_missing_value_are_left_out_and_counted()
    {
        var holed = Tables.Create(122, 3, (i, k) => i < 120 ? Skewed[i, k] : k == i - 120 ? double.NaN : 7);
        var fit = Tables.Fit(holed, Family.MultivariateSkewNormal);
        Assert.Equal((120, 2), (fit.Count, fit.Missing));
        Assert.Equal(Tables.Fit(Skewed, Family.MultivariateSkewNormal).LogLikelihood, fit.LogLikelihood);
    }

    [Theory]
    [InlineData(0, 0, 0, 5, "w has the same value in every row")]
    [InlineData(2, 0, -3, 1, "w is a linear function of x and z.")]
    [InlineData(0, 0.1, 0, 1e12, "w is a linear function of y.")]
    [InlineData(1e170, 0, 0, 0, "The variance of w")]
    [InlineData(1e-170, 0, 0, 0, "The variance of w")]
    public void Columns_at_fault_are_named(double x, double y, double z, double offset, string reason)
    {
        double[] last = [.. Skewed.Rows().Select(row => offset + x * row[0] + y * row[1] + z * row[2])];
        var data = DataSample.From([Skewed.Column(0), Skewed.Column(1), Skewed.Column(2), last], ["x", "y", "z", "w"]);
        Assert.Contains(reason,
            Assert.Throws<InvalidInputException>(() => new Analyser(null).Test(data, Family.MultivariateSkewNormal)).Message);
    }

    [Theory]
    [InlineData("normal", 4, 3, "at least 5 rows")]
    [InlineData("penalised", 5, 3, "at least 6 rows")]
    [InlineData("penalised", 50, 1, "2 to 20 columns")]
    [InlineData("normal", 50, 21, "2 to 20 columns")]
    public void A_table_of_the_wrong_shape_is_refused(string fit, int rows, int columns, string reason) => Assert.Contains(
        reason, Assert.Throws<InvalidInputException>(() =>
            Tables.Fit(Tables.Create(rows, columns, (i, k) => Math.Sin(i * (k + 1))), FamilyOf(fit))).Message);

    [Theory]
    [InlineData("multivariate-normal(mean=[0,0],covariance=[[1,2],[2,1]])", "positive definite")]
    [InlineData("multivariate-normal(mean=[0,0,0],covariance=[[1,0],[0,1]])", "3 rows")]
    [InlineData("multivariate-normal(mean=0)", "must be a vector")]
    [InlineData("multivariate-normal(mean=[0])", "2 to 20 columns")]
    [InlineData("multivariate-skew-normal(slant=[0,0])", "cannot be fixed")]
    [InlineData("shared-gamma([1,1,1],[1,1,1])", "multivariate")]
    public void Parameters_that_cannot_be_fixed_are_refused(string notation, string reason) =>
        Assert.Contains(reason, Assert.Throws<InvalidInputException>(() => Family.Parse(notation)).Message);

    private static Family FamilyOf(string fit) =>
        fit == "normal" ? Family.MultivariateNormal : Tables.SkewNormal(EstimatorNames.Parse(fit));

    private static TestResult AssertAlike(TestResult plain, double[,] mapped, double tolerance)
    {
        var result = Tables.Test(mapped, plain.Fit.Family, replicates: 9);
        foreach (var (before, after) in plain.Tests.PairedWith(result.Tests))
        {
            Close.Relative(before.Statistic.Value, after.Statistic.Value, tolerance, before.Id);
            Assert.Equal(before.PValue, after.PValue);
        }
        return result;
    }
}
