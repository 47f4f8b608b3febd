using System.Text.Json;

namespace Goodfit.Tests.Families;

/// <summary>
/// Fits of real data against Reference/continuous-families.json, which was computed independently on SciPy's densities. A row's
/// confirmedInR names the R package whose own fit agrees.
/// </summary>
public class ContinuousReferenceTests
{
    private static readonly Row[] Rows = JsonSerializer.Deserialize<Row[]>(
        File.ReadAllText(Repository.PathOf("tests/Goodfit.Tests/Reference/continuous-families.json")), JsonSerializerOptions.Web);

    public static TheoryData<string, string, string> Cases => [.. Rows.Select(row => (row.File, row.Column, row.Family))];

    [Theory, MemberData(nameof(Cases))]
    public void The_fit_its_quantiles_and_its_statistic_match(string file, string column, string family)
    {
        const double Tolerance = 1e-4;

        var row = Rows.Single(each => (each.File, each.Column, each.Family) == (file, column, family));
        var options =
            new AnalysisOptions { Tests = [Statistic.AndersonDarling], Replicates = 19, Threads = 1, DetectResolution = false };
        var result = GoodnessOfFit.Test(Repository.Column(file, column), Family.Parse(family), options);
        var fit = result.Fit;

        Close.Absolute(row.LogLikelihood + row.Penalty, fit.LogLikelihood + fit.Penalty, 1e-5, "what is maximised");
        Close.Relative(row.Penalty, fit.Penalty, Tolerance, "penalty");
        Assert.Equal(row.OnBound, fit.Parameters.Any(parameter => parameter.IsOnBound));
        foreach (var (expected, actual) in row.Parameters.PairedWith(fit.Parameters))
        {
            Assert.Equal(expected.Key, actual.Name);
            Close.Relative(expected.Value, actual.Estimate, Tolerance, actual.Name);
        }
        foreach (var (probability, quantile) in row.Quantiles)
            Close.Relative(quantile, fit.Distribution.Quantile(probability), Tolerance, $"quantile {probability}");
        Close.Relative(row.Statistics["ad"], result.Test("ad").Statistic.Value, Tolerance, "ad");
    }

    private sealed record Row(
        string File, string Column, string Family, OrderedDictionary<string, double> Parameters, double LogLikelihood,
        double Penalty, bool OnBound, Dictionary<string, double> Statistics, Dictionary<double, double> Quantiles);
}
