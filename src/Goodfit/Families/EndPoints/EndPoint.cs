namespace Goodfit;

/// <summary>
/// A trial end point of the support, at the distance range/(e^|u| − 1) beyond the sample: below it for u &gt; 0 and above it for
/// u &lt; 0. The limiting law without an end point is then the ordinary point u = 0.
/// </summary>
internal readonly struct EndPoint
{
    private readonly double growth;
    private readonly double range;

    public EndPoint(double u, double anchor, double range)
    {
        U = u;
        Anchor = anchor;
        this.range = range;
        growth = ExpM1(Math.Abs(u));
    }

    public double U { get; }

    /// <summary>The extreme of the sample on the end point's side.</summary>
    public double Anchor { get; }

    /// <summary>From the anchor to the end point.</summary>
    public double Distance => range / growth;

    /// <summary>Sends the end point to infinity, the anchor to 0, and the other extreme to ±1.</summary>
    public GeneralizedLog Transform => new(Anchor, Unit, U);

    private double Unit => U == 0 ? range : Math.Abs(U) * Distance;

    /// <summary>Fills <paramref name="images"/> with the <see cref="Transform"/> of a sample.</summary>
    /// <returns>The mean of the images, and the mean logarithm of the transform's slope.</returns>
    public (double Mean, double LogSlope) Apply(LaneArray values, LaneArray images)
    {
        var (anchor, rate, inverse) = (Anchor, U / Unit, 1 / U);
        if (U == 0)
        {
            for (int i = 0; i < values.Blocks; i++)
                images[i] = (values[i] - anchor) / range;
        }
        else
        {
            for (int i = 0; i < values.Blocks; i++)
                images[i] = Log1P((values[i] - anchor) * rate) * inverse;
        }

        double mean = images.Mean();
        return (mean, -Math.Log(Unit) - U * mean);
    }

    /// <summary>The location, scale and shape of the generalized logarithm that equals (image − centre)/spread.</summary>
    public (double Location, double Scale, double Shape) Undo(double centre, double spread) =>
        (Transform.Invert(new Lanes(centre))[0], Unit * spread * Math.Exp(U * centre), U * spread);
}
