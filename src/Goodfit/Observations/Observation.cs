namespace Goodfit;

/// <summary>The side on which a censored value is unknown.</summary>
public enum CensoringSide
{
    /// <summary>The value is above its limit, as is the life of a unit that still runs.</summary>
    Right,

    /// <summary>The value is below its limit, as is a concentration too small to detect.</summary>
    Left,
}

/// <summary>
/// One row of an <see cref="IncompleteSample"/>: some units whose values are exact, or known only to lie between two ends.
/// </summary>
public readonly record struct Observation
{
    internal Observation(double lower, double upper, int count) => (Lower, Upper, Count) = (lower, upper, count);

    /// <summary>The lower end; −∞ for a left-censored value.</summary>
    public double Lower { get; }

    /// <summary>The upper end; +∞ for a right-censored value.</summary>
    public double Upper { get; }

    /// <summary>The number of units. A bin may have none.</summary>
    public int Count { get; }

    /// <summary>Whether both ends are the same.</summary>
    public bool IsExact => Lower == Upper;

    /// <summary>Whether nothing is known of the value.</summary>
    internal bool IsMissing => double.IsNegativeInfinity(Lower) && double.IsPositiveInfinity(Upper);

    /// <summary>Units with this value. NaN marks a missing one.</summary>
    /// <exception cref="InvalidInputException">The value is infinite, or the count negative.</exception>
    public static Observation Exact(double value, int count = 1) => Between(value, value, count);

    /// <summary>Units whose values are above a limit: right-censored.</summary>
    /// <exception cref="InvalidInputException">The limit is +∞, or the count negative.</exception>
    public static Observation Above(double limit, int count = 1) => Between(limit, double.PositiveInfinity, count);

    /// <summary>Units whose values are below a limit: left-censored.</summary>
    /// <exception cref="InvalidInputException">The limit is −∞, or the count negative.</exception>
    public static Observation Below(double limit, int count = 1) => Between(double.NegativeInfinity, limit, count);

    /// <summary>Units whose values lie between two ends. An infinite end or a NaN is open, and two are a missing value.</summary>
    /// <exception cref="InvalidInputException">The ends are out of order, or the count is negative.</exception>
    public static Observation Between(double lower, double upper, int count = 1)
    {
        if (count < 0)
            throw new InvalidInputException($"A count must be at least 0, but is {Text.Whole(count)}. Correct it.");
        if (lower > upper)
        {
            throw new InvalidInputException(
                $"The lower end {Text.Exact(lower)} is above the upper end {Text.Exact(upper)}. Correct them, or swap them.");
        }
        if (double.IsPositiveInfinity(lower) || double.IsNegativeInfinity(upper))
            throw new InvalidInputException("A value cannot be infinite. Give the limit that it lies beyond, or NaN if none.");
        return new Observation(
            double.IsNaN(lower) ? double.NegativeInfinity : lower, double.IsNaN(upper) ? double.PositiveInfinity : upper, count);
    }

    /// <summary>The row as a table would show it: <c>450</c>, <c>&gt;460 ×3</c>, <c>186 to 606</c>.</summary>
    public override string ToString() => Count == 1 ? Range() : $"{Range()} ×{Text.Whole(Count)}";

    internal static int CompareEnds(Observation first, Observation second) =>
        (first.Lower, first.Upper).CompareTo((second.Lower, second.Upper));

    /// <summary>The ends in words, without the count.</summary>
    internal string Range() => (double.IsFinite(Lower), double.IsFinite(Upper)) switch
    {
        (true, true) => IsExact ? Text.Exact(Lower) : $"{Text.Exact(Lower)} to {Text.Exact(Upper)}",
        (true, false) => $">{Text.Exact(Lower)}",
        (false, true) => $"<{Text.Exact(Upper)}",
        _ => "missing",
    };

    /// <summary>Whether the row can occur in data that are truncated to the window.</summary>
    internal bool Meets(Interval window) =>
        IsExact ? Lower >= window.Lower && Upper <= window.Upper : Upper > window.Lower && Lower < window.Upper;

    internal Observation CutTo(Interval window) => new(Math.Max(Lower, window.Lower), Math.Min(Upper, window.Upper), Count);
}
