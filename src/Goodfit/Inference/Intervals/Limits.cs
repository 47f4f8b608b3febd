namespace Goodfit;

/// <summary>A confidence interval. An open end holds the end of the quantity's range, such as 0 or infinity.</summary>
internal readonly record struct Limits(double Lower, double Upper, bool IsLowerOpen, bool IsUpperOpen)
{
    /// <summary>
    /// Widens two limits to hold the estimate, and cuts them to the quantity's range. One that reaches an end which the range
    /// leaves out is open.
    /// </summary>
    public static Limits Around(double estimate, double lower, double upper, Interval range)
    {
        lower = Math.Max(Math.Min(lower, estimate), range.Lower);
        upper = Math.Min(Math.Max(upper, estimate), range.Upper);
        return new Limits(lower, upper, !range.Contains(lower), !range.Contains(upper));
    }

    public Limits Holding(double value) => this with { Lower = Math.Min(Lower, value), Upper = Math.Max(Upper, value) };

    public bool Contains(double value) => Lower <= value && value <= Upper;
}
