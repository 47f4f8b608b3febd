namespace Goodfit.Toolkit.Output;

/// <summary>
/// Everything that one run of <c>compare</c>, <c>test</c> or <c>fit</c> found. Names in it are the user's own, unescaped.
/// </summary>
/// <param name="Command">The command's name.</param>
/// <param name="Path">The input file; <c>-</c> for standard input.</param>
/// <param name="By">The grouping column as typed, or null.</param>
/// <param name="Families">The families asked for: one, except in a comparison.</param>
/// <param name="Options">The seed, the level and the rest.</param>
/// <param name="Analyses">Column by column, and within each group by group.</param>
/// <param name="InputNotes">What the reader left out or assumed.</param>
internal sealed record Findings(
    string Command,
    string Path,
    string? By,
    IReadOnlyList<Family> Families,
    AnalysisOptions Options,
    IReadOnlyList<Analysis> Analyses,
    IReadOnlyList<string> InputNotes)
{
    /// <summary>"BMI", or "BMI (sex = male)".</summary>
    public string TitleOf(Analysis analysis) => string.Join(", ", analysis.Columns.Select(Names.Shorten))
        + (analysis.Group is { } group ? $" ({Names.Shorten(By ?? "group")} = {Names.Shorten(group)})" : "");

    public void Write(OutputFormat format, bool inFull, TextWriter output)
    {
        if (format == OutputFormat.Json)
            FindingsJson.Write(this, output);
        else if (format == OutputFormat.Csv)
            FindingsCsv.Write(this, output);
        else if (inFull || Analyses.Count <= FindingsOverview.MostInFull)
            new FindingsText(this, new Page(output)).Write();
        else
            new FindingsOverview(this, new Page(output)).Write();
    }

    /// <summary>The results as JSON and CSV list them: one per analysis, or in a comparison one per family, best first.</summary>
    public IEnumerable<Finding> Flatten() => Analyses.SelectMany(analysis => analysis.Comparison is { } comparison
        ? comparison.Candidates.Select(each => new Finding(analysis, each.Family, each.Result?.Fit, each.Result, each))
        : [new Finding(analysis, Families is [var only] ? only : null, analysis.Fit, analysis.Test, null)]);
}

/// <summary>One family on one sample. The family is null where a whole comparison was skipped.</summary>
internal sealed record Finding(Analysis Analysis, Family? Family, FitResult? Fit, TestResult? Test, Candidate? Candidate)
{
    public string? Skipped => Candidate?.Skipped ?? Analysis.Skipped;

    public bool IsRecommended => Candidate is not null && ReferenceEquals(Candidate, Analysis.Comparison?.Recommended);

    public IReadOnlyList<string> Notes => Test?.Notes ?? Fit?.Notes ?? [];
}
