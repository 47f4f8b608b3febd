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

    /// <summary>In a comparison, the fit of the recommended family, or of the closest when all are rejected.</summary>
    public FitResult? Fit { get; init; }

    /// <summary>The tests of that fit; null for <c>fit</c>.</summary>
    public TestResult? Test { get; init; }

    /// <summary>Null except for <c>compare</c>.</summary>
    public Comparison? Comparison { get; init; }

    /// <summary>Why the sample could not be analysed; null when it was.</summary>
    public Phrase? Reason { get; init; }

    /// <summary>The same as the host writes it.</summary>
    public string? Skipped => Reason?.Spell(Spelling);

    public bool Rejected => Test is { Rejected: true };

    /// <summary>Whether the tests may have taken the ties of rounded data for misfit.</summary>
    public bool MayBeRejectedForRounding => Remarks.Any(note => note is { Kind: NoteKind.Ties, Caveat: not null });

    /// <summary>The verdict, with any reason to doubt it; null for <c>fit</c>.</summary>
    public string? Verdict => VerdictWords?.Spell(Spelling);

    /// <summary>A fit without tests has a verdict only where there is a reason to doubt it.</summary>
    public string? VerdictOnFit => Test is null && Remarks.Any(note => note.Caveat is not null)
        ? Phrase.Join([$"This is the fit of {Fit!.Family}.", .. Remarks.Select(note => note.Caveat)]).Spell(Spelling)
        : null;

    /// <summary>Whether tests were asked for, but the data left nothing to test.</summary>
    public bool IsUntested => Test is { IsTested: false };

    public IReadOnlyList<Note> Remarks => Test?.Remarks ?? Fit?.Remarks ?? [];

    public IReadOnlyList<string> Notes => [.. Remarks.Select(note => note.Words.Spell(Spelling))];

    /// <summary>The notes, and the verdict after them, as far as they name an option.</summary>
    public IEnumerable<Phrase> Advice => Remarks.Select(note => note.Words)
        .Append(VerdictWords ?? Phrase.Empty)
        .Where(words => words.Remedies.Any());

    private Phrase? VerdictWords => Comparison?.VerdictWords ?? Test?.VerdictWords;

    public Analysis WithoutReplicates() => this with
    {
        Test = Lighten(Test),
        Comparison = Comparison is null
            ? null
            : new Comparison([.. Comparison.Candidates.Select(each => each with { Result = Lighten(each.Result) })]),
    };

    private static TestResult? Lighten(TestResult? result) => result is null ? null : result with { Null = null };
}
