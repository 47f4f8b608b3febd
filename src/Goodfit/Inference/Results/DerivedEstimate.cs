namespace Goodfit;

/// <summary>What a <see cref="DerivedEstimate"/> measures.</summary>
public enum DerivedKind
{
    /// <summary>The value with a given probability at or below it.</summary>
    Quantile,

    /// <summary>The value that is exceeded, or for minima fallen below, once in a given period on average.</summary>
    ReturnLevel,

    /// <summary>The probability of a value below the lower limit.</summary>
    Below,

    /// <summary>The probability of a value above the upper limit.</summary>
    Above,

    /// <summary>The probability of a value beyond either limit.</summary>
    Outside,

    /// <summary>The distance between the limits, over that between the 0.135% and 99.865% quantiles (ISO 22514-2).</summary>
    Pp,

    /// <summary>
    /// The distance from the median to a limit, over that to the same side's quantile: the lesser of the sides.
    /// </summary>
    Ppk,
}

/// <summary>A figure that follows from the fitted law, such as a quantile or the share beyond a limit.</summary>
public sealed record DerivedEstimate
{
    internal DerivedEstimate(DerivedKind kind, double? at, double estimate)
    {
        Kind = kind;
        At = at;
        Estimate = estimate;
    }

    /// <summary>What it measures.</summary>
    public DerivedKind Kind { get; }

    /// <summary>The probability, return period or limit that was asked about; null for the other kinds.</summary>
    public double? At { get; }

    /// <summary>Its value under the fitted law.</summary>
    public double Estimate { get; }

    /// <summary>
    /// The same quantile or share from the data alone. Null for an index, for data in intervals or censored on both sides, and
    /// where the figure concerns values that truncation or censoring hides.
    /// </summary>
    public ObservedFigure? Observed { get; internal init; }

    /// <summary>Whether it concerns only the values that truncation lets into the data, and not the whole distribution.</summary>
    public bool IsOfRecorded { get; internal init; }

    /// <inheritdoc cref="ParameterEstimate.Lower"/>
    public double? Lower => Limits?.Lower;

    /// <inheritdoc cref="ParameterEstimate.Upper"/>
    public double? Upper => Limits?.Upper;

    /// <inheritdoc cref="ParameterEstimate.IsLowerOpen"/>
    public bool IsLowerOpen => Limits is { IsLowerOpen: true };

    /// <inheritdoc cref="ParameterEstimate.IsUpperOpen"/>
    public bool IsUpperOpen => Limits is { IsUpperOpen: true };

    internal Limits? Limits { get; init; }
}
