namespace Goodfit;

/// <summary>
/// How a study's samples are recorded, as when planning a life test: truncated, then censored, then binned or rounded. Limits are
/// in the units of the laws that are drawn from. Each sample is then tested as real data with those rows would be.
/// </summary>
public sealed record RecordingPlan
{
    /// <summary>Values beyond this never enter a sample, which still has n units.</summary>
    public double TruncatedBelow { get; init; } = double.NegativeInfinity;

    /// <inheritdoc cref="TruncatedBelow"/>
    public double TruncatedAbove { get; init; } = double.PositiveInfinity;

    /// <summary>The time at which a life test ends (Type I censoring). With several, each unit gets one at random.</summary>
    public IReadOnlyList<double> CensoredAbove { get; init; } = [];

    /// <summary>The detection limit. With several, each unit gets one at random.</summary>
    public IReadOnlyList<double> CensoredBelow { get; init; } = [];

    /// <summary>The law of each unit's own time of withdrawal (random censoring).</summary>
    public Distribution? CensoringTimes { get; init; }

    /// <summary>The number of failures after which a life test ends (Type II censoring).</summary>
    public int? Failures { get; init; }

    /// <summary>The edges of bins, or the times of common inspections, ascending. The outer bins are open.</summary>
    public IReadOnlyList<double> Bins { get; init; } = [];

    /// <summary>The step to whose multiples values are rounded.</summary>
    public double? Resolution { get; init; }

    internal Interval Window => new(TruncatedBelow, TruncatedAbove);

    internal RoundingGrid? Grid => Resolution is { } step ? new RoundingGrid(0, step) : null;

    /// <summary>Whether every unit keeps a value, be it rounded.</summary>
    internal bool IsComplete =>
        Window == Interval.Real && CensoredAbove.Count + CensoredBelow.Count + Bins.Count == 0 && CensoringTimes is null
        && Failures is null;

    /// <summary>The plan in words, such as "censored above 500 and rounded to steps of 10".</summary>
    public override string ToString()
    {
        string?[] parts =
        [
            double.IsFinite(TruncatedBelow) ? $"truncated below {Text.Exact(TruncatedBelow)}" : null,
            double.IsFinite(TruncatedAbove) ? $"truncated above {Text.Exact(TruncatedAbove)}" : null,
            CensoredAbove.Count > 0 ? $"censored above {Text.List(CensoredAbove.Select(Text.Exact), "or")}" : null,
            CensoredBelow.Count > 0 ? $"censored below {Text.List(CensoredBelow.Select(Text.Exact), "or")}" : null,
            CensoringTimes is null ? null : $"censored at times from {CensoringTimes}",
            Failures is { } failures ? $"censored after {Text.Count(failures, "failure")}" : null,
            Bins.Count > 0 ? $"binned at {string.Join(", ", Bins.Select(Text.Exact))}" : null,
            Resolution is { } step ? $"rounded to steps of {Text.Exact(step)}" : null,
        ];
        return Text.List(parts.OfType<string>());
    }

    internal void Validate()
    {
        new AnalysisOptions { Resolution = Resolution }.Validate();
        new IncompleteSample([]).Truncate(TruncatedBelow, TruncatedAbove);
        if (!CensoredAbove.Concat(CensoredBelow).Concat(Bins).All(double.IsFinite))
            throw new InvalidInputException("The limits of censoring and the edges of bins must be finite numbers.");
        if (Bins.Zip(Bins.Skip(1)).Any(pair => pair.First >= pair.Second))
            throw new InvalidInputException("The edges of the bins must rise. Put them in order, each once.");
        if (Failures < 1)
            throw new InvalidInputException($"A life test must run to at least 1 failure, not {Failures}.");
        if (Bins.Count > 0 && Resolution is not null)
            throw new InvalidInputException("Binned values cannot be rounded too. Leave out the bins or the resolution.");
    }
}
