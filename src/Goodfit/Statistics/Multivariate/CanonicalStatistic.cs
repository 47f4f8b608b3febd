namespace Goodfit;

/// <summary>
/// A test of the skew-normal in any dimension, on its canonical coordinates: the first is skew-normal with a slant α ≥ 0, and any
/// others are standard normal. Large values reject.
/// </summary>
internal abstract class CanonicalStatistic(string id, string description)
    : UnivariateStatistic(id, description), IMultivariateStatistic
{
    // A fixed parameter can put a value further out than this. It rejects the same, and its square keeps enough digits.
    private const double Farthest = 1e6;

    internal sealed override bool ReadsSlant => true;

    public sealed override double Compute(FittedSample sample)
    {
        double location = sample.Parameters[SkewFitter.Location];
        double slant = sample.Parameters[SkewFitter.Slant];
        double unit = sample.Parameters[SkewFitter.Scale] * (slant < 0 ? -1 : 1);
        using var frame = sample.Scratch.Open();
        var z = frame.Take(1);
        for (int i = 0; i < z[0].Blocks; i++)
            z[0][i] = Min(Max((sample.Sorted[i] - location) / unit, -Farthest), Farthest);
        return Of(z, Math.Abs(slant), sample.Scratch);
    }

    public double Compute(CanonicalSample sample) => Of(sample.Coordinates, sample.Slant, sample.Scratch);

    internal sealed override bool IsTestOf(Family family) =>
        family.Kernel is SkewNormalKernel || family.Definition is MultivariateSkewNormalFamily;

    /// <summary>The mean of the skewed coordinate.</summary>
    internal static double MeanAt(double slant) => 2 / StandardNormal.RootTwoPi * slant / double.Hypot(1, slant);

    protected abstract double Of(ReadOnlySpan<LaneArray> z, double slant, Scratch scratch);
}
