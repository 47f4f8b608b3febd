using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>One analysed column or group: the verdict, the figures, then the tables.</summary>
internal static class SampleSection
{
    private const int MostCurves = 3;

    public static void Write(Html html, AnalysisFindings findings, Diagnostics diagnostics)
    {
        var analysis = findings.Analyses[diagnostics.Index];
        var (data, fit, band) = (analysis.Data, analysis.Fit!, diagnostics.Band);
        var tables = new FindingsText(findings, html);
        WriteVerdict(html, findings, analysis);
        html.Items([.. analysis.Notes], "notes");
        if (band is null)
        {
            var rootogram = RootogramPlot.Create(diagnostics.Rootogram!, data, fit.Family);
            html.Captioned([rootogram, CdfPlot.Create(data, Curves(analysis))]);
        }
        else if (fit.Family.IsMultivariate)
        {
            html.Beside(ProbabilityPlots.Radii(band, data));
            html.Heading("The columns, two at a time");
            html.Panels(PairPlots.Create(data, fit));
        }
        else
        {
            html.Captioned(UnivariatePlots.Of(data, Curves(analysis), band, new LimitLines(findings.Options)));
        }
        if (diagnostics.ReturnLevels is { } levels)
            html.Beside(ReturnLevelPlot.Create(levels, band, analysis, findings.Options));
        if (Dependence.Of(data) is { } dependence)
            html.Beside(RunPlot.Create(data, dependence));

        if (HasRivals(analysis))
        {
            tables.WriteRanking(analysis.Comparison!);
            html.Aside("AIC rewards a close fit and charges for each parameter: lower is better, and a gap (ΔAIC) under 2 means "
                + "little. The weight is a family's share of the evidence.");
        }
        SampleText.WriteSummary(html, data);
        tables.WriteFit(analysis, fit);
        if (analysis.Test is { } result)
            tables.WriteTests(result);
        if (diagnostics.Scores is { } scores)
            html.Beside(ScorePlanePlot.Create(scores));
        if (diagnostics.Statistics is { } simulated)
            NullSection.Write(html, simulated, findings);
    }

    public static string Subject(Family family) => family.Free.IsEmpty ? $"the law {family}" : $"the {family} family";

    private static void WriteVerdict(Html html, AnalysisFindings findings, Analysis analysis)
    {
        var fit = analysis.Fit!;
        string subject = Subject(fit.Family);
        bool hasRivals = HasRivals(analysis);
        string headline = analysis switch
        {
            { IsUndecided: true } when hasRivals => "No family is recommended",
            { Test.IsTested: false } => $"These data cannot test {subject}",
            { IsUndecided: true } => $"There is no verdict on {subject}",
            { MayBeRejectedForRounding: true } =>
                $"The tests reject {(hasRivals ? "every family" : subject)}, but the data are rounded",
            { Comparison.Recommendation.IsTied: true } => $"Several families fit about as well as {fit.Family}",
            _ when hasRivals => analysis.Rejected ? "No family fits these data" : $"The best fit is {subject}",
            { Decision: not null } =>
                analysis.Rejected ? $"The data do not follow {subject}" : $"The data are consistent with {subject}",
            _ => fit.Family.Free.IsEmpty ? $"The data beside {subject}" : $"The best fit within {subject}",
        };
        var verdict = hasRivals ? analysis.VerdictWords : analysis.Test?.VerdictWords ?? fit.VerdictWords;
        html.Verdict(headline, [findings.Spell(verdict ?? Estimates(analysis))], analysis.Decision);
    }

    // A comparison of one family is its test, with any quantiles and shares that were asked for.
    private static bool HasRivals(Analysis analysis) => analysis.Comparison?.Candidates.Count > 1;

    private static Phrase Estimates(Analysis analysis)
    {
        var estimates = analysis.Fit!.Parameters
            .Where(parameter => !parameter.IsFixed && parameter.Position.Count == 0)
            .Select(parameter => $"{parameter.Name} {parameter.Cell(parameter.Estimate, analysis.Data).Shown}")
            .ToList();
        string opening = estimates.Count == 0 ? "" : $"It has {Text.List(estimates)}. ";
        var untested = opening + "No test was run, so judge the fit from the figures or with " + Mention.QuotedJob("test") + ".";
        return Phrase.Join([untested, .. analysis.Remarks.Select(note => note.Caveat)]);
    }

    private static FitResult[] Curves(Analysis analysis)
    {
        var fit = analysis.Fit!;
        var rivals = analysis.Comparison?.Recommendation.RunnersUp.Select(candidate => candidate.Result!.Fit) ?? [];
        return [fit, .. rivals.Where(rival => rival.Family != fit.Family).Take(MostCurves - 1)];
    }
}
