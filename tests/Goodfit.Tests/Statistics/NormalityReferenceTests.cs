using static Goodfit.Tests.Tested;

namespace Goodfit.Tests;

/// <summary>The tests of normality against Reference/normality.json and the figures that the papers print.</summary>
public class NormalityReferenceTests
{
    // Elsalloukh & Guardiola print 0.2011014 for (3π² − 28)/8 = 0.20110165, and the expected values use their constants.
    private const double PrintedConstants = 3e-6;

    private static readonly string[] DetailKeys = ["b2", "k2", "zB2", "zNetK2", "zK2"];

    public static TheoryData<string> Samples =>
        [.. Reference.GetProperty("samples").EnumerateObject().Select(sample => sample.Name)];

    [Theory, MemberData(nameof(Samples))]
    public void Every_statistic_and_formula_matches(string name)
    {
        var sample = Reference.GetProperty("samples").GetProperty(name);
        foreach (string id in Reference.GetProperty("tests").EnumerateObject().Select(test => test.Name))
        {
            var outcome = Outcome(Sample(name), id);
            Close.Relative(sample.GetProperty("statistics").GetProperty(id).GetDouble(), outcome.Statistic.Value, 1e-8, id);
            bool hasFormula = sample.GetProperty("formula_p_values").TryGetProperty(id, out var pValue);
            Assert.Equal(hasFormula ? PValueMethod.Formula : PValueMethod.Simulation, outcome.Method);
            if (hasFormula)
                Close.Relative(pValue.GetDouble(), outcome.PValue.Value, 1e-8, $"p of {id}");
        }
    }

    [Theory, MemberData(nameof(Samples))]
    public void The_second_power_details_match(string name)
    {
        var expected = Reference.GetProperty("samples").GetProperty(name).GetProperty("statistics");
        foreach (string id in new[] { "apd", "epd" })
        {
            var details = Outcome(Sample(name), id).Details;
            foreach (var (key, theirs) in DetailKeys.PairedWith(["b2", "k2", "z-b2", "z-net-k2", "z-k2"]))
                Close.Relative(expected.GetProperty(theirs).GetDouble(), details[key], 1e-8, key);
        }
    }

    [Fact]
    public void Tails_least_sizes_and_formula_ranges_match()
    {
        foreach (var entry in Reference.GetProperty("tests").EnumerateObject())
        {
            var test = Statistic.Parse(entry.Name);
            Assert.Equal(entry.Value.GetProperty("tail").GetString(), test.Tail.ToString(), ignoreCase: true);
            Assert.Equal(entry.Value.GetProperty("least_n").GetInt32(), test.LeastCount);
            if (entry.Value.TryGetProperty("formula_p_greatest_n", out var greatest))
            {
                Assert.NotNull(test.FormulaPValue(0.999, new Model(Family.Normal, greatest.GetInt32())));
                Assert.Null(test.FormulaPValue(0.999, new Model(Family.Normal, greatest.GetInt32() + 1)));
            }
        }
    }

    [Fact]
    public void The_weights_for_ten_values_match()
    {
        var weights = Reference.GetProperty("weights_n10");
        foreach (var (expected, actual) in Numbers(weights.GetProperty("shapiro-wilk")).PairedWith(ShapiroWilk.Weigh(10)))
            Close.Relative(expected, actual, 1e-12);
        double[] orderStatistics = Numbers(weights.GetProperty("expected-order-statistics"));
        foreach (var (expected, actual) in orderStatistics.PairedWith(NormalOrderStatistics.Expected(10)))
            Close.Relative(expected, actual, 1e-12);
    }

    [Theory, InlineData(5), InlineData(64), InlineData(20_001)]
    public void Expected_order_statistics_obey_the_triangle_rule(int n)
    {
        // i E(i+1:n) + (n − i) E(i:n) = n E(i:n−1), for any law.
        double[] larger = NormalOrderStatistics.Expected(n), smaller = NormalOrderStatistics.Expected(n - 1);
        for (int i = 1; i < n; i++)
            Close.Absolute(smaller[i - 1], (i * larger[i] + (n - i) * larger[i - 1]) / n, 1e-12, $"rank {i}");
    }

