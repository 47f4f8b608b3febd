namespace Goodfit.Toolkit.Output;

/// <summary>
/// The CSV of <c>compare</c> (a row per family), <c>test</c> (a row per test) and <c>fit</c> (a row per parameter or derived
/// figure). The headings are the JSON's names.
/// </summary>
internal static class FindingsCsv
{
    private static readonly string[] Opening = ["columns", "group", "n", "missing", "family", "estimator"];
    private static readonly string[] Closing =
    [
        "law", "logLikelihood", "aic", "bic", "skipped", "notes",
        "censoredLeft", "censoredRight", "censoredInterval", "zeros", "penalty",
    ];

    public static void Write(AnalysisFindings findings, TextWriter output)
    {
        var example = findings.Analyses.First(analysis => analysis.Skipped is null);
        string[] figures = DerivedRecords.NamesIn(findings.Analyses.Select(analysis => analysis.Fit).OfType<FitResult>());
        var (headings, rowsOf) = Layout(example, figures);
        var last = example.Test is null ? DerivedRecords.OpenFlags : DerivedRecords.Headings(figures);
        var table = new Table([.. Opening, .. headings, .. Closing, .. last]);
        foreach (var finding in findings.Flatten())
        {
            var (analysis, family, fit) = (finding.Analysis, finding.Family, finding.Fit);

            // A skipped result still gets a row, and so does the fit of a law that has no parameters, such as a mixture.
            var blank = new Row(new TableCell[headings.Length], finding.Skipped);
            foreach (var (cells, skipped, lastCells) in (fit is null ? [] : rowsOf(finding)).DefaultIfEmpty(blank))
            {
                table.Add(
                [
                    string.Join(", ", analysis.Columns), analysis.Group, analysis.Data.Total, analysis.Data.Missing,
                    family?.ToString(), family?.Estimator.Name(),
                    .. cells,
                    fit?.Law.ToString(), fit?.LogLikelihood, fit?.Aic, fit?.Bic, skipped, string.Join(' ', finding.Notes),
                    fit?.Censored.Left, fit?.Censored.Right, fit?.Censored.Interval, fit?.Zeros, fit?.Penalty,
                    .. lastCells ?? [],
                ]);
            }
        }
        table.WriteCsv(output);
    }

    private static (string[] Headings, Func<Finding, IEnumerable<Row>> RowsOf) Layout(Analysis example, string[] figures) =>
        example switch
        {
            { Comparison: not null } =>
                (["deltaAic", "akaikeWeight", "combinedPValue", "combinedPValueError", "rejected", "recommended"],
                    finding => FamilyRow(finding, figures)),
            { Test: not null } =>
                (["test", "statistic", "pValue", "pValueError", "method", "replicates", "interpretation",
                    "combinedPValue", "combinedPValueError", "rejected"], TestRows),
            _ => (["parameter", "estimate", "standardError", "lower", "upper", "confidence", "fixed", "onBound"], ParameterRows),
        };

    private static Row[] FamilyRow(Finding finding, string[] figures) =>
    [
        new(
            [finding.Candidate!.DeltaAic, finding.Candidate.AkaikeWeight, .. Conclusion(finding.Test!), finding.IsRecommended],
            Last: [.. DerivedRecords.Columns(finding.Fit!, figures)]),
    ];

    private static IEnumerable<Row> TestRows(Finding finding) => finding.Test!.Tests.Select(test => new Row(
        [
            test.Id, test.Statistic, test.PValue, test.PValueError, test.MethodName(), test.Replicates, test.Interpretation,
            .. Conclusion(finding.Test),
        ],
        finding.Spell(test.Reason)));

    private static IEnumerable<Row> ParameterRows(Finding finding)
    {
        var (fit, columns) = (finding.Fit!, finding.Analysis.Columns);
        var parameters = fit.Parameters.Select(each =>
            RowOf(each.Label(columns), each.Estimate, each.StandardError, each.Limits, each.IsFixed, each.IsOnBound));
        return parameters.Concat(fit.Derived.Select(each => RowOf(each.Name(), each.Estimate, null, each.Limits, null, null)));

        Row RowOf(string name, double estimate, double? error, Limits? limits, bool? isFixed, bool? isOnBound) => new(
            [name, estimate, error, limits.ClosedLower(), limits.ClosedUpper(), fit.Confidence, isFixed, isOnBound],
            Last: [limits is { IsLowerOpen: true }, limits is { IsUpperOpen: true }]);
    }

    private static TableCell[] Conclusion(TestResult result) =>
        [result.CombinedPValue, result.CombinedPValueError, result.Decision];

    // The last cells follow the closing ones, so that those keep their places.
    private sealed record Row(TableCell[] Cells, string? Skipped = null, TableCell[]? Last = null);
}
