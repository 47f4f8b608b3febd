namespace Goodfit;

/// <summary>Samples from a law, to each of which the family is fitted.</summary>
/// <param name="Calibration">The family, the size of a sample, the statistics, and how their null samples are drawn.</param>
/// <param name="Law">What to draw from.</param>
/// <param name="Seed">The study's seed.</param>
internal sealed record Sampler(Calibration Calibration, Law Law, long Seed)
{
    /// <summary>
    /// Rises with each release that changes a study's draws, fits, statistics or plan, and with no other. Units of different
    /// samplings are never pooled. <c>SamplingTests</c> holds what this one gives.
    /// </summary>
    public const int CurrentSampling = 2;

    /// <summary>How the samples are recorded; null for exact values.</summary>
    public RecordingPlan? Recording { get; init; }

    public Model Model => Calibration.Model;

    public IReadOnlyList<Statistic> Tests => Calibration.Tests;

    /// <summary>Whether the samples serve for critical values, and so must be independent of those that are tested.</summary>
    public bool IsNull => Calibration.Pivot is not null;

    /// <summary>Whether the samples are counts, whose statistics take some values often.</summary>
    public bool HasTies => Law is CountDistribution;

    /// <summary>Depends on nothing else in the study, so that neither does a cell. Stored studies resume by it.</summary>
    public ulong Key =>
        RandomStream.Key(Seed, FormattableString.Invariant($"study {(IsNull ? "null" : "sample")} {Law} {Model.Count}"));

    /// <summary>Tells the samples from all others. It is part of a stored study.</summary>
    public string Name
    {
        get
        {
            var family = Calibration.ReplicateModel.Family;
            string name = FormattableString.Invariant(
                $"{family} by {family.Estimator.Name()} {(IsNull ? "under" : "against")} {Law}, n = {Model.Count}");
            string standIn = Calibration.StandInCount is { } count ? FormattableString.Invariant($", null at n = {count}") : "";
            string recording = Recording is null ? "" : $", {Recording}";
            return name + recording + standIn + (Calibration.UndoesPenalty && !IsNull ? ", penalty undone" : "");
        }
    }

    /// <summary>The samples to test. Any replicates are drawn from each one's own fit.</summary>
    public static Sampler Against(Law law, Calibration calibration, long seed) =>
        new(calibration with { Pivot = null }, law, seed);

    /// <summary>Samples for critical values, to which this family is fitted.</summary>
    public static Sampler Under(Family family, Law law, Calibration calibration, long seed) =>
        new(calibration with { Pivot = (family, law) }, law, seed);

    public SampleWorker CreateWorker() => new(this);
}
