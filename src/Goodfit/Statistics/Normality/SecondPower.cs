namespace Goodfit;

/// <summary>
/// Second-power skewness B₂ = mean z|z| and kurtosis K₂ = mean z² ln|z|, and their transformations to standard normal scores
/// (Desgagné &amp; Lafaye de Micheaux 2018).
/// </summary>
internal sealed class SecondPower
{
    /// <summary>The limit of K₂.</summary>
    public const double KurtosisMean = (2 - Ln2 - GammaFunctions.EulerGamma) / 2;

    /// <summary>The limit of n Var K₂.</summary>
    public const double KurtosisVariance = (3 * Math.PI * Math.PI - 28) / 8;

    /// <summary>The limit of n Var B₂.</summary>
    public const double SkewnessVariance = 3 - 8 / Math.PI;

    private static readonly Feature<SecondPower> Shared = new(
        count => new SecondPower(count), (sample, measures) => measures.Measure(StandardScores.Of(sample)));

    private readonly double skewnessFactor, netMean, netFactor, power, kurtosisShift, kurtosisFactor, asymptoticFactor;

    private SecondPower(double n)
    {
        skewnessFactor = Math.Sqrt(n / (SkewnessVariance * (1 - 1.9 / n)));
        netMean = Math.Cbrt(KurtosisMean) * (1 - 1.026 / n);
        netFactor = Math.Sqrt(9 * n * Math.Pow(KurtosisMean, 4.0 / 3) / (KurtosisVariance * (1 - 2.25 / Math.Pow(n, 0.8))));
        power = -0.06 + 2.1 / Math.Pow(n, 0.67);
        kurtosisShift = (Math.Pow(2 * KurtosisMean, -0.06) - 1) / 0.06 + 1.32 / Math.Pow(n, 0.95);
        kurtosisFactor = Math.Sqrt(n / (4 * KurtosisVariance * Math.Pow(2 * KurtosisMean, -2.12) - 3.78 / Math.Pow(n, 0.733)));
        asymptoticFactor = Math.Sqrt(n / KurtosisVariance);
    }

    /// <summary>B₂.</summary>
    public double Skewness { get; private set; }

    /// <summary>K₂.</summary>
    public double Kurtosis { get; private set; }

    /// <summary>Z(B₂).</summary>
    public double SkewnessScore => skewnessFactor * Skewness;

    /// <summary>Z(K₂ − B₂²): the length of the tails, net of what the skewness accounts for.</summary>
    public double NetKurtosisScore => netFactor * (Math.Cbrt(Math.Max(Kurtosis - Square(Skewness), 0)) - netMean);

    /// <summary>Z(K₂). The Box-Cox power changes sign between n = 201 and 202, where a plain power would cancel.</summary>
    public double KurtosisScore => kurtosisFactor * (ExpM1(power * Math.Log(2 * Kurtosis)) / power + kurtosisShift);

    /// <summary>K₂ standardised by its limiting mean and variance.</summary>
    public double AsymptoticKurtosisScore => asymptoticFactor * (Kurtosis - KurtosisMean);

    public static SecondPower Of(FittedSample sample) => sample.Get(Shared);

    /// <summary>z² ln|z|, which is 0 at 0.</summary>
    [MethodImpl(Inline)]
    public static Lanes KurtosisTerm(Lanes z) => 0.5 * z * z * OrdinaryLog(Max(z * z, SmallestNormal));

    /// <summary>The figures that <c>apd</c> and <c>epd</c> report.</summary>
    public Dictionary<string, double> Details() =>
        new SecondPowerFigures(Skewness, Kurtosis, SkewnessScore, NetKurtosisScore, KurtosisScore).ToDetails();

    private void Measure(StandardScores scores)
    {
        var z = scores.Z;
        var sum = Lanes.Zero;
        for (int i = 0; i < z.Blocks; i++)
            sum += z.Live(i, KurtosisTerm(z[i]));
        Skewness = scores.SecondPowerSkewness;
        Kurtosis = Math.Max(Sum(sum) / z.Count, 0);
    }
}
