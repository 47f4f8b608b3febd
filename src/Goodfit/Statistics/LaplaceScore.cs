namespace Goodfit;

/// <summary>
/// The score test of the Laplace law within the asymmetric power family (Desgagné, Lafaye de Micheaux &amp; Ouimet), on
/// S = mean z and K = mean |z| ln|z|, with z = (x − median)/mean|x − median|. The asymptotic form has no corrections for n.
/// </summary>
internal sealed class LaplaceScore(bool asymptotic) : ShapeStatistic(
    LaplaceKernel.Instance,
    asymptotic ? "laplace-score-asymptotic" : "laplace-score",
    "First-power skewness and kurtosis" + (asymptotic ? ", asymptotic" : ""),
    leastCount: 10,
    Tail.Upper)
{
    private const double KurtosisMean = 1 - GammaFunctions.EulerGamma;
    private const double KurtosisVariance = Math.PI * Math.PI / 3 - 3;

    private static readonly PerCount<(double SkewnessWeight, double RootMean, double RootWeight)> Corrections = new(Correct);

    protected override (int From, int To)? Trusted => (asymptotic ? 2000 : 50, int.MaxValue);

    public override double Compute(FittedSample sample)
    {
        var (skewness, kurtosis) = Measure(sample.Sorted);
        if (asymptotic)
            return sample.Count * (Square(skewness) + Square(kurtosis - KurtosisMean) / KurtosisVariance);
        var (skewnessWeight, rootMean, rootWeight) = Corrections[sample.Count];
        double root = Math.Sqrt(Math.Sqrt(Math.Max(kurtosis - Square(skewness) / 2, 0)));
        return skewnessWeight * Square(skewness) + rootWeight * Square(root - rootMean);
    }

    internal override double? LimitScale(int count) => 1;

    protected override double? PValue(double statistic, double n) => LimitPValue.ChiSquaredTwo(statistic);

    private static (double Skewness, double Kurtosis) Measure(LaneArray x)
    {
        double median = OrderStatistics.Median(x.Values), perRange = 1 / (x.Last - x.First);
        var distances = Lanes.Zero;
        for (int i = 0; i < x.Blocks; i++)
            distances += x.Live(i, Abs(x[i] - median) * perRange);

        double perScale = perRange * x.Count / Sum(distances);
        Lanes skewness = default, kurtosis = default;
        for (int i = 0; i < x.Blocks; i++)
        {
            var z = x.Live(i, (x[i] - median) * perScale);
            skewness += z;
            kurtosis += Abs(z) * OrdinaryLog(Max(Abs(z), SmallestNormal));
        }
        return (Sum(skewness) / x.Count, Sum(kurtosis) / x.Count);
    }

    private static (double, double, double) Correct(int n)
    {
        var (skewnessVariance, rootMean, rootVariance) = n % 2 == 0
            ? (1 - 1.856 / Math.Pow(n, 1.06), 1 - 0.422 / Math.Pow(n, 1.01),
                1 - 1.950 / Math.Pow(n, 0.92) + 39.349 / Math.Pow(n, 2.3))
            : (1 - 0.281 / Math.Pow(n, 1.03), 1 - 0.198 / Math.Pow(n, 0.86), 1 - 3.827 / Math.Pow(n, 1.04));
        return (
            n / skewnessVariance,
            Math.Pow(KurtosisMean, 0.25) * rootMean,
            16.0 * n * Math.Pow(KurtosisMean, 1.5) / (KurtosisVariance * rootVariance));
    }
}
