using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The report of <c>compare</c>, <c>test</c> or <c>fit</c>.</summary>
internal static class FindingsReport
{
    public const int MostInFull = 20, MostListed = 1000;

    private const int MostNamed = 4;

    // No further sample is shown in full beyond this length, which keeps a report under 2 MB.
    private const int LongestSections = 1_200_000;

    public static Report Create(AnalysisFindings findings, string? command, string? needs, IEnumerable<Diagnostics> samples)
    {
        var sections = Sections(findings, samples);
        string source = Names.Shorten(findings.SourceName);
        string title = findings.Analyses is [var only] ? TitleOf(findings, only) : Subject(findings, source);
        string? leftOut = LeftOut(findings, sections.Count);

        var html = new Html();
        html.Element("h1", title);
        html.Aside($"goodfit {findings.Command} · {Size(findings)} from {source}");
        if (findings.Analyses.Count > 1)
            OverviewSection.Write(html, findings, [.. sections.Select(section => section.Index)], leftOut);
        sections.ForEach(section => html.Append(section.Html));

        new AnalysisMethods(findings).Write(html, [.. sections.Select(section => section.Band).OfType<QuantileBand>()]);
        ReproductionSection.Write(html, command, findings.Options.Seed, needs);
        html.List("How the input was read", [.. findings.InputNotes]);
        return new Report($"{title}: goodfit {findings.Command}", html, leftOut);
    }

    // The samples come most important first, so those that no longer fit are the least missed.
    private static List<Section> Sections(AnalysisFindings findings, IEnumerable<Diagnostics> samples)
    {
        var sections = new List<Section>();
        foreach (var diagnostics in samples)
        {
            int index = diagnostics.Index;
            var analysis = findings.Analyses[index];
            string title = TitleOf(findings, analysis);
            string name = analysis.Columns is [var column] ? $"{column} {analysis.Group}" : analysis.Group ?? "";
            var html = new Html(title, findings.Analyses.Count > 1 ? $"{index + 1} {name}" : name);
            if (findings.Analyses.Count > 1)
                html.Element("h2", title, $"id=\"{OverviewSection.Anchor(index)}\"");
            SampleSection.Write(html, findings, diagnostics);
            sections.Add(new Section(index, html, diagnostics.Band));
            if (sections.Sum(section => section.Html.Length) >= LongestSections)
                break;
        }
        return [.. sections.OrderBy(section => section.Index)];
    }

    private static string TitleOf(AnalysisFindings findings, Analysis analysis)
    {
        if (analysis.Columns.Count <= MostNamed)
            return findings.TitleOf(analysis);
        string group = analysis.Group is { } name ? $" ({Names.Shorten(name)})" : "";
        return $"{analysis.Columns.Count} columns together{group}";
    }

    private static string Subject(AnalysisFindings findings, string source)
    {
        var columns = findings.Analyses.SelectMany(analysis => analysis.Columns).Distinct().ToList();
        string subject = columns.Count <= MostNamed
            ? Text.List(columns.Select(Names.Shorten))
            : $"{Text.Whole(columns.Count)} columns of {source}";
        return findings.By is { } by ? $"{subject}, by {Names.Shorten(by)}" : subject;
    }

    private static string Size(AnalysisFindings findings) => findings.Analyses is [{ Data: var data }]
        ? Text.Count(data.Total, data.Noun())
        : Text.Count(findings.Analyses.Count, "sample");

    private static string? LeftOut(AnalysisFindings findings, int shown)
    {
        int analysed = findings.Analyses.Count(analysis => analysis.Skipped is null);
        string choice = findings.Analyses.Any(analysis => analysis.Rejected) ? "the rejected ones first" : "the first ones";
        return analysed == shown ? null : $"Only {shown} of the {Text.Whole(analysed)} samples have figures: {choice}. "
            + "To see others, run the command on fewer columns or groups.";
    }

    private sealed record Section(int Index, Html Html, QuantileBand? Band);
}
