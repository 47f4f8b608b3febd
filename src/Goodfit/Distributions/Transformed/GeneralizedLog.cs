namespace Goodfit;

/// <summary>
/// ln(1 + shape · z)/shape, with z = (x − location)/scale; at shape 0 it is z. Near the end point, where 1 + shape · z vanishes,
/// it works from the distance to that point, so that an end point near 0 keeps values apart however close they come.
/// </summary>
internal readonly struct GeneralizedLog(double location, double scale, double shape) : ITransform
{
    // Below this size of shape · z, the transform changes no digit.
    private const double Negligible = 1e-17;

    private readonly double reach = scale / shape;
    private readonly double end = location - scale / shape;
    private readonly double logScale = Math.Log(scale);

    /// <summary>The values that have a finite image.</summary>
    public Interval Domain => shape switch
    {
        > 0 => new(end, double.PositiveInfinity),
        < 0 => new(double.NegativeInfinity, end),
        _ => Interval.Real,
    };

    [MethodImpl(Inline)]
    public Lanes Apply(Lanes x)
    {
        var z = (x - location) / scale;
        if (!double.IsFinite(reach))
            return z;

        var excess = shape * z;
        var sum = Select(excess < -0.5, Max((x - end) / reach, 0), 1 + excess);
        var log = Log(sum) + ((excess - (sum - 1)) / sum & Abs(excess) < 0.5);
        return Select(Abs(excess) < Negligible, z, log * (1 / shape));
    }

    [MethodImpl(Inline)]
    public Lanes LogSlope(Lanes x, Lanes image) => -logScale - shape * image;

    [MethodImpl(Inline)]
    public Lanes Invert(Lanes image)
    {
        var straight = location + scale * image;
        if (!double.IsFinite(reach))
            return straight;

        var log = shape * image;
        var x = Select(Abs(log) < Negligible, straight, location + reach * ExpM1(log));
        return Any(log < -Ln2) ? Select(log < -Ln2, end + reach * Exp(log), x) : x;
    }
}
