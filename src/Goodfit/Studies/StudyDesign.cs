namespace Goodfit;

/// <summary>A law to draw from, with the name that the user gave it.</summary>
internal sealed record Alternative(string Label, Law Law)
{
    public static Alternative Parse(string notation) => new(notation, Law.Parse(notation));

    public static Alternative Of(Law law) => new(law.ToString() ?? "law", law);
}

/// <summary>One grid of a study: every alternative at every size.</summary>
/// <param name="Family">Null to test each alternative against itself, with its true parameters.</param>
/// <param name="Against">Empty for a study of critical values.</param>
/// <param name="Counts">The sample sizes.</param>
/// <param name="Options">Everything else.</param>
internal sealed record StudyDesign(
    Family? Family, IReadOnlyList<Alternative> Against, IReadOnlyList<int> Counts, StudyOptions Options)
{
    /// <summary>What stands for a null <see cref="Family"/>, in files and in results.</summary>
    public const string TrueParameters = "true-parameters";

    /// <summary>The title under which the cells are shown.</summary>
    public string? Block { get; init; }

    /// <summary>Whether the power of elv comes from its normal approximation, with no simulation.</summary>
    public bool Approximate { get; init; }

    /// <summary>
    /// Whether to plan as release 0.1.0 first did, without the shortcuts for large samples, so that its folders can be finished.
    /// </summary>
    public bool AsFirstReleased { get; init; }

    public string FamilyName => Family?.ToString() ?? TrueParameters;

    public Family FamilyFor(Law? law) => Family ?? (law is Distribution distribution
        ? Family.Of(distribution)
        : throw new InvalidInputException(
            $"{TrueParameters} needs a univariate law to test against itself. Name a family instead."));
}
