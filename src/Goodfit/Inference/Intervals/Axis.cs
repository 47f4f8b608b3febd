namespace Goodfit;

/// <summary>A quantity's range spread over the real line, where its profile likelihood is more nearly a parabola.</summary>
/// <param name="Range">An open end that is finite is approached by its logarithm.</param>
/// <param name="Units">The unit of distance, and without such an end the middle of the stretch that is nearly linear.</param>
internal readonly record struct Axis(Interval Range, Units Units)
{
    /// <summary>Below this position a value underflows or overflows.</summary>
    public const double Floor = -690;

    /// <summary>Beyond this position a value overflows, or between two ends cannot be told from the upper.</summary>
    public double Ceiling => OpensBelow && OpensAbove ? 30 : -Floor;

    private bool OpensBelow => double.IsFinite(Range.Lower) && !Range.IncludesLower;

    private bool OpensAbove => double.IsFinite(Range.Upper) && !Range.IncludesUpper;

    /// <summary>It is infinite at an open end.</summary>
    public double PositionOf(double value) => (OpensBelow, OpensAbove) switch
    {
        (true, true) => Math.Log((value - Range.Lower) / (Range.Upper - value)),
        (true, false) => Math.Log((value - Range.Lower) / Units.Spread),
        (false, true) => -Math.Log((Range.Upper - value) / Units.Spread),
        _ => Math.Asinh(Units.ToStandard(value)),
    };

    public double ValueAt(double position) => (OpensBelow, OpensAbove) switch
    {
        (true, true) => Range.Lower + (Range.Upper - Range.Lower) / (1 + Math.Exp(-position)),
        (true, false) => Range.Lower + Units.Spread * Math.Exp(position),
        (false, true) => Range.Upper - Units.Spread * Math.Exp(-position),
        _ => Units.FromStandard(Math.Sinh(position)),
    };
}
