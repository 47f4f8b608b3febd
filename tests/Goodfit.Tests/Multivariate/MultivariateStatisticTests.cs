namespace Goodfit.Tests.Multivariate;

public class MultivariateStatisticTests
{
    [Fact]
    public void The_normality_tests_match_their_reference_values()
    {
        var expected =
            Tables.Reference("normality.json").GetProperty("multivariate").GetProperty("ais-female").GetProperty("results");
        var result = GoodnessOfFit.Test(
            Tables.Read("ais.csv", "female", "BMI", "Bfat", "LBM"), Family.MultivariateNormal,
                new() { PValues = PValuePolicy.Formula });
        Assert.Equal(["mardia-skewness", "mardia-kurtosis", "henze-zirkler"], result.Tests.Select(test => test.Id));
        foreach (var test in result.Tests)
        {
            Close.Relative(expected.Number(test.Id, "statistic"), test.Statistic.Value, 1e-11, test.Id);
            Close.Relative(expected.Number(test.Id, "p"), test.PValue.Value, 1e-9, test.Id);
        }
    }

    [Theory]
    [InlineData("gamma", "hme1", "a")]
    [InlineData("gamma", "hme2", "a")]
    [InlineData("cauchy", "gurtler-henze", "c")]
    public void The_univariate_tests_match_their_reference_values(string family, string test, string setting)
    {
        var reference = Tables.Reference("msn.json").GetProperty("vector");
        foreach (var expected in reference.GetProperty("values").EnumerateArray())
        {
            var outcome =
                Run(reference.GetProperty("x").Numbers(), family, $"{test}({setting}={Text.Exact(expected.Number(setting))})");
            Close.Relative(expected.Number(test), outcome.Statistic.Value, 1e-7);
            Assert.Equal(expected.Number(setting) == 1 ? test : $"{test}({setting}=1.5)", outcome.Id);
        }
    }

    [Theory, InlineData(0.05, 1), InlineData(2, 0.01), InlineData(2, 100), InlineData(40, 1)]
    public void The_quadrature_of_hme1_matches_the_closed_form(double k, double a)
    {
        double[] w = Distribution.Parse($"gamma({Text.Exact(k)},1)").FixedSample(75, seed: 1);
        double expected = w.Sum(x => w.Sum(y => Term(x, y, 1 / (x + y + a)))) / 75;
        Close.Relative(expected, Run(w, $"gamma({Text.Exact(k)},1)", $"hme1(a={Text.Exact(a)})").Statistic.Value, 1e-8);

        double Term(double x, double y, double r) => r * ((k - x) * (k - y) + r * (2 * x * y - k * (x + y) + r * 2 * x * y));
    }

    [Theory]
    [InlineData("gamma(3,2)", "gamma(3,1)", "hme1")]
    [InlineData("gamma(3,2)", "gamma(shape=1)", "hme2")]
    [InlineData("gamma(3,2)", "gamma(scale=6)", "hme2")]
    [InlineData("cauchy(5,2)", "cauchy(location=2)", "gurtler-henze")]
    [InlineData("cauchy(5,2)", "cauchy(scale=0.5)", "gurtler-henze")]
    public void A_fixed_parameter_is_part_of_the_hypothesis(string law, string wrong, string test)
    {
        double[] data = Distribution.Parse(law).FixedSample(200, seed: 2);
        Assert.True(Run(data, law, test).PValue > 0.01);
        Assert.Equal(0.005, Run(data, wrong, test).PValue);
    }

    [Theory]
    [InlineData("cauchy(0,1)", 7, 1)]
    [InlineData("cauchy(0,1)", 101, 1)]
    [InlineData("cauchy(0,1)", 5003, 1)]
    [InlineData("cauchy(0,1)", 3000, 0.01)]
    [InlineData("cauchy(0,1)", 3000, 100)]
    [InlineData("lognormal(0,30)", 3001, 1)]
    [InlineData("0.5*normal(0,1e-9)+0.5*normal(1e6,1)", 3002, 1)]
    public void The_fast_kernel_sum_matches_the_double_sum(string law, int count, double c)
    {
        double[] x = [.. Distribution.Parse(law).FixedSample(count, seed: 3).Order()];
        double expected = 0;
        foreach (double first in x)
        {
            double row = 0;
            foreach (double second in x)
                row += c / (c * c + (first - second) * (first - second));
            expected += row;
        }
        Close.Relative(expected, new CauchyKernelSum(count).Of(LaneArray.From(x), c), 1e-13);
    }

    [Theory]
    [InlineData("multivariate-normal", 1000, 3)]
    [InlineData("multivariate-normal", 1001, 2)]
    [InlineData("multivariate-normal", 100_000, 2)]
    [InlineData("multivariate-skew-normal", 100_000, 3)]
    public void Only_the_quadratic_test_leaves_the_defaults(string family, int count, int tests)
    {
        var defaults = DefaultTests.For(new Model(Family.Parse(family), count, 3));
        Assert.Equal(tests, defaults.Count);
        Assert.Equal(count == 1000, defaults.Any(test => test.Id == "henze-zirkler"));
    }

    [Theory, InlineData("hme1(a=0)"), InlineData("hme2(c=1)"), InlineData("gurtler-henze(c=[1,2])"),
        InlineData("henze-zirkler(1)")]
    public void An_impossible_setting_is_refused(string notation) =>
        Assert.Throws<InvalidInputException>(() => Statistic.Parse(notation));

    private static TestOutcome Run(double[] data, string family, string test) =>
        GoodnessOfFit.Test(
            data, Family.Parse(family), new() { Tests = [Statistic.Parse(test)], Replicates = 199, Threads = 1 }).Tests[0];
}
