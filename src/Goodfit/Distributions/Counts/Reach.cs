namespace Goodfit;

/// <summary>How far from its mean a count can lie, by Bernstein's inequality.</summary>
internal static class Reach
{
    /// <summary>The distance beyond which a tail is below e^−<paramref name="depth"/>.</summary>
    /// <param name="variance">The law's variance.</param>
    /// <param name="tailScale">The distance over which its far tail falls by a factor of e, at most.</param>
    /// <param name="depth">Minus the logarithm of the tail.</param>
    public static double Of(double variance, double tailScale, double depth) =>
        variance == 0 ? 0 : Math.Sqrt(2 * variance * depth) + tailScale * depth;
}
