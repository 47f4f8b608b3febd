namespace Goodfit;

/// <summary>
/// The law of V = sign(Y)|Y|^ν, where |Y| is a chi variable with ν degrees of freedom and Y is positive with probability
/// Φ(κ|Y|), κ ≥ 0. At ν = 1 this is the skew-normal, and otherwise the skew exponential power law.
/// </summary>
/// <remarks>
/// Every tail follows without cancellation from the chi tails and the short tail W = P(Y &lt; −h). In the radius
/// r = h√(1 + κ²), and with δ = κ/√(1 + κ²), W has a series of positive terms near zero and a smooth integral further out.
/// </remarks>
internal readonly struct SkewedChi : IInvertibleLaw
{
    // Here the series cancels two digits at ν = 1 and four at ν = 0.1, and the Gauss-Laguerre rule is at least as good.
    private const double SeriesEnd = 2.7;

    // From this κh on, W is below 1e-17 of the long tail.
    private const double Negligible = 8.6;

    private readonly double df;
    private readonly double negativeMass;
    private readonly SkewedChiDensity density;
    private readonly IncompleteGamma gamma;
    private readonly Coefficients series;

    public SkewedChi(double df, double logKappa)
    {
        this.df = df;
        gamma = new IncompleteGamma(0.5 * df);
        density = new SkewedChiDensity(df, logKappa);
        negativeMass = df == 1
            ? Math.Atan(Math.Exp(-logKappa)) / Math.PI
            : 0.5 * new IncompleteBeta(0.5 * df, 0.5).TailsAt(IncompleteBeta.PointAt(new Lanes(-2 * logKappa))).Lower[0];

        double term = density.Delta / StandardNormal.RootTwoPi, previous = 0;
        for (int k = 0; k < Coefficients.Length; k++)
        {
            previous = (previous + term) * (1 / (df + 2 * k + 1));
            series[k] = previous;
            term *= density.Delta * density.Delta / (2 * k + 3);
        }
    }

    // The 18-point Gauss-Laguerre rule, without the three nodes whose weights are below 2e-17.
    private static ReadOnlySpan<double> Nodes =>
    [
        0.07816916666970547, 0.4124900852591293, 1.0165201796235397, 1.894888509969761, 3.0543531132026596,
        4.5042055388898925, 6.256725073949111, 8.32782515660563, 10.73799004775761, 13.51365620755509,
        16.689306281930104, 20.310767626267744, 24.4406813592837, 29.168208662579616, 34.627927065660174,
    ];

    private static ReadOnlySpan<double> Weights =>
    [
        0.1855886031469188, 0.3101817663702253, 0.26786656714853635, 0.1529797474680749, 0.061434917860961655,
        0.01768721308077293, 0.0036601797677599177, 0.0005406227870077353, 5.616965051214231e-05, 4.015307883701157e-06,
        1.914669856675675e-07, 5.836095268631594e-09, 1.0717112669553901e-10, 1.0890987138888338e-12, 5.386664748378309e-15,
    ];

    public (Lanes Log, Lanes Slope) LogDensityAt(Lanes x) => density.At(x);

    public Tails TailsAt(Lanes x)
    {
        Lanes logChi = Log(Abs(x)) * (1 / df), positive = x > 0;
        var radius = Min(Exp(logChi + density.LogStretch), 1e300);
        Lanes far = radius > SeriesEnd, shortTail = Lanes.Zero, logShortTail = new(double.NegativeInfinity);
        var chi = All(far & ~positive) ? default : gamma.TailsAt(0.5 * Exp(2 * logChi), 2 * logChi - Ln2);
        if (Any(far & (~positive | density.Delta * radius < Negligible)))
        {
            logShortTail = LogFarShortTail(Max(radius, SeriesEnd));
            shortTail = Exp(logShortTail);
        }
        if (!All(far))
            shortTail = Select(far, shortTail, NearShortTail(Min(radius, SeriesEnd), logChi, chi.Lower));

        var lower = shortTail + (chi.Lower & positive);
        var useUpper = lower > 0.5 & positive;
        var smaller = Select(useUpper, Max(chi.Upper - shortTail, 0), lower);
        var underflows = smaller < 1e-280 & far;
        var logSmaller = Log(Select(underflows, Lanes.One, smaller));
        if (Any(underflows))
        {
            var share = Exp(logShortTail - chi.LogUpper);
            var logUpper = chi.LogUpper + Log(1 - (Min(share, 0.5) & share > 0));
            logSmaller = Select(underflows, Select(positive, Select(useUpper, logUpper, chi.LogLower), logShortTail), logSmaller);
        }
        return Tails.FromLower(smaller, logSmaller).SwappedWhere(useUpper);
    }

    /// <summary>The quantile at p, given p and 1 − p, both above zero.</summary>
    public Lanes Quantile(Lanes lower, Lanes upper)
    {
        // The start takes each side of zero for a chi law, the short one shrunk by √(1 + κ²).
        var negative = lower < negativeMass;
        var side = Select(negative, negativeMass, 1 - negativeMass);
        Lanes beyond = Min(Select(negative, lower, upper) / side, 1), within = Max(Abs(lower - negativeMass) / side, 1e-30);
        var size = df == 1
            ? StandardNormal.Quantile(1 - 0.5 * beyond, 0.5 * beyond)
            : Exp(0.5 * df * (gamma.LogQuantile(within, beyond) + Ln2));
        var law = this;
        return Inversion.Solve(ref law, lower, upper, size * Select(negative, -Math.Exp(-df * density.LogStretch), 1));
    }

    // W(0), less half the chi's lower tail, plus the integral of the chi density times Φ − ½.
    private Lanes NearShortTail(Lanes radius, Lanes logChi, Lanes chiLower)
    {
        ReadOnlySpan<double> c = series;
        Lanes square = radius * radius, fourth = Square(square * square), sum = Lanes.Zero;
        for (int k = c.Length - 4; k >= 0; k -= 4)
            sum = MultiplyAdd(sum, fourth, Polynomial(square, c[k], c[k + 1], c[k + 2], c[k + 3]));
        return negativeMass - 0.5 * chiLower + radius * sum * Exp(density.LogChiConstant + df * logChi - 0.5 * square);
    }

    // W ∝ ∫ t^(ν−1) exp(−t²/2) · exp(δ²t²/2) Φ(−δt) dt from the radius on, taken in s = (t² − r²)/2.
    private Lanes LogFarShortTail(Lanes radius)
    {
        Lanes start = Square(Min(radius, 1e30)), sum = Lanes.Zero;
        for (int k = 0; k < Nodes.Length; k++)
        {
            Lanes square = start + 2 * Nodes[k], t = Sqrt(square);
            var weight = df == 1 ? Weights[k] / t : Weights[k] * Exp((0.5 * df - 1) * Log(square));
            sum += weight * StandardNormal.ScaledTail(density.Delta * t);
        }
        return density.LogChiConstant - df * density.LogStretch - 0.5 * radius * radius + Log(sum);
    }

    [InlineArray(Length)]
    private struct Coefficients
    {
        public const int Length = 32;

        private double first;
    }
}
