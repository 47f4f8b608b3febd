using static Goodfit.Tests.Tested;

namespace Goodfit.Tests;

public class ElvTests
{
    [Theory, InlineData(2), InlineData(7), InlineData(8), InlineData(33)]
    public void The_statistic_is_the_papers_double_sum(int count)
    {
        double[] data = Distribution.Parse("normal(0.3,1.4)").FixedSample(count, seed: count);
        double[] u = [.. data.Select(StandardNormal.Cdf)];
        double expected = u.Sum(a => u.Sum(b => (2 * a - 1) * (2 * b - 1) * Math.Min(a, b))) / count
            - u.Sum(a => (2 * a - 1) * a * a * (3 - 2 * a)) / 3 + count / 30.0;
        Close.Relative(expected, Value(data, "elv", "normal(0,1)"), 1e-11);
    }

    [Fact]
    public void A_perfect_large_sample_keeps_its_digits()
    {
        // With u = (i − ½)/n, z is a sawtooth of height (2t − 1)/n, so T tends to 1/(36n).
        // The closed form's terms are 1e10 times that.
        const int Count = 100_000;
        Close.Relative(1.0 / (36 * Count), Value(Ideal("normal(0,1)", Count), "elv", "normal(0,1)"), 1e-6);
    }

    [Fact]
    public void The_eigenvalues_have_the_papers_cumulants()
    {
        double[] eigenvalues = ElvLimit.Eigenvalues.ToArray();
        double[] leading = [0.115734, 0.006944, 0.002728, 0.001978, 0.001198, 0.000727];
        foreach (var (expected, actual) in leading.PairedWith(eigenvalues[..6]))
            Close.Absolute(expected, actual, 1e-6);
        Close.Relative(ElvPearsonCurve.Variance, 2 * eigenvalues.Sum(value => Math.Pow(value, 2)), 1e-6);
        Close.Relative(ElvPearsonCurve.ThirdCumulant, 8 * eigenvalues.Sum(value => Math.Pow(value, 3)), 1e-10);
        Close.Relative(ElvPearsonCurve.FourthCumulant, 48 * eigenvalues.Sum(value => Math.Pow(value, 4)), 1e-12);
    }

    [Theory, InlineData(0.1, 0.3311, 5e-5), InlineData(0.05, 0.4625, 5e-5)]
    [InlineData(0.01, 0.7858, 5e-5), InlineData(0.001, 1.271, 5e-4)]
    public void The_limits_quantiles_match_Imhofs_inversion(double alpha, double point, double rounding) =>
        Close.Absolute(point, ElvLimit.UpperQuantile(alpha), rounding);

    // SciPy's betaprime with the four moments solved for. The paper prints 0.332, 0.462 and 0.785.
    [Theory, InlineData(0.1, 0.33157784), InlineData(0.05, 0.46267937), InlineData(0.01, 0.78517026)]
    public void The_Pearson_curve_has_the_right_quantiles(double alpha, double point) =>
        Close.Relative(alpha, ElvPearsonCurve.Survival(point), 1e-7);

    [Fact]
    public void The_survival_function_falls_from_one_and_integrates_to_the_mean()
    {
        const double Step = 2e-4;

        double[] survival = [.. Enumerable.Range(0, 30_000).Select(i => ElvLimit.Survival((i + 0.5) * Step))];
        Close.Absolute(1, survival[3], 1e-9);
        Assert.All(survival.Zip(survival.Skip(1)), pair => Assert.True(pair.Second <= pair.First + 1e-9));
        Close.Relative(2.0 / 15, survival.Sum() * Step, 1e-8);
    }

    [Theory, InlineData(20), InlineData(150)]
    public void The_far_tail_follows_the_largest_eigenvalue(double x)
    {
        // Zolotarev: tilting the other terms by exp(y/2λ₁) gives a constant factor, and moves them to their tilted mean.
        double[] eigenvalues = ElvLimit.Eigenvalues.ToArray(), others = eigenvalues[1..];
        double largest = eigenvalues[0], rest = x - (2.0 / 15 - eigenvalues.Sum());
        double factor = Math.Exp(-others.Sum(value => Math.Log(1 - value / largest)) / 2);
        double shift = others.Sum(value => value / (1 - value / largest));
        double expected = factor * LimitPValue.ChiSquaredOne(rest / largest) / Math.Sqrt(1 - shift / rest);
        Close.Relative(expected, ElvLimit.Survival(x), 2e-5);
    }

    [Fact]
    public void The_setting_chooses_the_curve_and_both_are_reported()
    {
        var exact = Outcome(PaperExample, "elv", "normal(1.5,1)");
        var curve = Outcome(PaperExample, "elv(limit=pearson)", "normal(1.5,1)");
        Assert.Equal("elv(limit=pearson)", curve.Id);
        Assert.Equal(exact.PValue, curve.Details["limitPValue"]);
        Assert.Equal(curve.PValue, exact.Details["pearsonPValue"]);
        Assert.NotEqual(exact.PValue, curve.PValue);
        Assert.Equal("elv", Statistic.Parse("elv(limit=eigenvalues)").Id);
    }

    [Theory, InlineData("elv(limit=person)"), InlineData("elv(limit=2)")]
    public void A_wrong_setting_names_the_right_one(string notation) =>
        Assert.Contains("pearson", Assert.Throws<InvalidInputException>(() => Statistic.Parse(notation)).Message);

    [Fact]
    public void The_limit_does_not_apply_after_a_fit() =>
        Assert.Equal(PValueMethod.Simulation, Outcome(PaperExample, "elv", "normal(sd=1)").Method);
}
