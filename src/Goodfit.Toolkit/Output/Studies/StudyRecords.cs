using System.Globalization;
using System.Text.Json;

namespace Goodfit.Toolkit.Output;

/// <summary>A study's results for programs: one JSON object or CSV row per cell, with the same names in both.</summary>
internal static class StudyRecords
{
    public static void WriteJson(StudyFindings findings, TextWriter output) => JsonOutput.Write(
        output, findings.Command, findings.Seed, "cells", CellFields(findings), WriteFields, json =>
        {
            if (!findings.Ranked)
                return;
            json.WriteStartArray("ranking");
            foreach (var fields in RankFields(findings))
            {
                json.WriteStartObject();
                WriteFields(json, fields);
                json.WriteEndObject();
            }
            json.WriteEndArray();
        });

    /// <summary>CSV holds one table, so a ranking takes the place of the cells.</summary>
    public static void WriteCsv(StudyFindings findings, TextWriter output)
    {
        Table? table = null;
        foreach (var fields in findings.Ranked ? RankFields(findings) : CellFields(findings))
        {
            table ??= new Table(Array.ConvertAll(fields, field => field.Name));
            table.Add(Array.ConvertAll(fields, field => field.Value switch
            {
                double number => TableCell.Number(number, ""),
                int or long => new TableCell("", Convert.ToString(field.Value, CultureInfo.InvariantCulture)),
                IEnumerable<string> sentences => string.Join(' ', sentences),
                _ => (string?)field.Value,
            }));
        }
        table?.WriteCsv(output);
    }

    // Every row of a CSV table has the same fields.
    private static IEnumerable<(string Name, object? Value)[]> CellFields(StudyFindings findings)
    {
        if (!findings.Result.Powers.Any(cell => cell.Approximation is not null))
            return findings.Result.Cells.Select(Fields);
        return findings.Result.Powers.Select((string, object?)[] (cell) =>
            [.. Fields(cell), ("distance", cell.Approximation?.Distance), ("distanceVariance", cell.Approximation?.Variance)]);
    }

    private static (string Name, object? Value)[] Fields(StudyCell cell) =>
    [
        .. cell is PowerCell power ? PowerFields(power) : CriticalFields((CriticalCell)cell),
        ("failed", cell.Failed), ("estimator", cell.Estimator.Name()), ("nullLaw", cell.NullLaw), ("block", cell.Block),
        ("skipped", cell.Skipped), ("notes", cell.Notes()),
    ];

    private static (string, object?)[] PowerFields(PowerCell cell) =>
    [
        ("family", cell.Family), ("against", cell.Against),
        ("n", cell is { Wanted: not null, Power: null } ? null : cell.Count),
        ("test", cell.Test), ("alpha", cell.Alpha),
        .. cell.Wanted is { } wanted ? [("wantedPower", wanted)] : Array.Empty<(string, object?)>(),
        ("power", cell.Power), ("standardError", cell.StandardError), ("samples", cell.Samples), ("method", cell.MethodName()),
        ("nullSamples", cell.NullSamples), ("replicates", cell.Replicates), ("outsideSupport", cell.OutsideSupport),
        ("nullFailed", cell.NullFailed),
    ];

    private static (string, object?)[] CriticalFields(CriticalCell cell) =>
    [
        ("family", cell.Family), ("n", cell.IsLimit ? "inf" : cell.Count), ("test", cell.Test),
        ("alpha", cell.Alpha), ("lower", cell.Lower), ("upper", cell.Upper),
        ("lowerError", cell.LowerError), ("upperError", cell.UpperError), ("samples", cell.Samples),
    ];

    private static IEnumerable<(string Name, object? Value)[]> RankFields(StudyFindings findings) =>
        from ranking in findings.Rankings()
        let cell = ranking.Example
        from test in ranking.Tests
        select new (string, object?)[]
        {
            ("family", cell.Family), ("alpha", cell.Alpha), ("rank", test.Rank),
            ("test", test.Test), ("averagePower", test.AveragePower),
            ("deviationFromBest", test.DeviationFromBest), ("estimator", cell.Estimator.Name()), ("nullLaw", cell.NullLaw),
            ("block", ranking.Block),
        };

    private static void WriteFields(Utf8JsonWriter json, (string Name, object? Value)[] fields)
    {
        foreach (var (name, value) in fields)
        {
            if (value is double number)
                json.WriteFigure(name, number);
            else if (value is int or long)
                json.WriteNumber(name, Convert.ToInt64(value, CultureInfo.InvariantCulture));
            else if (value is IEnumerable<string> sentences)
                json.WriteStrings(name, sentences);
            else
                json.WriteString(name, (string?)value);
        }
    }
}
