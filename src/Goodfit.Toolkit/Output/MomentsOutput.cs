namespace Goodfit.Toolkit.Output;

/// <summary>A law's moments in full precision. JSON and CSV leave out one that is infinite or does not exist.</summary>
internal static class MomentsOutput
{
    public static void Write(LawMoments findings, OutputFormat format, TextWriter output)
    {
        var moments = findings.Moments;
        (string Name, string Label, double Value)[] figures =
        [
            ("mean", "mean", moments.Mean),
            ("variance", "variance", moments.Variance),
            ("skewness", "skewness", moments.Skewness),
            ("excessKurtosis", "excess kurtosis", moments.ExcessKurtosis),
        ];
        if (format == OutputFormat.Json)
        {
            JsonOutput.Write(output, findings.Command, seed: null, "results", [findings.Law], (json, law) =>
            {
                json.WriteString("law", law.ToString());
                foreach (var (name, _, value) in figures)
                    json.WriteFigure(name, value);
            });
        }
        else if (format == OutputFormat.Csv)
        {
            var table = new Table([.. figures.Select(figure => figure.Name)]);
            table.Add([.. figures.Select(figure => TableCell.Number(figure.Value, ""))]);
            table.WriteCsv(output);
        }
        else
        {
            foreach (var (_, label, value) in figures)
                output.WriteLine($"{label,-17}{(double.IsNaN(value) ? "does not exist" : Text.Exact(value))}");
        }
    }
}
