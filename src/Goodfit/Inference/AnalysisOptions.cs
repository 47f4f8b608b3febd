namespace Goodfit;

/// <summary>How p-values are obtained.</summary>
public enum PValuePolicy
{
    /// <summary>A formula only where its true size is known to be right; otherwise simulation.</summary>
    Auto,

    /// <summary>Always simulate, at the sample's full size.</summary>
    Simulate,

    /// <summary>A formula wherever there is one; otherwise simulation.</summary>
    Formula,
}

/// <summary>Settings for fitting, testing and comparing. The defaults suit most uses.</summary>
public sealed record AnalysisOptions
{
    internal const int DefaultReplicates = 9_999;
    internal const int MostReplicates = 10_000_000;
    internal const int MostThreads = 1024;

    /// <summary>The tests to run; null for the family's default set.</summary>
    public IReadOnlyList<Statistic>? Tests { get; init; }

    /// <summary>
    /// The number of bootstrap samples, which then all run. Null means 9,999: more for a very small <see cref="Alpha"/>, and
    /// fewer where a comparison is already clear or intervals are wanted for a very large sample. In a fit, 0 leaves the
    /// intervals out.
    /// </summary>
    public int? Replicates { get; init; }

    /// <summary>The same seed gives the same result on the same machine.</summary>
    public long Seed { get; init; }

    /// <summary>The number of threads; null for one per core. It never changes a result.</summary>
    public int? Threads { get; init; }

    /// <summary>The level of the tests, and one minus the coverage of intervals.</summary>
    public double Alpha { get; init; } = 0.05;

    /// <summary>How p-values are obtained.</summary>
    public PValuePolicy PValues { get; init; }

    /// <summary>The step to which the data were rounded; null leaves it to <see cref="DetectResolution"/>.</summary>
    public double? Resolution { get; init; }

    /// <summary>
    /// Whether to allow for a step that the data show, when no <see cref="Resolution"/> is given. If null, it is allowed for
    /// wherever it can matter. False takes the values as exact.
    /// </summary>
    public bool? DetectResolution { get; init; }

    /// <summary>
    /// Whether exact zeros are a share of their own, as dry days or policies without a claim are. The family is then fitted to,
    /// and tested on, the other values. If null, a comparison sets them aside where the data call for that, and says so.
    /// </summary>
    public bool? SeparateZeros { get; init; }

    /// <summary>The probabilities whose quantiles a fit or a comparison gives: 0.1 for the B10 life.</summary>
    public IReadOnlyList<double>? Quantiles { get; init; }

    /// <summary>The periods, in years, whose return levels a fit or a comparison gives: 100 for the 100-year flood.</summary>
    public IReadOnlyList<double>? ReturnPeriods { get; init; }

    /// <summary>The mean number of values a year, for <see cref="ReturnPeriods"/>; null for one, as with annual maxima.</summary>
    public double? PerYear { get; init; }

    /// <summary>Whether the <see cref="ReturnPeriods"/> are those of low values, as for the 10-year low flow.</summary>
    public bool Minima { get; init; }

    /// <summary>A lower limit. A fit or a comparison then gives the share below it, and the capability indices.</summary>
    public double? Below { get; init; }

    /// <summary>An upper limit. A fit or a comparison then gives the share above it, and the capability indices.</summary>
    public double? Above { get; init; }

    /// <summary>
    /// Whether the values are counts or measurements. If null, a comparison that names no families guesses, and says so.
    /// </summary>
    public DataKind? Kind { get; init; }

    /// <summary>
    /// The number of trials behind each count, for the binomial and beta-binomial families. A comparison that names no families
    /// then takes the values as counts, and includes those two.
    /// </summary>
    public int? Trials { get; init; }

    internal DataKind? StatedKind => Kind ?? (Trials is null ? null : DataKind.Counts);

    internal bool StatesRounding => Resolution is not null || DetectResolution is true;

    /// <summary>The same options, with the family's default tests if none of those named suits it.</summary>
    internal AnalysisOptions WithTestsSuiting(Family family) =>
        Tests?.Any(test => test.Suits(family)) == false ? this with { Tests = null } : this;

    internal void Validate()
    {
        if (Kind is { } kind && !Enum.IsDefined(kind))
            throw new InvalidInputException($"{kind} is not a {nameof(DataKind)}. Choose one of its members, or leave it null.");
        QuestionChecks.Validate(this);
        if (Replicates is < 0 or > MostReplicates)
        {
            throw new InvalidInputException(
                $"The number of replicates must be between 0 and {Text.Whole(MostReplicates)}, but is {Replicates}.");
        }
        if (Threads is < 1 or > MostThreads)
        {
            throw new InvalidInputException(
                $"The number of threads must be between 1 and {Text.Whole(MostThreads)}, but is {Threads}.");
        }
        if (!Interval.Unit.Contains(Alpha))
            throw new InvalidInputException($"Alpha must be above 0 and below 1, such as 0.05, but is {Text.Exact(Alpha)}.");
        if (Resolution is { } step && !Interval.Positive.Contains(step))
            throw new InvalidInputException($"The resolution must be a step above 0, such as 0.1, but is {Text.Exact(step)}.");
        if (Tests is { Count: 0 })
            throw new InvalidInputException("The list of tests is empty. Name at least one, or leave it out for the defaults.");
        if (Tests is not null)
            Names.RequireDistinct("test", Tests, test => test.Id, "Give each an id of its own.");
    }
}
