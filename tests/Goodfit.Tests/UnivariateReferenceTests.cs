using System.Text.Json;

namespace Goodfit.Tests;

/// <summary>
/// Fits and statistics of real data against Reference/univariate.json, which was computed independently with SciPy.
/// </summary>
public class UnivariateReferenceTests
{
    private static readonly string[] ClosedForm = ["normal", "lognormal", "exponential", "rayleigh", "laplace"];

    private static readonly JsonElement[] Rows =
        JsonSerializer.Deserialize<JsonElement[]>(
            File.ReadAllText(Repository.PathOf("tests/Goodfit.Tests/Reference/univariate.json")));

    public static TheoryData<int, string> Cases =>
        [.. Rows.Select((row, index) => (index, row.GetProperty("family").GetString()))];

    [Theory, MemberData(nameof(Cases))]
    public void The_fit_and_every_statistic_match(int index, string family)
    {
        var row = Rows[index];
        double[] data = Repository.Column(
            row.GetProperty("file").GetString(), row.GetProperty("column").GetString(), row.GetProperty("group").GetString());
        var statistics = row.GetProperty("statistics").EnumerateObject().ToList();
        var options = new AnalysisOptions { Tests = [.. statistics.Select(each => Statistic.Parse(each.Name))], Replicates = 19 };
        var result = GoodnessOfFit.Test(data, Family.Parse(family), options with { DetectResolution = false });

        double tolerance = ClosedForm.Contains(family) ? 1e-8 : 1e-4;
        Close.Absolute(row.GetProperty("logLikelihood").GetDouble(), result.Fit.LogLikelihood, 1e-5, "log-likelihood");
        foreach (var parameter in row.GetProperty("parameters").EnumerateObject())
            Close.Relative(parameter.Value.GetDouble(), result.Fit.Parameter(parameter.Name).Estimate, tolerance, parameter.Name);
        foreach (var statistic in statistics)
            Close.Relative(statistic.Value.GetDouble(), result.Test(statistic.Name).Statistic.Value, tolerance, statistic.Name);
    }
}
