using System.Text.Json;

namespace Goodfit.Toolkit.Output;

/// <summary>The canonical form of a multivariate skew-normal fit. Any other fit has nothing to show.</summary>
internal static class CanonicalOutput
{
    public static void WriteSlant(IPage page, FitResult fit)
    {
        if (!CanonicalForm.Exists(fit.Family))
            return;
        string slant = fit.IsOnBound ? "infinite" : Figures.Significant(CanonicalForm.Of(fit).Slant, 4);
        page.Lines([$"The canonical slant, which is the slant in the most skewed direction, is {slant}."]);
    }

    public static void WriteJson(Utf8JsonWriter json, FitResult fit)
    {
        if (!CanonicalForm.Exists(fit.Family))
            return;
        var form = CanonicalForm.Of(fit);
        json.WriteStartObject("canonical");
        json.WriteFigure("slant", form.Slant);
        json.WriteStartArray("weights");
        foreach (var row in form.Weights)
        {
            json.WriteStartArray();
            foreach (double weight in row)
                json.WriteFigureValue(weight);
            json.WriteEndArray();
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>One line for each complete row, group by group.</summary>
    public static void WriteCsv(CanonicalCoordinates findings, TextWriter output)
    {
        var fitted = findings.Fits.Analyses.Where(analysis => analysis.Fit is not null).ToList();
        bool hasGroups = findings.Fits.By is not null;
        var headings = Enumerable.Range(1, fitted[0].Data.Dimension).Select(number => $"z{number}");
        output.WriteLine(string.Join(',', hasGroups ? headings.Prepend("group") : headings));
        foreach (var analysis in fitted)
        {
            var form = CanonicalForm.Of(analysis.Fit!);
            string group = hasGroups ? SafeText.CsvField(analysis.Group ?? "") + "," : "";
            var row = new double[1, analysis.Data.Dimension];
            for (int i = 0; i < analysis.Data.Count; i++)
            {
                for (int k = 0; k < row.Length; k++)
                    row[0, k] = analysis.Data.Columns[k][i];
                output.WriteLine(group + string.Join(',', form.Transform(row).Cast<double>().Select(Text.Exact)));
            }
        }
    }
}
