using static Goodfit.Tests.Tested;

namespace Goodfit.Tests;

/// <summary>Inputs that have broken other tools' statistics.</summary>
public class HardCaseStatisticTests
{
    private static readonly double[] LoneOne = [.. new double[99], 1];

    private static IEnumerable<Statistic> TestsOfNormal => Statistic.All.Where(test => test.Suits(Family.Normal));

    [Fact]
    public void A_probability_that_rounds_to_one_leaves_every_statistic_finite()
    {
        Close.Absolute(38.24807846, Value(LoneOne, "ad"), 5e-9);
        Assert.All(TestsOfNormal, test => Assert.True(double.IsFinite(Value(LoneOne, test.Id)), test.Id));
    }

    [Theory, InlineData(0.6931471805599453), InlineData(-3), InlineData(0.1), InlineData(1e9)]
    public void Three_values_with_a_tie_have_the_least_W_and_p_zero(double odd)
    {
        var outcome = Outcome([odd, 0, 0], "shapiro-wilk");
        Close.Absolute(0.75, outcome.Statistic.Value, 1e-15);
        Assert.Equal(0, outcome.PValue);
    }

    [Fact]
    public void Three_even_values_have_p_one() => Close.Absolute(1, Outcome([1, 2, 3], "shapiro-wilk").PValue.Value, 1e-7);

    // From SciPy's shapiro, which works in single precision.
    [Theory]
    [InlineData(4, 0.9030751, 0.4464936)]
    [InlineData(5, 0.8857400, 0.3361358)]
    [InlineData(6, 0.8745468, 0.2449382)]
    [InlineData(11, 0.8497175, 0.0423168)]
    [InlineData(12, 0.8472706, 0.0339772)]
    public void Shapiro_Wilk_matches_on_either_side_of_each_change_of_formula(int count, double statistic, double pValue)
    {
        var outcome = Outcome([.. Enumerable.Range(1, count).Select(i => Math.Pow(i, 3))], "shapiro-wilk");
        Close.Absolute(statistic, outcome.Statistic.Value, 1e-6);
        Close.Absolute(pValue, outcome.PValue.Value, 1e-5);
    }

    [Theory, InlineData(1e9, 1), InlineData(0, 1e150), InlineData(0, 1e-150), InlineData(0, 1e200)]
    public void Units_change_no_statistic(double offset, double factor)
    {
        // Sixty-fourths survive the offset exactly.
        double[] data = [.. Distribution.Parse("normal(0,3)").FixedSample(41, seed: 2).Select(x => Math.Round(64 * x) / 64)];
        double[] moved = [.. data.Select(x => offset + factor * x)];
        foreach (var test in TestsOfNormal)
        {
            Close.Relative(Value(data, test.Id), Value(moved, test.Id), 1e-9, test.Id);
            string known = $"normal({Text.Exact(offset)},{Text.Exact(3 * factor)})";

            // A known law is not standardised, so a mean at the offset keeps only the digits that a double has there.
            double tolerance = offset == 0 ? 1e-9 : 1e-5;
            Close.Relative(Value(data, test.Id, "normal(0,3)"), Value(moved, test.Id, known), tolerance, $"{test.Id} of {known}");
        }
    }

    [Theory, InlineData("normal(0,1)"), InlineData("normal(mean=7)"), InlineData("normal(sd=0.01)")]
    public void A_test_of_shape_ignores_fixed_parameters_and_says_so(string family)
    {
        foreach (var test in TestsOfNormal.OfType<NormalityStatistic>())
        {
            var outcome = Outcome(PaperExample, test.Id, family);
            Close.Relative(Value(PaperExample, test.Id), outcome.Statistic.Value, 1e-10, test.Id);
            Assert.Contains("shape alone", outcome.Interpretation);
        }
    }

    [Fact]
    public void A_test_that_needs_more_values_is_skipped_and_the_rest_run()
    {
        var options = new AnalysisOptions { Tests = [.. TestsOfNormal], Replicates = 99 };
        var result = GoodnessOfFit.Test([1.2, 3.4, 0.7, 9.1, 4.4, 2.0], Family.Normal, options);
        Assert.Equal("apd needs at least 10 values.", result.Test("apd").Skipped);
        Assert.All(result.Tests, outcome => Assert.Equal(outcome.Test.LeastCount <= 6, outcome.PValue is not null));
    }

    [Fact]
    public void A_formula_beyond_its_range_gives_way_to_simulation()
    {
        Statistic[] tests = [Statistic.Parse("shapiro-wilk"), Statistic.Parse("apd")];
        var options = new AnalysisOptions { Tests = tests, PValues = PValuePolicy.Formula, Replicates = 19 };
        var result = GoodnessOfFit.Test(Distribution.Parse("normal(0,1)").FixedSample(5001), Family.Normal, options);
        Assert.Equal([PValueMethod.Simulation, PValueMethod.Formula], result.Tests.Select(outcome => outcome.Method.Value));
    }

    [Theory, InlineData(20), InlineData(201), InlineData(202), InlineData(1300)]
    public void Two_tight_clusters_are_rejected_by_every_test_of_kurtosis(int count)
    {
        double[] data = [.. Enumerable.Range(0, count).Select(i => (double)(i % 2))];
        foreach (string id in new[] { "dagostino-pearson", "doornik-hansen", "bonett-seier", "apd", "epd" })
            Assert.InRange(Outcome(data, id).PValue.Value, 0, 1e-3);
    }

    [Fact]
    public void Powers_of_a_large_count_do_not_overflow()
    {
        double[] data = Ideal("normal(0,1)", 100_000);
        foreach (var test in TestsOfNormal.OfType<NormalityStatistic>())
        {
            double statistic = Value(data, test.Id);
            Assert.True(double.IsFinite(statistic), test.Id);
            Assert.InRange(test.FormulaPValue(statistic, new Model(Family.Normal, data.Length)) ?? 1, 0.5, 1);
        }
    }
}
