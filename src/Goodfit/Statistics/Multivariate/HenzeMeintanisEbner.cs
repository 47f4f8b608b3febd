namespace Goodfit;

/// <summary>
/// The tests for the gamma law of Henze, Meintanis and Ebner (2012): n ∫ D(t)² exp(−a tᵖ) dt over t > 0, for p = 1 or 2, where
/// D(t) = mean (k − (1 + t)W) exp(−tW) has expectation zero just when W is gamma with shape k and scale 1.
/// </summary>
internal sealed class HenzeMeintanisEbner(int power, double a = 1)
    : UnivariateStatistic(
        WeightSetting.Id($"hme{power}", "a", a), $"Henze-Meintanis-Ebner, {(power == 1 ? "exponential" : "Gaussian")} weight"),
    IMultivariateStatistic
{
    private const int Shape = 0, Scale = 1;

    // The integral ends where the weight is exp(−40).
    private const double LastExponent = 40;
    private const double FirstNode = -3.4, Step = 0.2;

    public override double Compute(FittedSample sample)
    {
        using var frame = sample.Scratch.Open();
        var scaled = frame.Take();
        for (int i = 0; i < scaled.Blocks; i++)
            scaled[i] = Min(sample.Sorted[i] / sample.Parameters[Scale], 1e100);
        return Of(scaled, sample.Parameters[Shape]);
    }

    public double Compute(CanonicalSample sample)
    {
        var (values, shape) = sample.GammaRadii;
        return double.IsFinite(shape) ? Of(values, shape) : double.NaN;
    }

    internal override bool IsTestOf(Family family) =>
        family.Kernel is GammaKernel || family.Definition is MultivariateSkewNormalFamily;

    internal override Statistic WithSettings(Notation.Call call) =>
        new HenzeMeintanisEbner(power, WeightSetting.Read(call, "a") ?? 1);

    internal override double? LimitScale(int count) => 1;

    // The trapezoid rule after t = τ exp(v − exp(−v)), which is linear in n where the closed forms are quadratic.
    private double Of(LaneArray w, double shape)
    {
        double tau = 1 / ((power == 1 ? a : Math.Sqrt(a)) + 2 * Columns.Largest(w));
        double lastNode = Math.Log(LastExponent / a) / power - Math.Log(tau);
        var sum = Lanes.Zero;
        for (int first = 0; FirstNode + (first - 1) * Step < lastNode; first += Lanes.Count)
        {
            Lanes v = FirstNode + (Lanes.Indices + first) * Step, decay = Exp(-v), t = tau * Exp(v - decay);
            sum += Square(Departures(w.Values, shape, t)) * Exp(-a * (power == 1 ? t : t * t)) * t * (1 + decay);
        }
        return Step * Sum(sum) / w.Count;
    }

    // n D(t), with one node in each lane.
    private static Lanes Departures(ReadOnlySpan<double> w, double shape, Lanes t)
    {
        Lanes sum = default, k = new(shape), rate = -t, slope = -1 - t;
        foreach (double value in w)
            sum = MultiplyAdd(MultiplyAdd(slope, new Lanes(value), k), Exp(Max(rate * value, -300)), sum);
        return sum;
    }
}
