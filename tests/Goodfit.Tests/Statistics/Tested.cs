using System.Text.Json;

namespace Goodfit.Tests;

/// <summary>Short ways to run one univariate test.</summary>
internal static class Tested
{
    public static JsonElement Reference { get; } =
        JsonSerializer.Deserialize<JsonElement>(
            File.ReadAllText(Repository.PathOf("tests/Goodfit.Tests/Reference/normality.json")));

    /// <summary>Section 6 of Desgagné &amp; Lafaye de Micheaux (2018).</summary>
    public static double[] PaperExample => Sample("paper-example");

    public static double[] Sample(string name) => Numbers(Reference.GetProperty("samples").GetProperty(name).GetProperty("data"));

    public static double[] Numbers(JsonElement array) => [.. array.EnumerateArray().Select(each => each.GetDouble())];

    /// <summary>Of the values as exact, with the formula p-value where there is one, and otherwise a token simulation.</summary>
    public static TestOutcome Outcome(double[] data, string id, string family = "normal")
    {
        var options = new AnalysisOptions
        {
            Tests = [Statistic.Parse(id)],
            PValues = PValuePolicy.Formula,
            Replicates = 19,
            Threads = 1,
            DetectResolution = false,
        };
        return GoodnessOfFit.Test(data, Family.Parse(family), options).Tests[0];
    }

    public static double Value(double[] data, string id, string family = "normal")
    {
        var fitted =
            FittedData.Create(DataSample.From([data]), Family.Parse(family), [Statistic.Parse(id)], new AnalysisOptions());
        double[] statistic = new double[1];
        fitted.Workspace.Compute(statistic);
        return statistic[0];
    }

    /// <summary>Quantiles at (i − ½)/n: a sample without noise.</summary>
    public static double[] Ideal(string law, int count)
    {
        var distribution = Distribution.Parse(law);
        return [.. Enumerable.Range(0, count).Select(i => distribution.Quantile((i + 0.5) / count))];
    }
}
