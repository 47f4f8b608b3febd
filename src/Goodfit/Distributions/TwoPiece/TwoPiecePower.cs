namespace Goodfit;

/// <summary>
/// The form that sgn, apd and epd share: f(x) = exp(−y)/(W Γ(1 + 1/b)) with y = (|x − μ|/(wW))ᵇ, where w is the probability
/// of x's side of the mode μ. On either side, y is a gamma variable of shape 1/b.
/// </summary>
/// <param name="Location">μ.</param>
/// <param name="LogWidth">ln W, which stays finite for a tiny shape where W does not.</param>
/// <param name="Below">P(X &lt; μ).</param>
/// <param name="Above">P(X &gt; μ).</param>
/// <param name="Shape">b.</param>
internal readonly record struct TwoPiecePower(double Location, double LogWidth, double Below, double Above, double Shape)
{
    public double LogScaleBelow { get; } = LogWidth + Math.Log(Below);

    public double LogScaleAbove { get; } = LogWidth + Math.Log(Above);

    /// <summary>The mode itself belongs to a side that has probability.</summary>
    [MethodImpl(Inline)]
    public Lanes IsBelow(Lanes x) => x < (Above > 0 ? Location : double.PositiveInfinity);

    /// <summary>ln y.</summary>
    [MethodImpl(Inline)]
    public Lanes LogPower(Lanes x) => Shape * (Log(Abs(x - Location)) - Select(IsBelow(x), LogScaleBelow, LogScaleAbove));

    /// <summary>p less the probability below the mode, from whichever tail is the smaller, given p and 1 − p.</summary>
    [MethodImpl(Inline)]
    public Lanes FromMode(Lanes lower, Lanes upper) => Below < Above ? lower - Below : Above - upper;

    /// <summary>The x that has this ln y, on the side that the sign of <paramref name="side"/> gives; the mode at 0.</summary>
    [MethodImpl(Inline)]
    public Lanes AtLogPower(Lanes logPower, Lanes side)
    {
        var distance = Exp(logPower * (1 / Shape) + Select(side < 0, LogScaleBelow, LogScaleAbove)) & Abs(side) > 0;
        return Location + Select(side < 0, -distance, distance);
    }
}
