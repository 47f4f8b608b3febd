namespace Goodfit.Toolkit;

/// <summary>What one family gave, as JSON and CSV list it.</summary>
/// <param name="Family">Null where a whole comparison was skipped.</param>
/// <param name="Fit">Null if the family was skipped.</param>
/// <param name="Test">Null for a fit alone.</param>
/// <param name="Spelling">The host's way to write a remedy.</param>
internal record FamilyResult(Family? Family, FitResult? Fit, TestResult? Test, Func<Remedy, string> Spelling)
{
    /// <summary>The comparison that it is part of, if any.</summary>
    public Comparison? Comparison { get; init; }

    /// <summary>Its place in that comparison.</summary>
    public Candidate? Candidate { get; init; }

    public virtual string? Skipped => Spell(Candidate?.Reason);

    public bool IsRecommended => Candidate is not null && ReferenceEquals(Candidate, Comparison?.Recommended);

    public IReadOnlyList<string> Notes => [.. (Test?.Remarks ?? Fit?.Remarks ?? []).Select(note => Spell(note.Words)!)];

    /// <summary>One for each family, best first.</summary>
    public static IEnumerable<FamilyResult> Of(Comparison comparison, Func<Remedy, string> spelling) =>
        comparison.Candidates.Select(each => new FamilyResult(each.Family, each.Result?.Fit, each.Result, spelling)
        {
            Comparison = comparison,
            Candidate = each,
        });

    /// <summary>The words with their remedies as the host writes them.</summary>
    public string? Spell(Phrase? words) => words?.Spell(Spelling);
}

/// <summary>One family on one sample of a run.</summary>
internal sealed record Finding : FamilyResult
{
    public Finding(Analysis analysis, FamilyResult result)
        : base(result) => Analysis = analysis;

    public Analysis Analysis { get; }

    public override string? Skipped => base.Skipped ?? Analysis.Skipped;
}
