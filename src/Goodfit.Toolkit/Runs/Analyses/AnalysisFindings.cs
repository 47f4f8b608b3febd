namespace Goodfit.Toolkit;

/// <summary>
/// Everything that one run of <c>compare</c>, <c>test</c> or <c>fit</c> found. Names in it are the user's own, unescaped.
/// </summary>
internal sealed class AnalysisFindings(Presentation presentation) : Findings(presentation)
{
    /// <summary>What the host calls the data.</summary>
    public required string SourceName { get; init; }

    /// <summary>The grouping column as typed, or null.</summary>
    public string? By { get; init; }

    /// <summary>The families asked for: one, except in a comparison.</summary>
    public required IReadOnlyList<Family> Families { get; init; }

    public required AnalysisOptions Options { get; init; }

    /// <summary>Column by column, and within each group by group.</summary>
    public required IReadOnlyList<Analysis> Analyses { get; init; }

    /// <summary>What the reader left out or assumed.</summary>
    public required IReadOnlyList<string> InputNotes { get; init; }

    public override bool Rejected => Analyses.Any(analysis => analysis.Rejected);

    // Zeros that were set aside unasked may be the very faults that a gate is there to catch.
    public override bool Passed =>
        Analyses.All(analysis => analysis.Decision is false && analysis.Remarks.All(note => note.Kind != NoteKind.Zeros));

    public override Exception? Defect => Analyses.Select(each => each.Failure?.Defect).OfType<Exception>().FirstOrDefault();

    /// <summary>The families that <c>test</c> or <c>fit</c> fitted. A guess of counts can make them two.</summary>
    public IReadOnlyList<Family> Fitted => field ??= [.. Analyses.Select(each => each.Fit?.Family).OfType<Family>().Distinct()];

    /// <summary>Those families in words.</summary>
    public string FittedNames => Text.List(Fitted.Select(family => family.ToString()), "or");

    public override string? Verdict => Analyses is [var only] ? only.Verdict : null;

    // Many samples may give the same advice, and the first speaks for them all.
    public override IReadOnlyList<Notice> Notices
    {
        get
        {
            var notices = Presentation.Notices.ToList();
            bool IsAdvised(Remedy remedy) => notices.SelectMany(notice => notice.Remedies)
                .Any(earlier => earlier.Option == remedy.Option && (remedy.Value is null || remedy.Value == earlier.Value));

            foreach (var words in Analyses.SelectMany(analysis => analysis.Advice))
            {
                if (!words.Remedies.All(IsAdvised))
                    notices.Add(new Notice(words, Presentation.Spelling, isWarning: false));
            }
            return notices;
        }
    }

    /// <summary>"BMI", or "BMI (sex = male)".</summary>
    public string TitleOf(Analysis analysis) => string.Join(", ", analysis.Columns.Select(Names.Shorten)).ReplaceLineEndings(" ")
        + (analysis.Group is { } group ? $" ({Names.Shorten(By ?? "group")} = {Names.Shorten(group)})" : "");

    /// <summary>The results as JSON and CSV list them: one per analysis, or in a comparison one per family, best first.</summary>
    public IEnumerable<Finding> Flatten() =>
        Analyses.SelectMany(analysis => ResultsOf(analysis).Select(result => new Finding(analysis, result)));

    private IEnumerable<FamilyResult> ResultsOf(Analysis analysis)
    {
        if (analysis.Comparison is { } comparison)
            return FamilyResult.Of(comparison, analysis.Spelling);
        var family = analysis.Fit?.Family ?? (Families is [var only] ? only : null);
        return [new FamilyResult(family, analysis.Fit, analysis.Test, analysis.Spelling)];
    }
}
