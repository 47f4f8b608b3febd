namespace Goodfit;

/// <summary>How a drawn value becomes a recorded one, in the user's units.</summary>
/// <param name="Grid">The grid to which values are rounded, if any.</param>
internal sealed record Scheme(RoundingGrid? Grid)
{
    /// <summary>Every value is recorded as it is.</summary>
    public static Scheme Exact { get; } = new(Grid: null);

    public bool IsExact => Grid is null;
}
