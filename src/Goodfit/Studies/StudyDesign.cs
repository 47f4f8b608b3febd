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

    public string FamilyName => Family?.ToString() ?? TrueParameters;

    /// <summary>The model of this many units from a law, recorded as planned.</summary>
    /// <exception cref="InvalidInputException">The plan does not suit the study.</exception>
    public Model ModelFor(Law? law, int count, int dimension)
    {
        var model = new Model(FamilyFor(law ?? Options.NullLaw), count, dimension);
        if (model.Family.Kind == DataKind.Counts)
            CountRefusals.Check(model.Family, [law, Options.NullLaw]);
        if (Options.Recording is not { } plan)
            return model;
        if (law is not Distribution truth || Options.NullLaw is not null || model.Family.Kind != DataKind.Continuous)
        {
            throw new InvalidInputException(
                "Censoring, bins, truncation and rounding apply to the power of tests of a continuous family, in which each "
                + "sample has its own bootstrap. Leave them out, or leave out any null law.");
        }
        return model with { Scheme = new PlannedSamples(plan, truth, count).TypicalScheme() };
    }

    public Family FamilyFor(Law? law) => Family ?? (law is Distribution distribution
        ? Family.Of(distribution)
        : throw new InvalidInputException(
            $"{TrueParameters} needs a univariate law to test against itself. Name a family instead."));
}
