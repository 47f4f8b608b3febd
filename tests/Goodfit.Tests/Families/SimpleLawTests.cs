namespace Goodfit.Tests.Families;

public class SimpleLawTests
{
    private static readonly ILookup<string, double[]> Rows = ReferenceTable.ByLaw("tails.tsv");

    public static TheoryData<string> Laws => [.. Rows.Select(group => group.Key)];

    [Theory, MemberData(nameof(Laws))]
    public void The_density_and_both_tails_match_mpmath(string notation)
    {
        var law = Distribution.Parse(notation);
        foreach (double[] row in Rows[notation])
        {
            var (x, logDensity, logLower, logUpper) = (row[0], row[1], row[2], row[3]);
            Close.Absolute(logDensity, law.LogDensity(x), 1e-12 * Math.Max(1, Math.Abs(logDensity)), $"density at {x}");
            Close.Absolute(logLower, law.LogCdf(x), 1e-300 - 1e-12 * logLower, $"log cdf at {x}");
            Close.Absolute(logUpper, law.LogSurvival(x), 1e-300 - 1e-12 * logUpper, $"log survival at {x}");
            Close.Absolute(Math.Exp(logLower), law.Cdf(x), 1e-300 + 1e-12 * Math.Exp(logLower), $"cdf at {x}");
            Close.Absolute(Math.Exp(logUpper), law.Survival(x), 1e-300 + 1e-12 * Math.Exp(logUpper), $"survival at {x}");
        }
    }

    [Theory, MemberData(nameof(Laws))]
    public void Quantiles_invert_the_tails_of_mpmath(string notation)
    {
        var law = Distribution.Parse(notation);
        foreach (double[] row in Rows[notation].Where(row => Math.Min(row[2], row[3]) > -700))
        {
            double x = row[2] < row[3] ? law.Quantile(Math.Exp(row[2])) : law.UpperQuantile(Math.Exp(row[3]));
            Close.Absolute(row[0], x, row[0] == 0 ? 1e-15 : 1e-11 * Math.Abs(row[0]));
        }
    }

    [Theory]
    [InlineData("lognormal(0.5,0.4)")]
    [InlineData("exponential(3)")]
    [InlineData("gamma(0.7,2)")]
    [InlineData("chi-squared(5)")]
    [InlineData("weibull(0.8,3)")]
    [InlineData("logistic(1,2)")]
    [InlineData("gumbel(1,2)")]
    [InlineData("pareto(9,2)")]
    [InlineData("uniform(2,5)")]
    [InlineData("laplace(1,2)", 1e-5)]
    [InlineData("stephens-b(1.5)", 1e-5)]
    [InlineData("stephens-c(0.7)", 1e-5)]
    [InlineData("beta(0.8,2)")]
    [InlineData("student-t(1,2,12)")]
    [InlineData("skew-normal(1,2,-3)")]
    [InlineData("extended-skew-normal(1,2,3,-1)")]
    [InlineData("skew-exponential-power(1,2,-3,-0.4)", 1e-6)]
    [InlineData("skew-exponential-power(1,2,5,0.3)", 1e-4)]
    public void Closed_moments_match_quadrature(string notation, double tolerance = 1e-10)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        Moments closed = law.Moments(), summed = Moments.FromQuantiles(law.Kernel.GridQuantiles(law.Values));
        Close.Relative(summed.Mean, closed.Mean, tolerance, "mean");
        Close.Relative(summed.Variance, closed.Variance, tolerance, "variance");
        Close.Absolute(summed.Skewness, closed.Skewness, tolerance, "skewness");
        Close.Relative(summed.ExcessKurtosis, closed.ExcessKurtosis, tolerance, "kurtosis");
    }

    [Fact]
    public void Truncated_normal_quantiles_round_trip_for_any_cut()
    {
        var random = new RandomStream(1, 0);
        for (int trial = 0; trial < 600; trial++)
        {
            // A limit at zero lets doubles resolve the quantiles beside it.
            double mean = Math.Sinh(20 * random.NextUniform() - 10), width = Math.Pow(10, 12 * random.NextUniform() - 8);
            var law = TruncatedNormalKernel.Instance.With(mean, 1, 0, trial % 4 == 0 ? double.PositiveInfinity : width);
            foreach (double p in new[] { 1e-250, 1e-40, 1e-9, 1e-4, 0.03, 0.5 })
            {
                double low = law.Quantile(p), high = law.UpperQuantile(p);
                Assert.True(law.Cdf(low * (1 - 1e-12)) <= p && p <= law.Cdf(low * (1 + 1e-12)), $"{law}, lower tail {p}: {low}");
                Assert.True(
                    law.Survival(high * (1 + 1e-12)) <= p && p <= law.Survival(high * (1 - 1e-12)),
                    $"{law}, upper tail {p}: {high}");
            }
        }
    }

    [Fact]
    public void Moments_that_diverge_are_infinite_and_those_that_do_not_exist_are_nan()
    {
        Assert.Equal(
            new Moments(3, double.PositiveInfinity, double.NaN, double.NaN), Distribution.Parse("pareto(1.5,1)").Moments());
        Assert.Equal(
            new Moments(1.5, 0.75, double.PositiveInfinity, double.PositiveInfinity),
            Distribution.Parse("pareto(3,1)").Moments());
        Assert.Equal(double.NaN, Distribution.Parse("cauchy(0,1)").Moments().Mean);
    }

    [Theory]
    [InlineData("gamma(1,4)", 0.25)]
    [InlineData("gamma(2,4)", 0)]
    [InlineData("gamma(0.5,4)", double.PositiveInfinity)]
    [InlineData("weibull(1,4)", 0.25)]
    [InlineData("lognormal(0,1)", 0)]
    [InlineData("kumaraswamy(1,3)", 3)]
    public void The_density_at_zero_is_its_limit(string notation, double density) =>
        Close.Relative(density, Distribution.Parse(notation).Density(0), 1e-14);

    [Theory]
    [InlineData("uniform(2,1)", "they are 2 and 1")]
    [InlineData("uniform(-1e308,1e308)", "span more than a double")]
    [InlineData("truncated-normal(0,1,3,3)", "they are 3 and 3")]
    [InlineData("truncated-normal(0,1,inf,inf)", "but is inf")]
    [InlineData("truncated-normal(0,1,1e40,inf)", "within 1e25 sd")]
    [InlineData("exponential-geometric(1)", "at least 0 and below 1")]
    [InlineData("linear-failure-rate(-1)", "at least 0")]
    public void Impossible_parameters_are_refused(string notation, string words) =>
        Assert.Contains(words, Assert.Throws<InvalidInputException>(() => Distribution.Parse(notation)).Message);
}
