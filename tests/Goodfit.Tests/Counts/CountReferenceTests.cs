using System.Text.Json;

namespace Goodfit.Tests.Counts;

/// <summary>
/// count-families.json comes from a separate implementation in SciPy. Each row names the R package that confirmed its fit.
/// </summary>
public class CountReferenceTests
{
    private static readonly JsonElement Rows =
        JsonDocument.Parse(File.ReadAllText(Repository.PathOf("tests/Goodfit.Tests/Reference/count-families.json"))).RootElement;

    public static TheoryData<int> Indices => [.. Enumerable.Range(0, Rows.GetArrayLength())];

    [Theory, MemberData(nameof(Indices))]
    public void The_fit_and_the_statistics_agree(int index)
    {
        var row = Rows[index];
        var family = Family.Parse(row.GetProperty("family").GetString());
        double[] data = Repository.Column(row.GetProperty("file").GetString(), row.GetProperty("column").GetString());
        var options = new AnalysisOptions { Tests = StatisticCatalogue.ParseList(["all"], family), Replicates = 19 };
        var result = GoodnessOfFit.Test(data, family, options);

        foreach (var parameter in row.GetProperty("parameters").EnumerateObject())
            Close.Relative(parameter.Value.GetDouble(), result.Fit.Parameter(parameter.Name).Estimate, 2e-6, parameter.Name);
        Close.Relative(row.GetProperty("logLikelihood").GetDouble(), result.Fit.LogLikelihood, 1e-9, "log-likelihood");
        Assert.Equal(row.GetProperty("onBound").GetBoolean(), result.Fit.IsOnBound);
        Assert.Equal(6, result.Tests.Count);
        foreach (var statistic in row.GetProperty("statistics").EnumerateObject())
        {
            var outcome = result.Test(statistic.Name);
            if (statistic.Name == "zeros" && family.ParameterNames.Contains("inflation"))
                Assert.Contains("inflation matches the zeros", outcome.Skipped);
            else
                Close.Relative(statistic.Value.GetDouble(), outcome.Statistic.Value, 3e-6, statistic.Name);
        }
    }

    // The last two have tables of wide cells.
    [Theory]
    [InlineData("poisson(5000)", 1e-9), InlineData("zero-inflated-poisson(400,0.2)", 1e-9), InlineData("binomial(900,0.6)", 1e-9)]
    [InlineData("geometric(1000)", 0.01), InlineData("poisson(1e6)", 0.01)]
    public void Large_counts_get_the_statistic_of_the_formula(string notation, double tolerance)
    {
        var law = CountDistribution.Parse(notation);
        double[] data = [.. law.FixedSample(100).Order()];
        double expected = 0;
        for (double k = law.Quantile(1e-10), last = law.UpperQuantile(1e-10); k <= last; k++)
        {
            double gap = OrderStatistics.CountAtMost(data, k) - 100 * law.Cdf(k);
            expected += gap * gap * (law.Mass(k) + law.Mass(k + 1)) / (2 * 100 * law.Cdf(k) * law.Survival(k));
        }
        var result = GoodnessOfFit.Test(data, Family.Of(law), new AnalysisOptions { Replicates = 1 });
        Close.Relative(expected, result.Test("ad").Statistic.Value, tolerance);
    }

    [Fact]
    public void Standard_errors_have_their_closed_forms()
    {
        double[] boys = Repository.Column("saxony.csv", "boys");
        double mean = boys.Average(), share = mean / 12;
        Close.Relative(Math.Sqrt(mean / boys.Length), ErrorOf("poisson", "mean"), 1e-7);
        Close.Relative(Math.Sqrt(mean * (1 + mean) / boys.Length), ErrorOf("geometric", "mean"), 1e-7);
        Close.Relative(Math.Sqrt(share * (1 - share) / (12 * boys.Length)), ErrorOf("binomial(trials=12)", "probability"), 1e-7);

        double ErrorOf(string family, string parameter) =>
            GoodnessOfFit.Fit(boys, Family.Parse(family), new AnalysisOptions { Replicates = 0 })
                .Parameter(parameter).StandardError.Value;
    }
}
