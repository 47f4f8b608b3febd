namespace Goodfit;

/// <summary>
/// Says that x, or ln x, is location + spread · z for a log-concave <see cref="StandardLaw"/> z, and how the family's parameters
/// give that location and spread. A family that declares one is fitted to incomplete data by <see cref="LocationScaleAscent"/>.
/// </summary>
internal sealed class LocationScaleForm
{
    // Where there is one, the scale times this factor is e to the location.
    private readonly double? scaleFactor;
    private readonly double constantShape;

    private LocationScaleForm(StandardLaw law, bool isOnLogs, double? scaleFactor = null, double constantShape = 0)
    {
        Law = law;
        IsOnLogs = isOnLogs;
        this.scaleFactor = scaleFactor;
        this.constantShape = constantShape;
        (LocationIndex, SpreadIndex) = (scaleFactor, constantShape) switch
        {
            (null, _) => (0, 1),
            (_, 0) => (1, 0),
            _ => (0, default(int?)),
        };
    }

    public StandardLaw Law { get; }

    public bool IsOnLogs { get; }

    /// <summary>The parameter that sets the location.</summary>
    public int LocationIndex { get; }

    /// <summary>The parameter that sets the spread, unless that is a constant.</summary>
    public int? SpreadIndex { get; }

    /// <summary>The parameters are the location and the spread of x, as for the normal.</summary>
    public static LocationScaleForm OnValues(StandardLaw law) => new(law, isOnLogs: false);

    /// <summary>The parameters are the location and the spread of ln x, as for the lognormal.</summary>
    public static LocationScaleForm OnLogs(StandardLaw law) => new(law, isOnLogs: true);

    /// <summary>The parameters are a shape and a scale, and z = shape · ln(x/scale), as for the Weibull.</summary>
    public static LocationScaleForm ShapeAndScale(StandardLaw law) => new(law, isOnLogs: true, scaleFactor: 1);

    /// <summary>The one parameter is a scale, and z = shape · ln(x/(factor · scale)), as for the Rayleigh.</summary>
    public static LocationScaleForm ScaleOnly(StandardLaw law, double shape, double factor) =>
        new(law, isOnLogs: true, factor, shape);

    public double Location(ReadOnlySpan<double> parameters) =>
        scaleFactor is { } factor ? Math.Log(factor * parameters[LocationIndex]) : parameters[LocationIndex];

    /// <summary>The reciprocal of the spread.</summary>
    public double Rate(ReadOnlySpan<double> parameters)
    {
        if (SpreadIndex is not { } index)
            return constantShape;
        return scaleFactor is null ? 1 / parameters[index] : parameters[index];
    }

    /// <summary>Writes the free parameters.</summary>
    public void Write(double location, double rate, ParameterSet free, Span<double> parameters)
    {
        if (free.Contains(LocationIndex))
            parameters[LocationIndex] = scaleFactor is { } factor ? Math.Exp(location) / factor : location;
        if (SpreadIndex is { } index && free.Contains(index))
            parameters[index] = scaleFactor is null ? 1 / rate : rate;
    }
}
