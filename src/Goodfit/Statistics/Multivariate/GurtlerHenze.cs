namespace Goodfit;

/// <summary>
/// The test for the Cauchy law of Gürtler and Henze (2000): n ∫ |mean exp(itV) − exp(−|t|)|² exp(−c|t|) dt, where V is the
/// sample less its median, over half its interquartile range.
/// </summary>
internal sealed class GurtlerHenze(double c = 1)
    : UnivariateStatistic(WeightSetting.Id("gurtler-henze", "c", c), "Gürtler-Henze"), IMultivariateStatistic
{
    private const int Location = 0, Scale = 1;

    // Keeps squares finite. A value so far out is no neighbour to any other either way.
    private const double Farthest = 1e150;

    private static readonly Feature<CauchyKernelSum> KernelSum = new(count => new CauchyKernelSum(count), (_, _) => { });

    // A parameter that the user fixed is part of the hypothesis, so it replaces its estimate.
    public override double Compute(FittedSample sample)
    {
        var (median, halfRange) = Quartiles(sample.Values);
        double centre = sample.Family.Free.Contains(Location) ? median : sample.Parameters[Location];
        double spread = sample.Family.Free.Contains(Scale) ? halfRange : sample.Parameters[Scale];
        return Of(sample.Sorted, new Units(centre, spread), sample.Get(KernelSum), sample.Scratch);
    }

    // A normal variable over the absolute value of a skew-normal one is Cauchy, whatever the slant.
    public double Compute(CanonicalSample sample)
    {
        using var frame = sample.Scratch.Open();
        var ratios = frame.Take();
        var x = sample.Coordinates;
        for (int i = 0; i < ratios.Blocks; i++)
        {
            var sum = Lanes.Zero;
            foreach (var column in x[1..])
                sum += column[i];
            ratios[i] = sum / Max(Abs(x[0][i]), 1 / Farthest);
        }
        sample.Scratch.Sort(ratios);
        return Of(ratios, Quartiles(ratios.Values), sample.KernelSum, sample.Scratch);
    }

    internal override bool IsTestOf(Family family) =>
        family.Kernel is CauchyKernel || family.Definition is MultivariateSkewNormalFamily;

    internal override Statistic WithSettings(Notation.Call call) => new GurtlerHenze(WeightSetting.Read(call, "c") ?? 1);

    internal override double? LimitScale(int count) => 1;

    private static Units Quartiles(ReadOnlySpan<double> sorted) =>
        new(OrderStatistics.Median(sorted),
            (OrderStatistics.Quantile(sorted, 0.75) - OrderStatistics.Quantile(sorted, 0.25)) / 2);

    private double Of(LaneArray sorted, Units units, CauchyKernelSum kernelSum, Scratch scratch)
    {
        if (!(units.Spread > 0))
            return double.NaN;
        using var frame = scratch.Open();
        var v = frame.Take();
        var cross = Lanes.Zero;
        for (int i = 0; i < v.Blocks; i++)
        {
            v[i] = Min(Max((sorted[i] - units.Centre) / units.Spread, -Farthest), Farthest);
            cross += v.Live(i, (1 + c) / (Square(1 + c) + Square(v[i])));
        }
        return 2 * kernelSum.Of(v, c) / v.Count - 4 * Sum(cross) + 2.0 * v.Count / (2 + c);
    }
}
