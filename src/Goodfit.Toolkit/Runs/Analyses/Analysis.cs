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
    public string? Skipped { get; init; }

    public bool Rejected => Test is { Rejected: true };

    /// <summary>Whether the tests may have taken the ties of rounded data for misfit.</summary>
    public bool MayBeRejectedForRounding => Test is { Rejected: true, Fit: { Resolution: null } fit }
        && !double.IsNegativeInfinity(fit.LogLikelihood)
        && Rounding.Warn(Data, [.. Test.Tests.Where(each => each.Skipped is null).Select(each => each.Test)]) is not null;

    /// <summary>The verdict for people, who may read nothing else, with the reason to doubt it if there is one.</summary>
    public string? Verdict => (Comparison?.Verdict ?? Test?.Verdict) is { } verdict ? $"{verdict} {Doubt}".TrimEnd() : null;

    public IReadOnlyList<string> Notes => Test?.Notes ?? Fit?.Notes ?? [];

    private string? Doubt
    {
        get
        {
            if (MayBeRejectedForRounding)
                return $"But rounding alone can cause a rejection: first check with {Spelling(new("resolution"))}, as the note says.";
            var results = Comparison?.Candidates.Select(each => each.Result).OfType<TestResult>().ToList() ?? [];
            int passed = results.Count(result => !result.Rejected);
            return passed > 2 && 2 * passed > results.Count
                ? $"But {passed} of the {results.Count} families pass the tests, so the choice is not clear-cut. "
                    + "Prefer one that suits how the data arise."
                : null;
        }
    }

    public Analysis WithoutReplicates() => this with
    {
        Test = Lighten(Test),
        Comparison = Comparison is null
            ? null
            : new Comparison([.. Comparison.Candidates.Select(each => each with { Result = Lighten(each.Result) })]),
    };

    private static TestResult? Lighten(TestResult? result) => result is null ? null : result with { Null = null };
}
