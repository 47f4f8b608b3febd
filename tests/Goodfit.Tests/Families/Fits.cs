using System.Globalization;

namespace Goodfit.Tests.Families;

/// <summary>Fits of exact values, without bootstrap intervals.</summary>
internal static class Fits
{
    public static FitResult Of(string family, IEnumerable<double> data) =>
        GoodnessOfFit.Fit(data, Family.Parse(family), new AnalysisOptions { Replicates = 0, DetectResolution = false });

    /// <summary>A made-up sample in the Reference folder: one column under a heading.</summary>
    public static double[] ReferenceSample(string file) =>
    [
        .. File.ReadLines(Repository.PathOf("tests/Goodfit.Tests/Reference/" + file)).Skip(1)
            .Select(line => double.Parse(line, CultureInfo.InvariantCulture)),
    ];

    public static double[] Estimates(this FitResult fit) => [.. fit.Parameters.Select(parameter => parameter.Estimate)];

    public static TestResult AndersonDarling(string family, IEnumerable<double> data, int replicates = 199) => GoodnessOfFit.Test(
        data, Family.Parse(family), new AnalysisOptions { Tests = [Statistic.Parse("ad")], Replicates = replicates });
}
