namespace Goodfit;

/// <summary>
/// Maps the whole real line onto a parameter's search range, in two stages. A warp, such as the logarithm, makes the likelihood
/// more nearly quadratic. A fold then turns back at each bound, so that a maximum on a bound is an ordinary smooth peak.
/// </summary>
internal readonly struct SearchCoordinate
{
    // Where a warp has no end of its own, the search stops at a shape of about 1e±30 or a scale of about 1e±260.
    private const double FurthestShape = 69, FurthestScale = 600;

    // A start on a bound would have no slope, so it begins this far along the fold.
    private const double Inset = 0.02;

    private readonly Warp warp;
    private readonly double origin, unit, low, high;

    /// <param name="parameter">Its role and range choose the warp.</param>
    /// <param name="range">The part of its range to search.</param>
    /// <param name="start">A location is measured from here.</param>
    /// <param name="spread">A location is measured in this unit.</param>
    public SearchCoordinate(Parameter parameter, Interval range, double start, double spread)
    {
        Range = range;
        (warp, origin, unit) = WarpFor(parameter, range, start, spread);
        double furthest = parameter.Role == Role.Shape ? FurthestShape : FurthestScale;
        if (warp == Warp.Linear)
            furthest = parameter.Role == Role.LogScale ? FurthestScale : double.PositiveInfinity;
        low = Math.Max(Warped(range.Lower), -furthest);
        high = Math.Min(Warped(range.Upper), warp == Warp.Logit ? 30 : furthest);
    }

    private enum Warp
    {
        Linear,
        Asinh,
        LogAbove,
        LogBelow,
        Logit,
    }

    public Interval Range { get; }

    /// <summary>Whether the coordinate has a bound on this side: the range's own, or the furthest that is tried.</summary>
    public bool HasBound(bool isUpper) => double.IsFinite(isUpper ? high : low);

    /// <summary>Whether the bound on this side is the range's own.</summary>
    public bool IsClosed(bool isUpper) => isUpper ? Range.IncludesUpper : Range.IncludesLower;

    public double ValueAt(double coordinate)
    {
        double warped = Folded(coordinate);
        if (warped <= low && Range.IncludesLower)
            return Range.Lower;
        if (warped >= high && Range.IncludesUpper)
            return Range.Upper;
        return Math.Clamp(Unwarped(warped), Range.Lower, Range.Upper);
    }

    /// <summary>The coordinate of a value, or of the nearest one within the bounds; just inside them if it is inset.</summary>
    public double Of(double value, bool isInset = true)
    {
        double inset = isInset ? Inset : 0;
        double warped = Warped(Math.Clamp(value, Range.Lower, Range.Upper));
        if (HasBound(false) && HasBound(true))
        {
            double half = 0.5 * (high - low), radius = Math.Max(half, 1);
            double angle = Math.Asin(Math.Clamp((warped - low) / half - 1, -1, 1));
            double furthest = 0.5 * Math.PI - inset / Math.Sqrt(radius);
            return radius * Math.Clamp(angle, -furthest, furthest);
        }
        if (!HasBound(false) && !HasBound(true))
            return warped;
        double distance = HasBound(false) ? warped - low : high - warped;
        return Math.Max(inset, Math.Sqrt(distance * (distance + 2)));
    }

    /// <summary>The value at a warped distance from another. It may lie outside the range.</summary>
    public double Moved(double value, double distance) => Unwarped(Warped(value) + distance);

    /// <summary>The side of the nearer bound, the coordinate that lies on it, and the warped distance to it.</summary>
    public (bool IsUpper, double Coordinate, double Distance) NearerBound(double coordinate)
    {
        double warped = Folded(coordinate);
        bool isUpper = high - warped < warped - low;
        double distance = isUpper ? high - warped : warped - low;
        if (!HasBound(!isUpper))
            return (isUpper, 0, distance);
        double quarterTurn = 0.5 * Math.PI * Math.Max(0.5 * (high - low), 1);
        return (isUpper, isUpper ? quarterTurn : -quarterTurn, distance);
    }

    private static (Warp Warp, double Origin, double Unit) WarpFor(
        Parameter parameter, Interval searched, double start, double spread)
    {
        // A location that must stay below a value, as a threshold must, acts through its distance from that value.
        var range = parameter.Role == Role.Location ? searched : parameter.Range;
        bool opensBelow = double.IsFinite(range.Lower) && !range.IncludesLower;
        bool opensAbove = double.IsFinite(range.Upper) && !range.IncludesUpper;
        return (parameter.Role, opensBelow, opensAbove) switch
        {
            (Role.Location, _, true) => (Warp.LogBelow, range.Upper, spread),
            (Role.Location, _, _) => (Warp.Linear, start, spread),
            (Role.LogScale, _, _) => (Warp.Linear, 0, 1),
            (_, true, true) => (Warp.Logit, range.Lower, range.Upper - range.Lower),
            (_, true, false) when double.IsFinite(range.Upper) => (Warp.Linear, range.Lower, 0.5 * (range.Upper - range.Lower)),
            (_, true, false) => (Warp.LogAbove, range.Lower, 1),
            (_, false, true) => (Warp.LogBelow, range.Upper, 1),
            _ => (Warp.Asinh, 0, 1),
        };
    }

    private double Folded(double coordinate)
    {
        if (HasBound(false) && HasBound(true))
        {
            double half = 0.5 * (high - low), sine = Math.Sin(coordinate / Math.Max(half, 1));
            if (Math.Abs(sine) == 1)
                return sine > 0 ? high : low;
            return 0.5 * (low + high) + half * sine;
        }
        if (!HasBound(false) && !HasBound(true))
            return coordinate;
        double distance = coordinate * coordinate / (1 + Math.Sqrt(1 + coordinate * coordinate));
        return HasBound(false) ? low + distance : high - distance;
    }

    private double Warped(double value) => warp switch
    {
        Warp.Linear => (value - origin) / unit,
        Warp.Asinh => Math.Asinh(value),
        Warp.LogAbove => Math.Log(value - origin),
        Warp.LogBelow => -Math.Log((origin - value) / unit),
        _ => Math.Log((value - origin) / (origin + unit - value)),
    };

    private double Unwarped(double warped) => warp switch
    {
        Warp.Linear => origin + unit * warped,
        Warp.Asinh => Math.Sinh(warped),
        Warp.LogAbove => origin + Math.Exp(warped),
        Warp.LogBelow => origin - unit * Math.Exp(-warped),
        _ => origin + unit / (1 + Math.Exp(-warped)),
    };
}
