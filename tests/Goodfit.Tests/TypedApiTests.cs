using System.Globalization;
using System.Text.Json;

namespace Goodfit.Tests;

public class TypedApiTests
{
    private static readonly double[,] Matrix = { { 1, 0.4 }, { 0.4, 2 } };

    [Fact]
    public void A_law_from_numbers_equals_the_one_in_the_notation_under_any_culture()
    {
        var decimalComma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        decimalComma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = decimalComma;

        var pair = Distribution.Mixture((0.5, Family.Normal.With(0, 1)), (0.5, Family.Exponential.With(2)));
        var normal = MultivariateDistribution.Normal([1, 2], Matrix);
        (Law Built, string Notation)[] cases =
        [
            (Family.Weibull.With(2.5, 1), "weibull(2.5,1)"),
            (Family.Gamma.Fix("shape", 2).With(3), "gamma(2,3)"),
            (Family.Parse("chi-squared(3)").With(), "chi-squared(3)"),
            (Family.Gamma.With(2, 1).Shift(-0.5), "shift(gamma(2,1),-0.5)"),
            (Distribution.Mixture((0.5, pair), (0.5, Family.Laplace.With(0, 1))),
                "0.25*normal(0,1)+0.25*exponential(2)+0.5*laplace(0,1)"),
            (normal, "multivariate-normal([1,2],[[1,0.4],[0.4,2]])"),
            (MultivariateDistribution.SkewNormal([1, 2], Matrix, [4, 2]),
                "multivariate-skew-normal([1,2],[[1,0.4],[0.4,2]],[4,2])"),
            (MultivariateDistribution.SkewT([1, 2], Matrix, [4, 2], 5), "multivariate-skew-t([1,2],[[1,0.4],[0.4,2]],[4,2],5)"),
            (MultivariateDistribution.Mixture((0.25, normal), (0.75, normal)), $"0.25*{normal}+0.75*{normal}"),
        ];
        foreach (var (built, notation) in cases)
        {
            Assert.Equal(notation, built.ToString());
            Assert.True(built == Law.Parse(notation), notation);
            Assert.Equal(built.GetHashCode(), Law.Parse(notation).GetHashCode());
            Assert.Single(cases, other => other.Built == built);
        }
    }

    [Fact]
    public void Impossible_numbers_are_refused_with_their_cause()
    {
        var normal = Family.Normal.With(0, 1);
        Refused("weibull takes 2 values (shape, scale), not 1", () => Family.Weibull.With(2));
        Refused("shape of weibull must be", () => Family.Weibull.With(double.NaN, 1));
        Refused("MultivariateDistribution", () => Family.MultivariateNormal.With(0, 1));
        Refused("offset", () => normal.Shift(double.PositiveInfinity));
        Refused("add up to 1", () => Distribution.Mixture((0.5, normal), (0.2, normal)));
        Refused("at least one part", () => Distribution.Mixture());
        Refused("3 rows", () => MultivariateDistribution.Normal([0, 0, 0], Matrix));
        Refused("positive definite", () => MultivariateDistribution.Normal([0, 0], new double[,] { { 1, 2 }, { 2, 1 } }));

        static void Refused(string words, Func<Law> build) =>
            Assert.Contains(words, Assert.Throws<InvalidInputException>(build).Message);
    }

    [Theory]
    [InlineData("weibull(2.5,1)", """{"shape":2.5,"scale":1}""")]
    [InlineData("shift(exponential(2),3)", """{"law.scale":2,"offset":3}""")]
    [InlineData(
        "0.25*exponential(2)+0.75*rayleigh(3)",
        """{"weight[0]":0.25,"law[0].scale":2,"weight[1]":0.75,"law[1].scale":3}""")]
    [InlineData(
        "multivariate-normal([1,2],[[3,1],[1,4]])",
        """{"mean[0]":1,"mean[1]":2,"covariance[0,0]":3,"covariance[0,1]":1,"covariance[1,0]":1,"covariance[1,1]":4}""")]
    public void A_law_names_its_parameters_in_order(string notation, string json) =>
        Assert.Equal(json, JsonSerializer.Serialize(Law.Parse(notation).Parameters));

