using Goodfit.Cli.Commands;
using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The report of <c>compare</c>, <c>test</c> or <c>fit</c>.</summary>
internal static class FindingsReport
{
    public const int MostInFull = 20, MostListed = 1000;

    private const int MostNamed = 4;

    // No further sample is shown in full beyond this length, which keeps a report under 2 MB.
    private const int LongestSections = 1_200_000;

    public static Report Create(Findings findings, Invocation invocation)
    {
        var sections = Sections(findings, invocation);
        string source = findings.Path == "-" ? "standard input" : Names.Shorten(Path.GetFileName(findings.Path));
        string title = findings.Analyses is [var only] ? TitleOf(findings, only) : Subject(findings, source);
        string? leftOut = LeftOut(findings, sections.Count);

        var html = new Html();
        html.Element("h1", title);
        html.Aside($"goodfit {findings.Command} · {Size(findings)} from {source}");
        if (findings.Analyses.Count > 1)
            OverviewSection.Write(html, findings, [.. sections.Select(section => section.Index)], leftOut);
        sections.ForEach(section => html.Append(section.Html));

        new AnalysisMethods(findings).Write(html, [.. sections.Select(section => section.Band)]);
        ReproductionSection.Write(
            html,
            invocation.Arguments,
            findings.Options.Seed,
            findings.Path == "-" ? "Give it the same data on standard input." : null);
        html.List("How the input was read", [.. findings.InputNotes]);
        return new Report($"{title}: goodfit {findings.Command}", html, leftOut);
    }

    // When not all can be shown, the most clearly rejected samples go first, as those are the ones to look into.
    private static List<Section> Sections(Findings findings, Invocation invocation)
    {
        var chosen = findings.Analyses.Index()
            .Where(each => each.Item.Skipped is null)
            .OrderBy(each => each.Item.Rejected ? each.Item.Test!.CombinedPValue : 1)
            .Take(MostInFull)
            .ToList();
        using var progress = new ProgressBar(invocation.Terminal);
        var loop = new ReplicateLoop(findings.Options.Threads, progress, invocation.Cancellation);
        var sections = new List<Section>();
        foreach (var (index, analysis) in chosen.TakeWhile(_ => sections.Sum(section => section.Html.Length) < LongestSections))
        {
            progress.StartPart(sections.Count, chosen.Count);
            string title = TitleOf(findings, analysis);
            string name = analysis.Columns is [var column] ? $"{column} {analysis.Group}" : analysis.Group ?? "";
            var html = new Html(title, findings.Analyses.Count > 1 ? $"{index + 1} {name}" : name);
            if (findings.Analyses.Count > 1)
                html.Element("h2", title, $"id=\"{OverviewSection.Anchor(index)}\"");
            sections.Add(new Section(index, html, SampleSection.Write(html, findings, analysis, loop)));
        }
        return [.. sections.OrderBy(section => section.Index)];
    }

    private static string TitleOf(Findings findings, Analysis analysis) => analysis.Columns.Count <= MostNamed
        ? findings.TitleOf(analysis)
        : $"{analysis.Columns.Count} columns together{(analysis.Group is { } group ? $" ({Names.Shorten(group)})" : "")}";

    private static string Subject(Findings findings, string source)
    {
        var columns = findings.Analyses.SelectMany(analysis => analysis.Columns).Distinct().ToList();
        string subject = columns.Count <= MostNamed
            ? Text.List(columns.Select(Names.Shorten))
            : $"{Text.Whole(columns.Count)} columns of {source}";
        return findings.By is { } by ? $"{subject}, by {Names.Shorten(by)}" : subject;
    }

    private static string Size(Findings findings) => findings.Analyses is [{ Data: var data }]
        ? Text.Count(data.Count, data.Dimension > 1 ? "row" : "value")
        : Text.Count(findings.Analyses.Count, "sample");

    private static string? LeftOut(Findings findings, int shown)
    {
        int analysed = findings.Analyses.Count(analysis => analysis.Skipped is null);
        string choice = findings.Analyses.Any(analysis => analysis.Rejected) ? "the rejected ones first" : "the first ones";
        return analysed == shown ? null : $"Only {shown} of the {Text.Whole(analysed)} samples have figures: {choice}. "
            + "To see others, run the command on fewer columns or groups.";
    }

    private sealed record Section(int Index, Html Html, QuantileBand Band);
}
