namespace Goodfit.Toolkit;

/// <summary>One block of a study, as its settings describe it.</summary>
/// <param name="Place">Where it begins.</param>
/// <param name="Title">Null if it has none.</param>
internal sealed record StudyGrid(Place Place, string? Title)
{
    /// <summary>A null family tests each law with its true parameters.</summary>
    public IReadOnlyList<Family?> Families { get; init; } = [Family.Normal];

    public IReadOnlyList<Law?> NullLaws { get; init; } = [null];

    public IReadOnlyList<Alternative> Against { get; init; } = [];

    public IReadOnlyList<int> Counts { get; init; } = [];

    public bool Approximate { get; init; }

    public StudyOptions Options { get; init; } = new();

    /// <summary>Still as typed, like <see cref="Tests"/>, because each family reads them for itself.</summary>
    public Setting? Estimators { get; init; }

    public Setting? Tests { get; init; }

    public StudyGrid With(StudyOptions options) => this with { Options = options };

    /// <summary>One design for each family, estimator and null law.</summary>
    public IEnumerable<StudyDesign> Designs() =>
        from family in Families.SelectMany(WithEstimators)
        from nullLaw in NullLaws
        select Design(family, nullLaw);

    private List<Family?> WithEstimators(Family? family) => family is null || Estimators is null
        ? [family]
        : Estimators.Each<Family?>(name => family.WithEstimator(EstimatorNames.Parse(name)));

    private StudyDesign Design(Family? family, Law? nullLaw)
    {
        var design = new StudyDesign(family, Against, Counts, Options) { Block = Title, Approximate = Approximate };
        var tested = Place.Read(() => design.FamilyFor(Against is [var first, ..] ? first.Law : nullLaw));
        var tests = Tests?.Each(text => StudyTests.ParseList([text], tested)).SelectMany(each => each).ToList();
        return design with { Options = Options with { Tests = tests, NullLaw = nullLaw } };
    }
}
