namespace Goodfit.Toolkit;

/// <summary>
/// One column (or several together) of one group, and what was found. It has a <see cref="Fit"/> unless it was skipped.
/// </summary>
/// <param name="Group">The value of the grouping column; null without one.</param>
/// <param name="Data">The values, with the columns' names.</param>
/// <param name="Spelling">The host's way to write a remedy.</param>
internal sealed record Analysis(string? Group, DataSample Data, Func<Remedy, string> Spelling)
{
    /// <summary>
    /// How many analyses of a run keep their simulated statistics, which only plots need. They can take megabytes each.
    /// </summary>
    public const int MostWithReplicates = 100;

    public IReadOnlyList<string> Columns => Data.ColumnNames;

    /// <summary>In a comparison, the fit of the recommended family, or else of the closest.</summary>
    public FitResult? Fit { get; init; }

    /// <summary>The tests of that fit; null for <c>fit</c>.</summary>
    public TestResult? Test { get; init; }

    /// <summary>Null except for <c>compare</c>.</summary>
    public Comparison? Comparison { get; init; }

    /// <summary>Why the sample could not be analysed; null when it was.</summary>
    public SampleFailure? Failure { get; init; }

    public Phrase? Reason => Failure?.Words;

    /// <summary>The reason as the host writes it.</summary>
    public string? Skipped => Reason?.Spell(Spelling);

    /// <summary>Whether the family was rejected, or in a comparison every family; null where there is no verdict.</summary>
    public bool? Decision => Comparison switch
    {
        null => (Test ?? Fit?.Test)?.Decision,
        { Recommended: not null } => false,
        _ => Comparison.Recommendation.RejectsAll ? true : null,
    };

    public bool Rejected => Decision is true;

    /// <summary>Whether there are quantiles or shares to show. A comparison that recommends nothing has none.</summary>
    public bool HasAnswers => Fit is { Derived.Count: > 0 } && Comparison is not { Recommended: null };

    /// <summary>Whether the tests may have taken the ties of rounded data for misfit.</summary>
    public bool MayBeRejectedForRounding => Remarks.Any(note => note is { Kind: NoteKind.Ties, Caveat: not null });

    /// <summary>The verdict, with any reason to doubt it; null for a <c>fit</c> that was not tested.</summary>
    public string? Verdict => VerdictWords?.Spell(Spelling);

    /// <summary>A fit without tests has a verdict only where there is a reason to doubt it.</summary>
    public string? VerdictOnFit => VerdictWords is null && Remarks.Any(note => note.Caveat is not null)
        ? Phrase.Join([$"This is the fit of {Fit!.Family}.", .. Remarks.Select(note => note.Caveat)]).Spell(Spelling)
        : null;

    /// <summary>Whether tests were asked for, but gave no verdict.</summary>
    public bool IsUndecided => Test is not null && Decision is null;

    public IReadOnlyList<Note> Remarks => Test?.Remarks ?? Fit?.Remarks ?? [];

    /// <summary>The notes, but for that on the test of a fit, which the verdict gives in full.</summary>
    public IReadOnlyList<string> Notes =>
        [.. Remarks.Where(note => note.Kind != NoteKind.Check).Select(note => note.Words.Spell(Spelling))];

    /// <summary>The notes, and the verdict after them, as far as they name an option.</summary>
    public IEnumerable<Phrase> Advice => Remarks.Select(note => note.Words)
        .Append(VerdictWords ?? Phrase.Empty)
        .Where(words => words.Remedies.Any());

    public Phrase? VerdictWords => Comparison?.VerdictWords ?? Test?.VerdictWords ?? Fit?.VerdictWords;

    public Analysis WithoutReplicates() => this with
    {
        Fit = Fit is { Test: { } check } ? Fit with { Test = Lighten(check) } : Fit,
        Test = Lighten(Test),
        Comparison = Comparison is null
            ? null
            : new Comparison([.. Comparison.Candidates.Select(each => each with { Result = Lighten(each.Result) })]),
    };

    private static TestResult? Lighten(TestResult? result) => result is null ? null : result with { Null = null };
}
