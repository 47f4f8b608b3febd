using System.Text.Json;

namespace Goodfit.Toolkit.Output;

/// <summary>
/// The JSON of <c>compare</c>, <c>test</c> and <c>fit</c>. Scripts depend on every name; docs/commands.md lists them.
/// </summary>
internal static class FindingsJson
{
    public static void Write(AnalysisFindings findings, TextWriter output) => JsonOutput.Write(
        output, findings.Command, findings.Options.Seed, "results", findings.Flatten(), WriteFinding, json =>
        {
            json.WriteNumber("alpha", findings.Options.Alpha);
            json.WriteStrings("notes", findings.InputNotes);
        });

    private static void WriteFinding(Utf8JsonWriter json, Finding finding)
    {
        json.WriteStrings("columns", finding.Analysis.Columns);
        json.WriteString("group", finding.Analysis.Group);
        json.WriteNumber("n", finding.Analysis.Data.Total);
        json.WriteNumber("missing", finding.Analysis.Data.Missing);
        WriteResult(json, finding);
    }

    /// <summary>The fields that do not depend on the sample's place in a run.</summary>
    public static void WriteResult(Utf8JsonWriter json, FamilyResult finding)
    {
        json.WriteString("family", finding.Family?.ToString());
        json.WriteString("estimator", finding.Family?.Estimator.Name());
        if (finding.Fit is not { } fit)
        {
            json.WriteString("skipped", finding.Skipped);
            json.WriteStrings("notes", []);
            return;
        }

        WriteFit(json, fit, withIntervals: finding.Test is null);
        WriteRecording(json, fit);
        if (finding.Candidate is { } candidate)
        {
            json.WriteFigure("deltaAic", candidate.DeltaAic);
            json.WriteFigure("akaikeWeight", candidate.AkaikeWeight);
            json.WriteBoolean("recommended", finding.IsRecommended);
        }
        if (finding.Test is { } result)
        {
            json.WriteStartArray("tests");
            foreach (var outcome in result.Tests)
                WriteTest(json, outcome, finding.Spell(outcome.Reason));
            json.WriteEndArray();
            WriteConclusion(json, result, finding.Spell(result.VerdictWords));
        }
        else if (fit.Test is { } check)
        {
            WriteConclusion(json, check, finding.Spell(fit.VerdictWords));
        }
        if (finding.Comparison is { } comparison && ReferenceEquals(finding.Candidate, comparison.Candidates[0]))
            json.WriteString("comparisonVerdict", finding.Spell(comparison.VerdictWords));
        json.WriteStrings("notes", finding.Notes.Concat(NotesOnDetails(finding.Test)));
    }

    private static void WriteConclusion(Utf8JsonWriter json, TestResult result, string? verdict)
    {
        json.WriteFigure("combinedPValue", result.CombinedPValue);
        json.WriteFigure("combinedPValueError", result.CombinedPValueError);
        json.WriteNumber("redrawn", result.RedrawnReplicates);
        if (result.Decision is { } rejected)
            json.WriteBoolean("rejected", rejected);
        else
            json.WriteNull("rejected");
        json.WriteString("verdict", verdict);
    }

