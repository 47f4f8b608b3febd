using System.Diagnostics;
using System.Globalization;
using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit;

/// <summary>Findings as text, JSON and CSV, exactly as the tool prints them.</summary>
public static class FindingsOutput
{
    /// <summary>Writes the findings in the request's <c>format</c>, which is text unless it was given.</summary>
    /// <param name="findings">What to write.</param>
    /// <param name="output">Where to.</param>
    /// <param name="cancellation">Stops a long stream of random draws.</param>
    public static void Write(this Findings findings, TextWriter output, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(findings);
        ArgumentNullException.ThrowIfNull(output);
        Write(findings, findings.Presentation.Format, output, cancellation);
    }

    /// <summary>Tables and a verdict for people, within 100 columns.</summary>
    public static string ToText(this Findings findings) => Written(findings, OutputFormat.Text);

    /// <summary>One JSON document.</summary>
    /// <exception cref="InvalidInputException">The findings are random draws, which come as CSV alone.</exception>
    public static string ToJson(this Findings findings) => Written(findings, OutputFormat.Json);

    /// <summary>One table, whose headings are the JSON's names.</summary>
    public static string ToCsv(this Findings findings) => Written(findings, OutputFormat.Csv);

    private static string Written(Findings findings, OutputFormat format)
    {
        ArgumentNullException.ThrowIfNull(findings);
        using var output = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        Write(findings, format, output, CancellationToken.None);
        return output.ToString();
    }

    private static void Write(Findings findings, OutputFormat format, TextWriter output, CancellationToken cancellation)
    {
        switch (findings)
        {
            case AnalysisFindings analyses:
                WriteAnalyses(analyses, format, output);
                break;
            case StudyFindings study:
                WriteStudy(study, format, output);
                break;
            case Listing listing:
                new CatalogueOutput(listing).Write(format, output);
                break;
            case Draws when format == OutputFormat.Json:
                throw new InvalidInputException("Random draws come as CSV, not as JSON.");
            case Draws draws:
                DrawsCsv.Write(draws, output, cancellation);
                break;
            case CanonicalCoordinates when format == OutputFormat.Json:
                throw new InvalidInputException("Canonical coordinates come as CSV. A fit's JSON has their weights.");
            case CanonicalCoordinates coordinates:
                CanonicalOutput.WriteCsv(coordinates, output);
                break;
            case LawMoments moments:
                MomentsOutput.Write(moments, format, output);
                break;
            case Figure figure:
                WriteFigure(figure, format, output);
                break;
            default:
                throw new UnreachableException();
        }
    }

    private static void WriteAnalyses(AnalysisFindings findings, OutputFormat format, TextWriter output)
    {
        if (format == OutputFormat.Json)
            FindingsJson.Write(findings, output);
        else if (format == OutputFormat.Csv)
            FindingsCsv.Write(findings, output);
        else if (findings.Presentation.Details || findings.Analyses.Count <= Presentation.MostInFull)
            new FindingsText(findings, new Page(output)).Write();
        else
            new FindingsOverview(findings, new Page(output)).Write();
    }

    private static void WriteStudy(StudyFindings findings, OutputFormat format, TextWriter output)
    {
        if (format == OutputFormat.Json)
            StudyRecords.WriteJson(findings, output);
        else if (format == OutputFormat.Csv)
            StudyRecords.WriteCsv(findings, output);
        else
            StudySection.Write(StudyTables.Of(findings), format, output);
    }

    // A bare number is a JSON document and a CSV table too, but JSON has no word for infinity.
    private static void WriteFigure(Figure figure, OutputFormat format, TextWriter output)
    {
        if (figure.Value is { } value)
            output.WriteLine(format == OutputFormat.Json && !double.IsFinite(value) ? "null" : Text.Exact(value));
    }
}
