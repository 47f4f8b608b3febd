namespace Goodfit;

/// <summary>
/// A fit in sgn's coordinates (μ, σ, r, b): the fixed values, null for the free ones, and the bounds of the search.
/// </summary>
internal readonly record struct TwoPieceSettings(
    int Count, double? Location, double? Scale, double? Skew, double? Shape, bool Penalised)
{
    // Below 1 the likelihood grows without limit as the shape falls.
    public const double LeastShape = 1;
    public const double GreatestShape = 20;

    /// <summary>At |r| = 1 with the location on the last observation, every sample has a local maximum.</summary>
    public double GreatestSkew => GreatestSkewAt(Count);

    public static double GreatestSkewAt(long count) => 1 - 1.0 / count;
}

/// <summary>The most likely scale, skew and shape at one location.</summary>
internal record struct ProfilePoint
{
    public double Location;
    public double LogScale;
    public double Skew;
    public double LogShape;

    /// <summary>The log-likelihood, with any penalty.</summary>
    public double Value;

    /// <summary>
    /// The derivative of the profile in the location, without the term of an observation that lies exactly there.
    /// </summary>
    public double Slope;

    /// <summary>ln σ(1 − r).</summary>
    public double LogScaleBelow;

    /// <summary>ln σ(1 + r).</summary>
    public double LogScaleAbove;

    public readonly double Shape => Math.Exp(LogShape);
}
