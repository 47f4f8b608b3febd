namespace Goodfit;

/// <summary>
/// A fit in sgn's coordinates (μ, σ, r, b): the fixed values, null for the free ones, and the bounds of the search.
/// </summary>
internal readonly record struct TwoPieceSettings(
    int Count, double? Location, double? Scale, double? Skew, double? Shape, bool Penalised)
{
    /// <summary>Below this shape every observation makes a peak of the likelihood in the location.</summary>
    public const double LaplaceShape = 1;

    public const double LeastShape = 0.3, GreatestShape = 20;

    /// <summary>A scale that is fixed in apd's coordinates, in place of <see cref="Scale"/>.</summary>
    public double? AsymmetricPowerScale { get; init; }

    /// <summary>The part of the range of ln b that is searched; null for all of it from the Laplace's shape up.</summary>
    public (double Least, double Greatest)? LogShapes { get; init; }

    /// <summary>Whether a search that ends on the Laplace's shape goes on below it.</summary>
    public bool GoesOnDown { get; init; }

    /// <summary>A search that cannot reach this height need not be finished.</summary>
    public double ToBeat { get; init; } = double.NegativeInfinity;

    /// <summary>At |r| = 1 with the location on the last observation, every sample has a local maximum.</summary>
    public double GreatestSkew => GreatestSkewAt(Count);

    public static double GreatestSkewAt(long count) => 1 - 1.0 / count;

    /// <summary>
    /// With the location on m of n values, ℓ goes as m/b + (n/2) (ln b − vb) for small b, where v is the variance of the log
    /// distances. It grows without limit as b falls, and whatever v is, it has no peak below b = 4m/n.
    /// </summary>
    public static double LeastShapeAt(double ties, long count) => Math.Clamp(4 * ties / count, LeastShape, LaplaceShape);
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

/// <summary>The profile at one location and shape, with the derivatives in ln b of its value and of its slope.</summary>
internal readonly record struct ShapeProfile(ProfilePoint Point, double Gradient, double Curvature, double SlopeChange);
