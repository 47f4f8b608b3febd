using System.Collections.ObjectModel;

namespace Goodfit;

/// <summary>Where a p-value came from.</summary>
public enum PValueMethod
{
    /// <summary>Samples drawn from the fitted law and refitted.</summary>
    Simulation,

    /// <summary>A closed form.</summary>
    Formula,
}

/// <summary>The result of one test. One that could not run has a reason in <see cref="Skipped"/> and no figures.</summary>
public sealed record TestOutcome
{
    internal TestOutcome(Statistic test) => Test = test;

    /// <summary>The test.</summary>
    public Statistic Test { get; }

    /// <summary>The test's id.</summary>
    public string Id => Test.Id;

    /// <summary>The statistic's value on the data.</summary>
    public double? Statistic { get; internal init; }

    /// <summary>The chance of a statistic at least this extreme if the family were right.</summary>
    public double? PValue { get; internal init; }

    /// <summary>The Monte Carlo standard error of a simulated p-value.</summary>
    public double? PValueError { get; internal init; }

    /// <summary>Where the p-value came from.</summary>
    public PValueMethod? Method { get; internal init; }

    /// <summary>The number of replicates behind a simulated p-value.</summary>
    public int? Replicates { get; internal init; }

    /// <summary>Further figures that some tests give, by name.</summary>
    public IReadOnlyDictionary<string, double> Details { get; internal init; } = ReadOnlyDictionary<string, double>.Empty;

    /// <summary>How the data depart from the family, in plain words, for the tests that can tell.</summary>
    public string? Interpretation { get; internal init; }

    /// <summary>Why the test did not run; null when it did.</summary>
    public string? Skipped => Reason?.ToString();

    /// <summary><see cref="Skipped"/>, with its remedies.</summary>
    internal Phrase? Reason { get; init; }

    private (Statistic, double?, double?, double?, PValueMethod?, int?, string?, string?) Figures =>
        (Test, Statistic, PValue, PValueError, Method, Replicates, Interpretation, Skipped);

    /// <summary>Whether the two report the same figures of the same test.</summary>
    public bool Equals(TestOutcome? other) =>
        other is not null && Figures.Equals(other.Figures) && Details.SequenceEqual(other.Details);

    /// <inheritdoc/>
    public override int GetHashCode() => Figures.GetHashCode();

    /// <summary>Whether the p-value is no larger than the least that so many replicates can give.</summary>
    internal bool IsBeyond(int? replicates) => PValue <= (Test.Tail == Tail.Both ? 2 : 1) / (replicates + 1.0);
}
