namespace Goodfit;

/// <summary>
/// A goodness-of-fit test: a number computed from a fitted sample, and the tail in which it rejects. Immutable.
/// Built-in tests are equal when their ids are.
/// </summary>
public abstract partial class Statistic : IEquatable<Statistic>
{
    private protected Statistic(string id, string description, Tail tail)
    {
        Id = id;
        Description = description;
        Tail = tail;
    }

    /// <summary>The name in the notation, with any setting that is not the default: <c>ad</c>, <c>hme1(a=1.5)</c>.</summary>
    public string Id { get; }

    /// <summary>The test's full name.</summary>
    public string Description { get; }

    /// <summary>Which values speak against the fit.</summary>
    public Tail Tail { get; }

    /// <summary>The fewest observations for which the statistic is defined.</summary>
    internal virtual int LeastCount => 1;

    /// <summary>The most observations for which the test is quick enough to be one of the defaults.</summary>
    internal virtual int MostCountByDefault => int.MaxValue;

    /// <summary>Whether the statistic sees the data through u = F(x) alone.</summary>
    internal virtual bool UsesOnlyProbabilities => false;

    /// <summary>Whether the statistic is blind to location and scale, so that a fixed value of either goes untested.</summary>
    internal virtual bool SeesShapeAlone => false;

    /// <summary>Whether the test compares a sample with the law at its fitted slant, and so feels any bias there.</summary>
    internal virtual bool ReadsSlant => false;

    /// <summary>What to say of the statistic's limit law, if that is not a familiar one.</summary>
    internal virtual string? LimitInWords => null;

    /// <summary>Whether a single tie distorts the statistic, as it does one built on spacings.</summary>
    internal virtual bool UsesSpacings => false;

    /// <summary>Whether two tests are equal.</summary>
    public static bool operator ==(Statistic? left, Statistic? right) => Equals(left, right);

    /// <summary>Whether two tests differ.</summary>
    public static bool operator !=(Statistic? left, Statistic? right) => !Equals(left, right);

    /// <summary>The tests that a family gets when none is named, for a sample of exact values of this size.</summary>
    /// <param name="family">The family, with any fixed parameters and its estimator.</param>
    /// <param name="count">The number of observations.</param>
    public static IReadOnlyList<Statistic> DefaultsFor(Family family, int count)
    {
        ArgumentNullException.ThrowIfNull(family);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(count);
        return DefaultTests.For(new Model(family, count));
    }

    /// <summary>A test of your own for any continuous family. Its p-value is simulated like any other.</summary>
    /// <param name="id">The name to show in results.</param>
    /// <param name="tail">Which values speak against the fit.</param>
    /// <param name="compute">The statistic. It is called from several threads, and must not keep the sample.</param>
    public static Statistic Define(string id, Tail tail, Func<FittedSample, double> compute)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(id);
        ArgumentNullException.ThrowIfNull(compute);
        return new Custom(id, tail, compute);
    }

    /// <summary>Whether this is a test of the given family at all.</summary>
    public bool Suits(Family family)
    {
        ArgumentNullException.ThrowIfNull(family);
        return IsTestOf(family);
    }

    /// <inheritdoc/>
    public bool Equals(Statistic? other) =>
        ReferenceEquals(this, other) || (this is not Custom && other?.GetType() == GetType() && other.Id == Id);

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Statistic);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => HashCode.Combine(Id);

    /// <summary>The <see cref="Id"/>.</summary>
    public sealed override string ToString() => Id;

    internal virtual Statistic WithSettings(Notation.Call call)
    {
        call.Bind([]);
        return this;
    }

    /// <summary>What the test needs of a family.</summary>
    internal virtual bool IsTestOf(Family family) =>
        family.Kind == DataKind.Continuous || (family.Kind == DataKind.Counts && this is ICountStatistic);

    /// <summary>Why a test that suits the family is no valid test of this model; null when it is one.</summary>
    internal virtual string? Obstacle(Model model) => null;

    /// <summary>The p-value from a closed form, or null where there is none for this family and size.</summary>
    internal virtual double? FormulaPValue(double statistic, Model model) => null;

    /// <summary>Whether the formula's true size is known to be right here.</summary>
    internal virtual bool TrustsFormula(Model model) => false;

    /// <summary>
    /// The factor that gives the statistic a null distribution with a limit in n, so that a simulation at a smaller n can serve
    /// a very large sample. Null where there is no such limit or it is approached too slowly.
    /// </summary>
    internal virtual double? LimitScale(int count) => null;

    private sealed class Custom(string id, Tail tail, Func<FittedSample, double> compute) : UnivariateStatistic(id, id, tail)
    {
        public override double Compute(FittedSample sample) => compute(sample);
    }
}