    [Fact]
    public void Families_and_tests_are_equal_by_value()
    {
        Assert.True(Family.Parse("Normal") == Family.Normal);
        Assert.True(Family.Parse("gamma(shape=2)") == Family.Gamma.Fix("shape", 2));
        Assert.True(Family.Parse("shift(gamma(2,1),1)") == Family.Of(Family.Gamma.With(2, 1).Shift(1)));
        Assert.True(Family.Gamma.Fix("shape", 2) != Family.Gamma.Fix("scale", 2));
        Assert.True(Family.Gamma.Fix("shape", 2) != Family.Gamma.Fix("shape", 3));
        Assert.True(Family.SkewNormal != Family.SkewNormal.WithEstimator(Estimator.Penalised));
        Assert.True(Family.Normal != Family.Define("normal", ["mean", "sd"], _ => [0, 1], Family.Normal.With));
        Assert.Single(new HashSet<Family> { Family.Weibull, Family.Parse("weibull") });

        Assert.True(Statistic.Parse("hme1(a=2)") == Statistic.Parse("hme1(2)"));
        Assert.True(Statistic.Parse("hme1(a=1)") == Statistic.HenzeMeintanisEbner1);
        Assert.True(Statistic.Parse("hme1(a=2)") != Statistic.HenzeMeintanisEbner1);
        Assert.True(Statistic.Define("ad", Tail.Upper, _ => 0) != Statistic.AndersonDarling);
        Assert.True(Statistic.Define("own", Tail.Upper, _ => 0) != Statistic.Define("own", Tail.Upper, _ => 1));
    }

    [Fact]
    public void TryParse_answers_without_throwing()
    {
        Check(Family.Gamma, "gamma", "gama");
        Check(Statistic.AndersonDarling, "ad", "ad(1)");
        Check<Law>(Family.Normal.With(0, 1), "normal(0,1)", "normal(0,-1)");
        Check(Family.Normal.With(0, 1), "normal(0,1)", "multivariate-normal([0,0],[[1,0],[0,1]])");
        Check(MultivariateDistribution.Normal([1, 2], Matrix), "multivariate-normal([1,2],[[1,0.4],[0.4,2]])", "normal(0,1)");

        static void Check<T>(T expected, string good, string bad)
            where T : IParsable<T>
        {
            Assert.Equal(expected, T.Parse(good, null));
            Assert.True(T.TryParse(good, null, out var parsed));
            Assert.Equal(expected, parsed);
            Assert.All([bad, "", "(", null], text => Assert.False(T.TryParse(text, null, out _)));
        }
    }

    [Fact]
    public void The_defaults_that_are_told_are_those_that_run()
    {
        double[] data = Family.Laplace.With(0, 1).FixedSample(30);
        var result = GoodnessOfFit.Test(data, Family.Laplace, new() { Replicates = 19 });
        Assert.Equal(result.Tests.Select(test => test.Test), Statistic.DefaultsFor(Family.Laplace, data.Length));
        Assert.True(Statistic.LaplaceScore.Suits(Family.Laplace));
        Assert.False(Statistic.LaplaceScore.Suits(Family.Normal));
    }

    [Fact]
    public void A_callers_generator_decides_the_draws()
    {
        var law = Family.Gamma.With(3, 2);
        var generator = new Random(1);
        Assert.Equal(law.Sample(5, new Random(1)), law.Sample(5, generator));
        Assert.NotEqual(law.Sample(5, new Random(1)), law.Sample(5, generator));
        Assert.Empty(law.Sample(0, generator));

        // The mean is 6 and the variance 12.
        double mean = Enumerable.Range(0, 4000).Average(_ => law.Sample(1, generator)[0]);
        Close.Absolute(6, mean, 4.5 * Math.Sqrt(12.0 / 4000));
        double[,] rows = MultivariateDistribution.Normal([1, 2], Matrix).Sample(1500, generator);
        Assert.Equal(2 * 1500, rows.Cast<double>().Distinct().Count());
    }

    [Fact]
    public void Spans_that_do_not_match_are_refused()
    {
        var law = Family.Normal.With(0, 1);
        double[] values = [0.1, 0.2, 2];
        Assert.Throws<InvalidInputException>(() => law.Cdf(values, new double[2]));
        Assert.Throws<InvalidInputException>(() => law.Cdf(values.AsSpan(0, 2), values.AsSpan(1)));
        Assert.Throws<InvalidInputException>(() => law.Quantile(values, values));
        Assert.Equal([0.1, 0.2, 2], values);
    }
}
