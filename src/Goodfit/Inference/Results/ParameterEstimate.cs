namespace Goodfit;

/// <summary>One fitted or fixed number. A vector or matrix parameter has one of these per entry, row by row.</summary>
public sealed record ParameterEstimate
{
    internal ParameterEstimate(string name, double estimate)
    {
        Name = name;
        Estimate = estimate;
    }

    /// <summary>The parameter's name in the notation.</summary>
    public string Name { get; }

    /// <summary>Empty for a number, one index for an entry of a vector, two for an entry of a matrix; counted from 0.</summary>
    public IReadOnlyList<int> Position { get; internal init; } = [];

    /// <summary>The fitted or fixed value.</summary>
    public double Estimate { get; }

    /// <summary>
    /// From the Fisher information. Null for a fixed parameter, and where it does not hold, which a note explains.
    /// </summary>
    public double? StandardError { get; internal init; }

    /// <summary>
    /// The lower end of the confidence interval; null where there is none. An open end is the end of the range, such as 0 or −∞.
    /// </summary>
    public double? Lower => Limits?.Lower;

    /// <summary>
    /// The upper end of the confidence interval; null where there is none. An open end is the end of the range.
    /// </summary>
    public double? Upper => Limits?.Upper;

    /// <summary>Whether there is an interval, but the data set no lower limit.</summary>
    public bool IsLowerOpen => Limits is { IsLowerOpen: true };

    /// <summary>Whether there is an interval, but the data set no upper limit.</summary>
    public bool IsUpperOpen => Limits is { IsUpperOpen: true };

    /// <summary>Whether the value was given, not estimated.</summary>
    public bool IsFixed { get; internal init; }

    /// <summary>Whether the estimate lies on a bound of its search, or diverges and holds a stand-in.</summary>
    public bool IsOnBound { get; internal init; }

    /// <summary>Whether the estimate is the smallest or largest observation.</summary>
    internal bool IsEndPoint { get; init; }

    internal Limits? Limits { get; init; }

    private (string, double, double?, Limits?, bool, bool) Figures => (Name, Estimate, StandardError, Limits, IsFixed, IsOnBound);

    /// <summary>Whether the two report the same figures of the same parameter.</summary>
    public bool Equals(ParameterEstimate? other) =>
        other is not null && Figures.Equals(other.Figures) && Position.SequenceEqual(other.Position);

    /// <inheritdoc/>
    public override int GetHashCode() => Figures.GetHashCode();
}
