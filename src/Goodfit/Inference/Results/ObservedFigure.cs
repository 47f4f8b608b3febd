namespace Goodfit;

/// <summary>A quantile or share from the data alone, with an interval that assumes no family.</summary>
public sealed record ObservedFigure
{
    internal ObservedFigure(double? estimate, double? lower, double? upper) =>
        (Estimate, Lower, Upper) = (estimate, lower, upper);

    /// <summary>Null where it lies beyond the data.</summary>
    public double? Estimate { get; }

    /// <summary>Null where the data set no lower limit.</summary>
    public double? Lower { get; }

    /// <summary>Null where the data set no upper limit.</summary>
    public double? Upper { get; }
}