    [Theory]
    [InlineData("apd", 0.0330)]
    [InlineData("epd", 0.0378)]
    [InlineData("shapiro-wilk", 0.0405)]
    [InlineData("jarque-bera", 0.1885)]
    public void The_papers_example_has_its_printed_p_values(string id, double printed) =>
        Close.Absolute(printed, Outcome(PaperExample, id).PValue.Value, 5e-5);

    [Fact]
    public void The_papers_example_has_its_printed_figures_with_default_options()
    {
        Statistic[] tests = [Statistic.Parse("apd"), Statistic.Parse("epd"), Statistic.Parse("shapiro-wilk")];
        var result = GoodnessOfFit.Test(PaperExample, Family.Normal, new AnalysisOptions { Tests = tests });
        foreach (var (printed, outcome) in new[] { 0.0330, 0.0378, 0.0405 }.PairedWith(result.Tests))
            Close.Absolute(printed, outcome.PValue.Value, 5e-5, outcome.Id);
        Close.Absolute(6.82111, result.Test("apd").Statistic.Value, 5e-6);
        Close.Absolute(2.07717, result.Test("epd").Statistic.Value, 5e-6);
        foreach (var (key, printed) in DetailKeys.PairedWith([0.27073, 0.55356, 1.88985, 1.80266, 2.07717]))
            Close.Absolute(printed, result.Test("apd").Details[key], 5e-6, key);
    }

    [Theory]
    [InlineData("volcanoes.csv", "height", 0.640677, 0.635114)]
    [InlineData("rainfall.csv", "rainfall", 3.054833, 2.932188)]
    public void The_skew_score_of_the_papers_data_matches(
        string file, string column, double withDivisorN, double withDivisorNMinusOne)
    {
        double[] data = Repository.Column(file, column);
        Close.Relative(withDivisorN, Value(data, "elsalloukh"), PrintedConstants);
        double mean = data.Average(), sd = Math.Sqrt(data.Sum(x => (x - mean) * (x - mean)) / (data.Length - 1));
        Close.Relative(
            withDivisorNMinusOne, Value(data, "elsalloukh", $"normal({Text.Exact(mean)},{Text.Exact(sd)})"), PrintedConstants);
    }

    [Fact]
    public void The_skew_scores_are_built_from_their_parts()
    {
        // scipy.stats.skew of the example, and the reference value of epd-asymptotic.
        const double Skewness = 0.8627056181121237, Tails = 1.8822681345968617;

        var plain = Outcome(PaperExample, "elsalloukh");
        Close.Relative(Tails * Tails, plain.Statistic.Value, 1e-10);
        Close.Relative(0.059799618744198715, plain.PValue.Value, 1e-10);
        Close.Relative(Tails * Tails + 20 * Skewness * Skewness / 6, Value(PaperExample, "elsalloukh-skew"), 1e-10);
    }

    [Fact]
    public void With_known_parameters_the_skew_score_is_the_printed_formula_on_two_degrees_of_freedom()
    {
        double[] u = [.. PaperExample.Select(x => (x - 1.75) / 0.8)];
        double tails = 10 - 0.8648186 * u.Sum(x => x * x) + u.Sum(x => x * x * Math.Log(Math.Abs(x)));
        double expected = tails * tails / (0.2011014 * 20) + u.Sum() * u.Sum() / 20;
        var outcome = Outcome(PaperExample, "elsalloukh", "normal(1.75,0.8)");
        Close.Relative(expected, outcome.Statistic.Value, PrintedConstants);
        Close.Relative(Math.Exp(-expected / 2), outcome.PValue.Value, 1e-4);
    }
}
