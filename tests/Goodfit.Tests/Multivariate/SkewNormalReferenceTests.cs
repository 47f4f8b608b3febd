using System.Text.Json;

namespace Goodfit.Tests.Multivariate;

public class SkewNormalReferenceTests
{
    private static readonly Dictionary<string, JsonElement> Cases =
        Tables.Reference("msn.json").GetProperty("cases").EnumerateArray().ToDictionary(
            each => each.GetProperty("name").GetString());

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory, MemberData(nameof(Names))]
    public void The_penalised_fit_and_its_tests_match(string name)
    {
        var expected = Cases[name].GetProperty("penalised");
        var result = Tables.Test(Data(name), Family.MultivariateSkewNormal, replicates: 999);
        Close.Absolute(expected.Number("loglik"), result.Fit.LogLikelihood, 1e-6);
        Close.Relative(expected.Number("alpha_star"), CanonicalForm.Of(result.Fit).Slant, 1e-6);
        CheckAgainst(expected, result, Data(name));
    }

    [Theory, MemberData(nameof(Names))]
    public void The_maximum_likelihood_fit_and_its_tests_match(string name)
    {
        var expected = Cases[name].GetProperty("ml");
        var result = Tables.Test(Data(name), Tables.SkewNormal(Estimator.MaximumLikelihood), replicates: 299);
        bool diverged = expected.GetProperty("diverged").GetBoolean();
        Close.Absolute(expected.Number("loglik"), result.Fit.LogLikelihood, 1e-4);
        Assert.True(result.Fit.LogLikelihood >= expected.Number("sn_loglik") - 1e-6);
        Assert.Equal(diverged ? 1 : 0, result.Notes.Count(note => note.Contains("diverges")));
        Assert.DoesNotContain(MultivariateFitReport.BoundedSearch, result.Notes);
        Assert.All(result.Fit.Parameters, parameter => Assert.Equal(diverged && parameter.Name == "slant", parameter.IsOnBound));
        Assert.All(result.Fit.Parameters, parameter => Assert.Equal(diverged, parameter.StandardError is null));
        CheckAgainst(expected, result, Data(name));
    }

    // sqrt(diag(solve(sn.infoMv(dp)$info.dp))) in R's sn 2.1.0: location, the scale's upper triangle, slant.
    [Theory]
    [InlineData(1, new[] {
        2.401803439, 3.942115843, 3.299189715, 1.856947947, 2.008860085, 4.669002729,
        3.842694593, 6.608048452, 12.15960318, 6.010474208, 7.501620535, 11.03130762 })]
    [InlineData(0.1, new[] {
        47.94986082, 78.10700892, 76.37490316, 7.955130603, 5.138957360, 26.52960463,
        10.34208216, 35.91626967, 74.95140224, 84.24867769, 73.79762209, 53.29106131 })]
    [InlineData(10, new[] {
        1.629249039, 2.689944523, 1.909201087, 1.651568271, 1.940810611, 3.696504702,
        3.694892518, 5.353261079, 9.261880511, 77.68009260, 153.8755997, 233.8806171 })]
    public void Standard_errors_match_those_of_sn(double factor, double[] expected)
    {
        double[] lower = [1, 0, 0, 1, 2.5, 0, 1, 1, 5], slant = [factor, -2 * factor / Math.Sqrt(2.5), 3 * factor / Math.Sqrt(5)];
        SmallMatrix.Cholesky(lower, 3);
        double[] direction = [.. Enumerable.Range(0, 3).Select(k => slant.Select((entry, i) => entry * lower[i * 3 + k]).Sum())];
        var fit = new CanonicalFit(new double[CanonicalFit.Size(3)], 3);
        lower.CopyTo(fit.Axes);
        fit.Slant = SmallMatrix.Norm(direction);
        SmallMatrix.Scale(direction, 1 / fit.Slant);
        var anyPoints = Tables.Canonical(3, 0).DrawBatches(1, seed: 0).First().Columns;
        CanonicalRotation.Apply(anyPoints, direction, 0, 1, fit, new Scratch(anyPoints[0].Count));

        double[] errors = SlantInformation.StandardErrors(fit, 1);
        foreach (var (index, figure) in new[] { 0, 1, 2, 3, 4, 5, 7, 8, 11, 12, 13, 14 }.PairedWith(expected))
            Close.Relative(figure, errors[index], 1e-6, $"entry {index}");
    }

    private static double[,] Data(string name)
    {
        var entry = Cases[name];
        var filter = entry.GetProperty("filter");
        return Tables.Read(
            entry.GetProperty("file").GetString(),
            filter.ValueKind == JsonValueKind.Null ? null : filter.EnumerateObject().Single().Value.GetString(),
            [.. entry.GetProperty("columns").EnumerateArray().Select(column => column.GetString())]);
    }

    private static void CheckAgainst(JsonElement expected, TestResult result, double[,] data)
    {
        double[] estimates = [.. new[] { "xi", "Omega", "alpha" }.SelectMany(name => expected.GetProperty(name).Numbers())];
        Assert.Equal(estimates.Length, result.Fit.Parameters.Count);
        foreach (var (estimate, parameter) in estimates.PairedWith(result.Fit.Parameters))
            Close.Relative(estimate, parameter.Estimate, 1e-5, parameter.Name);
        Close.Absolute(
            data.Rows().Sum(row => ((MultivariateDistribution)result.Fit.Law).LogDensity(row)), result.Fit.LogLikelihood, 1e-6);

        var ofPaper = result.Tests.Take(3).ToList();
        Assert.Equal(["hme1", "hme2", "gurtler-henze"], ofPaper.Select(test => test.Id));
        foreach (var test in ofPaper)
        {
            Close.Relative(expected.Number("statistics", test.Id), test.Statistic.Value, 1e-6, test.Id);

            // Both p-values are simulated. On the arcsine scale each has the variance 1/(4B); allow four standard errors.
            double error = Math.Sqrt(0.25 / expected.Number("B") + 0.25 / test.Replicates.Value);
            Close.Absolute(Angle(expected.Number("p_values", test.Id)), Angle(test.PValue.Value), 4 * error, test.Id);
        }

        static double Angle(double pValue) => Math.Asin(Math.Sqrt(pValue));
    }
}
