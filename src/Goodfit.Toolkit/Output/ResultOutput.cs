using System.Globalization;
using System.Text.Json;
using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit;

/// <summary>
/// The library's results as the tool's JSON, without what a result does not know: the seed, the columns' names and the group.
/// </summary>
public static class ResultOutput
{
    /// <summary>The JSON of the job <c>fit</c>. Its alpha is null if the fit has no intervals.</summary>
    public static string ToJson(this FitResult fit)
    {
        ArgumentNullException.ThrowIfNull(fit);

        // In decimal, so that 0.95 gives back the 0.05 that was typed.
        double? alpha = (double?)(1 - (decimal?)fit.Confidence);
        return ToJson(Job.Fit, alpha, fit, [new FamilyResult(fit.Family, fit, Test: null, InCSharp)]);
    }

    /// <summary>The JSON of the job <c>test</c>.</summary>
    public static string ToJson(this TestResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return ToJson(Job.Test, result.Alpha, result.Fit, [new FamilyResult(result.Fit.Family, result.Fit, result, InCSharp)]);
    }

    /// <summary>The JSON of the job <c>compare</c>.</summary>
    public static string ToJson(this Comparison comparison)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        var leading = comparison.Leading;
        return ToJson(Job.Compare, leading.Alpha, leading.Fit, FamilyResult.Of(comparison, InCSharp));
    }

    // The caller holds the library's options, so its spelling is the one to follow.
    private static string InCSharp(Remedy remedy) => remedy.ToString();

    private static string ToJson(Job job, double? alpha, FitResult anyFit, IEnumerable<FamilyResult> results)
    {
        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        JsonOutput.Write(output, job.Name, seed: null, "results", results, WriteFields, json =>
        {
            json.WriteFigure("alpha", alpha);
            json.WriteStrings("notes", []);
        });
        return output.ToString();

        void WriteFields(Utf8JsonWriter json, FamilyResult result)
        {
            json.WriteNumber("n", anyFit.Count);
            json.WriteNumber("missing", anyFit.Missing);
            FindingsJson.WriteResult(json, result);
        }
    }
}