    private static void WriteFit(Utf8JsonWriter json, FitResult fit, bool withIntervals)
    {
        json.WriteStartObject("parameters");
        foreach (var parameter in fit.Parameters.GroupBy(entry => entry.Name))
        {
            json.WriteStartObject(parameter.Key);
            WriteEntries("estimate", entry => entry.Estimate);
            WriteEntries("standardError", entry => entry.StandardError);
            if (withIntervals)
            {
                WriteEntries("lower", entry => entry.Limits.ClosedLower());
                WriteEntries("upper", entry => entry.Limits.ClosedUpper());
                json.WriteBoolean("lowerOpen", parameter.Any(entry => entry.IsLowerOpen));
                json.WriteBoolean("upperOpen", parameter.Any(entry => entry.IsUpperOpen));
            }
            json.WriteBoolean("fixed", parameter.All(entry => entry.IsFixed));
            json.WriteBoolean("onBound", parameter.Any(entry => entry.IsOnBound));
            json.WriteEndObject();

            void WriteEntries(string name, Func<ParameterEstimate, double?> figure)
            {
                json.WritePropertyName(name);
                if (parameter.All(entry => figure(entry) is null))
                    json.WriteNullValue();
                else
                    WriteNested(json, [.. parameter], depth: 0, figure);
            }
        }
        json.WriteEndObject();

        json.WriteString("law", fit.Law.ToString());
        CanonicalOutput.WriteJson(json, fit);
        json.WriteFigure("logLikelihood", fit.LogLikelihood);
        json.WriteFigure("penalty", fit.Penalty);
        json.WriteFigure("aic", fit.Aic);
        json.WriteFigure("bic", fit.Bic);
        json.WriteFigure("resolution", fit.Resolution);
        if (withIntervals || fit.Derived.Count > 0)
        {
            DerivedRecords.Write(json, fit);
            json.WriteFigure("confidence", fit.Confidence);
            json.WriteNumber("replicates", fit.Replicates);
            json.WriteString("intervalMethod", fit.IntervalPlan is { } plan ? Setting.NameOf(plan.Method) : null);
        }
    }

    private static void WriteRecording(Utf8JsonWriter json, FitResult fit)
    {
        var (scheme, censored) = (fit.Model.Scheme, fit.Censored);
        json.WriteFigure("significantDigits", scheme.Grid?.Digits);
        json.WriteFigures("censored", ("left", censored.Left), ("right", censored.Right), ("interval", censored.Interval));
        json.WriteFigures("truncation", ("lower", scheme.Window.Lower), ("upper", scheme.Window.Upper));
        if (fit.Zeros is { } zeros)
            json.WriteFigures("zeros", ("count", zeros), ("share", (double)zeros / fit.Count));
        else
            json.WriteNull("zeros");
    }

    // A number, a vector or a matrix, according to the length of the entries' positions.
    private static void WriteNested(
        Utf8JsonWriter json, ParameterEstimate[] entries, int depth, Func<ParameterEstimate, double?> figure)
    {
        if (entries[0].Position.Count == depth)
        {
            json.WriteFigureValue(figure(entries[0]));
            return;
        }
        json.WriteStartArray();
        foreach (var part in entries.GroupBy(entry => entry.Position[depth]))
            WriteNested(json, [.. part], depth + 1, figure);
        json.WriteEndArray();
    }

    private static void WriteTest(Utf8JsonWriter json, TestOutcome outcome, string? skipped)
    {
        json.WriteStartObject();
        json.WriteString("id", outcome.Id);
        if (skipped is not null)
        {
            json.WriteString("skipped", skipped);
        }
        else
        {
            json.WriteFigure("statistic", outcome.Statistic);
            json.WriteFigure("pValue", outcome.PValue);
            json.WriteFigure("pValueError", outcome.PValueError);
            json.WriteString("method", outcome.MethodName());
            json.WriteFigure("replicates", outcome.Replicates);
        }
        if (outcome.Details.Count > 0)
        {
            json.WriteStartObject("details");
            foreach (var (name, value) in outcome.Details)
                json.WriteFigure(name, value);
            json.WriteEndObject();
        }
        if (outcome.Interpretation is not null)
            json.WriteString("interpretation", outcome.Interpretation);
        json.WriteEndObject();
    }

    // The library's own notes cover an infinite likelihood or statistic.
    private static IEnumerable<string> NotesOnDetails(TestResult? result) =>
        from outcome in result?.Tests ?? []
        from detail in outcome.Details
        where !double.IsFinite(detail.Value)
        select $"The {detail.Key} of {outcome.Id} is {(double.IsNaN(detail.Value) ? "not defined" : "infinite")} for these data.";
}
