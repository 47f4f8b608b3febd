namespace Goodfit;

/// <summary>
/// A multivariate sample in the coordinates of its <see cref="CanonicalFit"/>: whitened for the normal family, and with the
/// skewed coordinate first for the skew-normal. The contents change with every replicate.
/// </summary>
internal sealed class CanonicalSample(int count, int dimension)
{
    private readonly LaneArray[] coordinates = Columns.Create(count, dimension);
    private LaneArray? radii;
    private double? radiiShape;
    private CauchyKernelSum? kernelSum;

    public int Count => count;

    public int Dimension => dimension;

    public ReadOnlySpan<LaneArray> Coordinates => coordinates;

    /// <summary>α*, the slant of the first coordinate.</summary>
    public double Slant { get; set; }

    public Scratch Scratch { get; } = new(count);

    public CauchyKernelSum KernelSum => kernelSum ??= new CauchyKernelSum(count);

    /// <summary>
    /// The squared distances from the location, which are χ² under the model, divided by the scale of the gamma law fitted to
    /// them; and that law's shape, which is NaN if there is none.
    /// </summary>
    public (LaneArray Values, double Shape) GammaRadii
    {
        get
        {
            radii ??= new LaneArray(count);
            radiiShape ??= FitGamma(radii);
            return (radii, radiiShape.Value);
        }
    }

    /// <summary>Forgets what was derived from the coordinates, after a new fit.</summary>
    public void Reset() => radiiShape = null;

    private double FitGamma(LaneArray values)
    {
        Columns.SquaredNorms(coordinates, values);
        double mean = values.Mean(), shape = GammaShape.FromLogMeanGap(GammaShape.LogMeanGap(values, mean));
        Columns.ShiftAndScale(values, 0, shape / mean);
        return shape;
    }
}
