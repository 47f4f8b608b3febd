namespace Goodfit;

/// <summary>The time that a Brownian motion with drift takes to reach a level. The formulas are in t = ln(x/mean).</summary>
internal sealed class InverseGaussianKernel() : DistributionKernel(
    "inverse-gaussian", "The time that a drifting process takes to reach a level",
    Parameter.Scale("mean"), Parameter.Scale("shape"))
{
    public static InverseGaussianKernel Instance { get; } = new();

    public override Interval Support(ReadOnlySpan<double> parameters) => Interval.Positive;

    public override Moments Moments(ReadOnlySpan<double> parameters)
    {
        double dispersion = parameters[0] / parameters[1];
        return new(parameters[0], Square(parameters[0]) * dispersion, 3 * Math.Sqrt(dispersion), 15 * dispersion);
    }

    public override void LogDensities(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, Span<Lanes> result)
    {
        var (law, unit) = (new LogLaw(parameters), new LogUnit(parameters[0]));
        double logMean = Math.Log(parameters[0]);
        for (int i = 0; i < x.Length; i++)
        {
            var t = unit.ToLog(x[i]);
            result[i] = Select(x[i] > 0, law.LogDensityAt(t).Log - t - logMean, new Lanes(double.NegativeInfinity));
        }
    }

    public override void TailsAt(ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> x, TailSpans result)
    {
        var law = new LogLaw(parameters);
        new LogUnit(parameters[0]).ToLogs(x, result.LogLower);
        for (int i = 0; i < x.Length; i++)
            result[i] = law.TailsAt(result.LogLower[i]);
    }

    public override void Quantiles(
        ReadOnlySpan<double> parameters, ReadOnlySpan<Lanes> lower, ReadOnlySpan<Lanes> upper, Span<Lanes> x)
    {
        var (law, unit) = (new LogLaw(parameters), new LogUnit(parameters[0]));
        for (int i = 0; i < x.Length; i++)
        {
            // The lower tail lies between Φ(score) and twice that.
            var low = law.AtScore(StandardNormal.Quantile(0.5 * lower[i], 1 - 0.5 * lower[i]));
            var high = law.AtScore(StandardNormal.Quantile(lower[i], upper[i]));
            var start = Select(lower[i] < upper[i], low, high);
            x[i] = unit.FromLog(Inversion.Solve(ref law, lower[i], upper[i], start, low - 1, high + 1));
        }
    }

    /// <summary>
    /// The squared score is chi-squared, and a coin picks one of its two roots (Michael, Schucany &amp; Haas 1976).
    /// </summary>
    public override void Draw(ReadOnlySpan<double> parameters, ref RandomStream random, LaneArray values, Scratch scratch)
    {
        using var frame = scratch.Open();
        var coin = frame.Take();
        Variates.Normal(ref random, values);
        Variates.Uniform(ref random, coin);
        double rate = 0.5 * Math.Sqrt(parameters[0] / parameters[1]);
        for (int i = 0; i < values.Blocks; i++)
        {
            var sinh = rate * Abs(values[i]);
            var ratio = Square(sinh + Sqrt(1 + sinh * sinh));
            values[i] = parameters[0] * Select(coin[i] * (1 + ratio) < 1, ratio, 1 / ratio);
        }
        PositiveLaws.KeepInRange(values);
    }

    // The law of t. With r = √(shape/mean), the score is r(e^(t/2) − e^(−t/2)), and its partner has + in place of −.
    private readonly struct LogLaw(ReadOnlySpan<double> parameters) : IInvertibleLaw
    {
        // Two scaled tails closer than this, relative to their place, are subtracted by a series.
        private const double Close = 1e-3;

        // From here on the scaled tail's asymptotic series is the more accurate one.
        private const double Far = 40;

        // Keeps e^(t/2) finite.
        private const double FarthestLog = 1400;

        private readonly double root = Math.Sqrt(parameters[1]) / Math.Sqrt(parameters[0]);
        private readonly double logRoot = 0.5 * (Math.Log(parameters[1]) - Math.Log(parameters[0]));

        public Lanes AtScore(Lanes score) => 2 * Hyperbolic.Asinh(score / (2 * root));

        public (Lanes Log, Lanes Slope) LogDensityAt(Lanes x)
        {
            var (score, middle, half) = Scores(x);
            return (StandardNormal.LogDensity(score) + logRoot - 0.5 * x, -0.5 * (score * (middle + half) + 1));
        }

        // Each tail is exp(−score²/2) times a sum or a difference of two scaled normal tails.
        public Tails TailsAt(Lanes x)
        {
            var (score, middle, half) = Scores(x);
            var exponent = -0.5 * score * score;
            var bell = Exp(exponent);
            var own = StandardNormal.ScaledTail(Abs(score));
            var partner = StandardNormal.ScaledTail(middle + half);
            var useUpper = score > 0 | bell * (own + partner) > 0.5;

            var difference = Select(score > 0, own, 1 / bell - own) - partner;
            var close = useUpper & half < Close * (1 + middle);
            if (Any(close))
                difference = Select(close, CloseDifference(middle, half), difference);
            var factor = Select(useUpper, Max(difference, SmallestNormal), own + partner);
            return Tails.FromLower(factor * bell, Log(factor) + exponent).SwappedWhere(useUpper);
        }

        // The scaled tail at z − half, less that at z + half.
        private static Lanes CloseDifference(Lanes z, Lanes half)
        {
            const double Peak = 1 / StandardNormal.RootTwoPi;

            var scaled = StandardNormal.ScaledTail(z);
            var first = Peak - z * scaled;
            var third = Peak * (z * z + 2) - z * (z * z + 3) * scaled;
            var near = 2 * half * (first + half * half * third / 6);
            var inverse = 1 / (z - half) / (z + half);
            var far = 2 * Peak * half * inverse * (Polynomial(inverse, 1, -3, 15, -105) - Square(2 * half * inverse));
            return Select(z > Far, far, near);
        }

        // The score is middle − half, and its partner middle + half.
        private (Lanes Score, Lanes Middle, Lanes Half) Scores(Lanes t)
        {
            t = Min(Max(t, -FarthestLog), FarthestLog);
            var growth = Exp(0.5 * t);
            return (2 * root * Hyperbolic.Sinh(0.5 * t), root * growth, root / growth);
        }
    }
}
