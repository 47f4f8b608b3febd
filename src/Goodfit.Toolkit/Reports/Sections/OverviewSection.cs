using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>The verdict on several columns or groups together, and one row for each.</summary>
internal static class OverviewSection
{
    private const int FoldedAbove = 40;

    public static string Anchor(int index) => $"sample-{index + 1}";

    /// <param name="html">Where to write.</param>
    /// <param name="findings">The run.</param>
    /// <param name="inFull">The indices of the analyses that have a section of their own.</param>
    /// <param name="leftOut">What to say if some have none.</param>
    public static void Write(Html html, AnalysisFindings findings, HashSet<int> inFull, string? leftOut)
    {
        var overview = new FindingsOverview(findings, html);
        var analysed = findings.Analyses.Where(analysis => analysis.Skipped is null).ToList();
        int rejected = analysed.Count(analysis => analysis.Rejected);
        if (analysed[0].Test is null)
        {
            string headline = $"Fits of {findings.FittedNames} to {Text.Count(analysed.Count, "sample")}";
            html.Verdict(headline, [overview.Verdict(), "Judge each fit from its figures."], rejected > 0 ? true : null);
        }
        else
        {
            var tested = analysed.FindAll(analysis => !analysis.IsUndecided);
            bool isUnanimous = tested.Count == analysed.Count && (rejected == 0 || rejected == tested.Count);
            bool? shared = isUnanimous ? rejected > 0 : null;
            string headline = Headline(findings, tested, rejected, isAll: tested.Count == analysed.Count);
            html.Verdict(headline, [overview.Verdict()], shared);
        }

        var all = overview.Rows();
        int[] listed = [.. Enumerable.Range(0, all.Rows.Count)
            .OrderBy(index => (!inFull.Contains(index), !findings.Analyses[index].Rejected))
            .Take(FindingsReport.MostListed)
            .Order()];
        var table = new Table([.. all.Headings]);
        foreach (int index in listed)
            table.Add(all.Rows[index]);

        if (leftOut is not null)
            html.Aside(leftOut);
        if (listed.Length < all.Rows.Count)
        {
            string share = $"{Text.Whole(listed.Length)} of the {Text.Whole(all.Rows.Count)} samples";
            html.Aside($"The table lists {share}, chosen likewise. The results as CSV or JSON hold them all.");
        }
        html.Folded(listed.Length > FoldedAbove ? $"Show the table of {Text.Whole(listed.Length)} samples" : null, () =>
            html.Table(table, row => inFull.Contains(listed[row]) ? Anchor(listed[row]) : null));
        new DerivedText(findings, html).WriteOverview([.. listed.Select(index => findings.Analyses[index])]);
        if (inFull.Count < findings.Analyses.Count)
            overview.WriteRemarks();
    }

    private static string Headline(AnalysisFindings findings, List<Analysis> analysed, int rejected, bool isAll)
    {
        if (analysed.Count == 0)
            return "No sample got a verdict";
        string share = (rejected, analysed.Count) switch
        {
            _ when !isAll => $"{Text.Whole(analysed.Count - rejected)} of {Text.Count(analysed.Count, "tested sample")}",
            (0, 2) => "both samples",
            (0, > 2) => "every sample",
            _ => $"{Text.Whole(analysed.Count - rejected)} of {Text.Count(analysed.Count, "sample")}",
        };
        string subject = Text.List(findings.Fitted.Select(SampleSection.Subject), "or");
        return (analysed[0].Comparison is not null, isAll && rejected == analysed.Count) switch
        {
            (true, true) => "No family fits any sample",
            (true, false) => $"A family that fits was found for {share}",
            (false, true) => $"No sample follows {subject}",
            (false, false) => $"The data are consistent with {subject} in {share}",
        };
    }
}
