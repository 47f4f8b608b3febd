namespace Goodfit;

/// <summary>How a power study decided which samples to reject.</summary>
public enum PowerMethod
{
    /// <summary>Critical values simulated once, from a null distribution that is free of the parameters.</summary>
    CriticalValues,

    /// <summary>Critical values simulated from a stated null law.</summary>
    Fixed,

    /// <summary>Critical values from one bootstrap replicate of each sample.</summary>
    WarpSpeed,

    /// <summary>Each sample's own bootstrap p-value.</summary>
    Nested,

    /// <summary>Each sample's p-value from a closed form.</summary>
    Formula,

    /// <summary>No samples: the power comes from the statistic's limit under the alternative.</summary>
    Approximation,
}

/// <summary>The power of one test against one law. Against a member of the family, it is the test's true size.</summary>
public sealed record PowerCell : StudyCell
{
    internal PowerCell(StudyRow row, StudyEntry entry, double alpha)
        : base(row, entry, alpha)
    {
        Against = row.Against!;
        Recording = row.Recording;
        Method = entry.Method;
        Replicates = entry.Replicates;
        StandInCount = entry.StandInCount;
        Approximation = entry.Approximation;
    }

    /// <summary>The law that the samples came from.</summary>
    public string Against { get; }

    /// <summary>How the samples were censored, binned, truncated or rounded, in words; null for exact values.</summary>
    public string? Recording { get; }

    /// <summary>The share of the samples that the test rejected.</summary>
    public double? Power { get; internal init; }

    /// <summary>The Monte Carlo standard error of the power, including the error of simulated critical values.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>How samples were rejected.</summary>
    public PowerMethod? Method { get; }

    /// <summary>The number of null samples behind the critical values, where those were simulated.</summary>
    public long? NullSamples { get; internal init; }

    /// <summary>The size of each sample's bootstrap, if it was nested.</summary>
    public int? Replicates { get; }

    /// <summary>The size of the null samples, if they were smaller and rescaled as in an analysis of a large sample.</summary>
    internal int? StandInCount { get; }

    /// <summary>The samples with a value that the family cannot produce. Every test rejects them.</summary>
    public long OutsideSupport { get; internal init; }

    /// <summary>
    /// The null samples that the critical values leave out, because the fit failed or the statistic was not defined.
    /// </summary>
    public long NullFailed { get; internal init; }

    /// <summary>Δ and σ², where the power comes from them.</summary>
    internal ElvApproximation? Approximation { get; }

    /// <summary>The power that <see cref="StudyCell.Count"/> was chosen to reach, in a search for the sample size.</summary>
    internal double? Wanted { get; init; }
}
