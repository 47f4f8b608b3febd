namespace Goodfit.Toolkit.Output;

/// <summary>The results of many columns or groups, one line each.</summary>
internal sealed class FindingsOverview(AnalysisFindings findings, IPage page)
{
    private const int MostNotes = 10, MostNamed = 3, MostParameters = 4;

    private readonly List<Analysis> analysed = [.. findings.Analyses.Where(analysis => analysis.Skipped is null)];

    private bool AreTested => analysed.Exists(analysis => (analysis.Test ?? analysis.Fit!.Test) is not null);

    public void Write()
    {
        string samples = Text.Count(findings.Analyses.Count, "sample");
        page.Title(analysed[0] switch
        {
            { Comparison: not null } => $"The best family for each of {samples}",
            { Test: not null } => $"Tests of {findings.FittedNames} on {samples}",
            _ => $"Fits of {findings.FittedNames} to {samples}",
        });
        page.Gap();
        page.Table(Rows());
        page.Lines([findings.Spell("Add " + Phrase.Option("details") + " to see each sample in full.")]);
        new DerivedText(findings, page).WriteOverview(analysed);
        WriteRemarks();
        if (AreTested || OtherCaveats().Any())
        {
            page.Gap();
            page.Paragraph(Verdict(), "Verdict: ");
        }
    }

    public void WriteRemarks()
    {
        page.List("Skipped", Gather(from each in findings.Analyses where each.Skipped is not null select (each, each.Skipped)));
        page.List("Notes", Gather(analysed.SelectMany(each => each.Notes.Select(note => (each, note)))));
    }

    public Table Rows()
    {
        var example = analysed[0];
        string[] figures = HeadingsOf(example);
        string measure = example.Test is null ? "AIC" : "p-value";
        var table = new Table(["column", Names.Shorten(findings.By ?? "group"), "n", .. figures, measure, ""]);
        foreach (var analysis in findings.Analyses)
        {
            string columns = string.Join(", ", analysis.Columns).ReplaceLineEndings(" ");
            TableCell[] name = [Names.Shorten(columns), Names.Shorten(analysis.Group ?? ""), analysis.Data.Total];
            table.Add(analysis switch
            {
                { Test: { } test } => [.. name, .. FiguresOf(analysis), PValueFigure.Of(test).Cell, ConclusionOf(analysis, test)],
                { Fit: { } fit } => [.. name, .. FiguresOf(analysis), TableCell.Decimals(fit.Aic, 1), RemarkOn(fit)],
                _ => [.. name, .. new TableCell[figures.Length + 1], "skipped"],
            });
        }
        return table;
    }

    private static bool ShowsEstimates(Analysis analysis) => analysis.Fit!.Parameters.Count is > 0 and <= MostParameters;

    private static string ConclusionOf(Analysis analysis, TestResult test) =>
        analysis is { Comparison: not null, IsUndecided: true } ? "none recommended" : test.Conclusion();

    private static string? RemarkOn(FitResult fit) => fit switch
    {
        { Test: { Passed: false } test } => test.Conclusion(),
        { IsOnBound: true } => "on a bound",
        _ => null,
    };

    private string[] HeadingsOf(Analysis analysis)
    {
        if (analysis.Comparison is not null)
            return ["family", "weight"];
        if (findings.Fitted.Count > 1)
            return ["family"];
        return ShowsEstimates(analysis) ? [.. analysis.Fit!.Parameters.Select(parameter => parameter.Name)] : ["log-likelihood"];
    }

    private TableCell[] FiguresOf(Analysis analysis)
    {
        if (analysis.Comparison is { } comparison)
        {
            var best = comparison.Recommendation.Leading;
            return [best.Family.ToString(), TableCell.Decimals(best.AkaikeWeight, 2)];
        }
        if (findings.Fitted.Count > 1)
            return [analysis.Fit!.Family.ToString()];
        return ShowsEstimates(analysis)
            ? [.. analysis.Fit!.Parameters.Select(each => each.Cell(each.Estimate, analysis.Data))]
            : [TableCell.Decimals(analysis.Fit!.LogLikelihood, 3)];
    }

    // Each distinct remark once, with the samples that it is about; the commonest first.
    private List<string> Gather(IEnumerable<(Analysis Analysis, string Remark)> remarks)
    {
        var kinds = remarks.GroupBy(each => each.Remark, each => each.Analysis).OrderByDescending(kind => kind.Count()).ToList();
        List<string> lines = [.. kinds.Take(MostNotes).Select(kind => $"{Name([.. kind])}: {kind.Key}")];
        if (kinds.Count > MostNotes)
        {
            string more = Text.Whole(kinds.Count - MostNotes);
            lines.Add(findings.Spell($"And {more} more, which " + Phrase.Option("details") + " shows."));
        }
        return lines;

        string Name(List<Analysis> samples)
        {
            if (samples.Count == findings.Analyses.Count)
                return "Every sample";
            return samples.Count <= MostNamed
                ? Text.List(samples.Select(findings.TitleOf))
                : $"{findings.TitleOf(samples[0])} and {Text.Whole(samples.Count - 1)} more";
        }
    }

    public string Verdict()
    {
        int rounded = analysed.Count(analysis => analysis.MayBeRejectedForRounding);
        int undecided = AreTested ? analysed.Count(analysis => analysis.Decision is null) : 0;
        Phrase? onRounding = rounded == 0
            ? null
            : $"Rounding may be the cause in {Text.Count(rounded, "sample")}: check with " + Remedies.DetectResolution + ".";
        string? onUndecided = undecided == 0 ? null : $"{Text.Count(undecided, "sample")} got no verdict.";
        string? onFigures = analysed.Exists(analysis => analysis is { HasAnswers: true, Decision: not false })
            ? "Do not use the figures of a fit that has not passed."
            : null;
        var shortage = analysed.Find(analysis => analysis is { IsUndecided: true, Test.LacksReplicates: true })?.Test!.Shortage;
        string? conclusion = Conclusion(analysed.Count - undecided);
        return findings.Spell(Phrase.Join([conclusion, onRounding, onUndecided, shortage, onFigures, .. OtherCaveats()]));
    }

    private string? Conclusion(int tested)
    {
        if (!AreTested)
            return "No test was run.";
        if (tested == 0)
            return null;
        int rejected = analysed.Count(analysis => analysis.Rejected);
        string share = $"of {Text.Count(tested, "sample")} at level {Text.Percent(findings.Options.Alpha)}";
        if (analysed[0].Comparison is null)
        {
            return $"The tests reject {findings.FittedNames} for {Text.Whole(rejected)} {share}; if it were right for all, "
                + $"chance alone would reject about {Text.Rounded(findings.Options.Alpha * tested, 2)}.";
        }
        string onClosest = rejected > 0 ? " Where all are rejected, the table shows the closest." : "";
        return $"A family passes the tests for {Text.Whole(tested - rejected)} {share}, which does not prove it right."
            + onClosest;
    }

    // One of each kind stands for the rest, which the notes give.
    private IEnumerable<Phrase> OtherCaveats() =>
        from analysis in analysed
        let doubts = analysis.Remarks.Where(note => note is { Caveat: not null, Kind: not (NoteKind.Ties or NoteKind.Check) })
        from note in doubts.DistinctBy(note => note.Kind)
        group (analysis, note) by note.Kind into alike
        let first = alike.First()
        let others = alike.Count() > 1 ? $" and {Text.Whole(alike.Count() - 1)} more" : ""
        select $"On {findings.TitleOf(first.analysis)}{others}: " + first.note.Caveat!;
}
