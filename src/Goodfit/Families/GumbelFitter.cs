namespace Goodfit;

/// <summary>
/// The likelihood is concave in location/scale and 1/scale, so each equation has one root. At any scale the best location has
/// a closed form, which leaves a search in one variable.
/// </summary>
internal sealed class GumbelFitter() : Fitter(GumbelKernel.Instance)
{
    private const int Location = 0, Scale = 1;

    // Relative. The error left after a Newton step of this size is about its square.
    private const double Tolerance = 1e-6;

    public override LocationScaleForm LocationScale { get; } = LocationScaleForm.OnValues(StandardLaw.LargestExtreme);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        bool fitsLocation = problem.Free.Contains(Location), fitsScale = problem.Free.Contains(Scale);
        Estimate(problem.Sorted, fitsLocation, fitsScale, ref parameters[Location], ref parameters[Scale]);
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        var (location, scale) = UnitErrors(free, count);
        return [parameters[Scale] * location, parameters[Scale] * scale];
    }

    /// <summary>Fits values in ascending or descending order. A search that fails leaves NaN.</summary>
    public static void Estimate(LaneArray values, bool fitsLocation, bool fitsScale, ref double location, ref double scale)
    {
        double least = Math.Min(values.First, values.Last);
        if (!fitsLocation)
        {
            // From this start no exponential overflows.
            double start = Math.Max(Math.Sqrt(values.MeanSquareAbout(location)), (location - least) / Math.Log(values.Count + 1));
            var equation = new ScaleEquation(values, location, start);
            scale = start * Math.Exp(-Roots.Newton(equation, 0, double.NegativeInfinity, double.PositiveInfinity, Tolerance));
            return;
        }
        if (fitsScale)
        {
            (location, scale) = EstimateBoth(values, least);
            return;
        }

        var sum = Lanes.Zero;
        for (int i = 0; i < values.Blocks; i++)
            sum += values.Live(i, ExpM1((least - values[i]) / scale));
        location = least - scale * Log1P(Sum(sum) / values.Count);
    }

    /// <summary>The standard errors at scale 1.</summary>
    public static (double Location, double Scale) UnitErrors(ParameterSet free, int count)
    {
        const double Cross = 1 - GammaFunctions.EulerGamma, ScaleInformation = Cross * Cross + Math.PI * Math.PI / 6;

        double inflation = free.Count == 2 ? ScaleInformation / (ScaleInformation - Cross * Cross) : 1;
        return (Math.Sqrt(inflation / count), Math.Sqrt(inflation / (count * ScaleInformation)));
    }

    private static (double Location, double Scale) EstimateBoth(LaneArray values, double least)
    {
        // Halley's method leaves the cube of its last step.
        const double HalleyTolerance = 2e-5;

        double mean = values.Mean(), excess = mean - least;
        double start = Math.Min(1, Math.Sqrt(6 * values.MeanSquareAbout(mean)) / (Math.PI * excess));
        Weights latest = default;
        double root = Roots.Newton(new ProfileEquation(values, least, excess, ref latest), start, 0, 1, HalleyTolerance * start);

        // The last step is so short that the total weight at the root follows from its derivatives.
        double change = 1 - latest.At / root;
        double logMeanWeight = Math.Log(latest.Total / values.Count) + change * (latest.Mean + 0.5 * change * latest.Variance);
        return (least - excess * root * logMeanWeight, excess * root);
    }

    // The sum of exp(−z) at one trial scale, and the mean and the variance of z under those weights.
    private readonly record struct Weights(double At, double Total, double Mean, double Variance);

    // The scale plus the mean weighted by exp(−x/scale) equals the plain mean. In units of the mean's excess
    // over the least value.
    private readonly ref struct ProfileEquation(LaneArray values, double least, double excess, ref Weights latest)
        : IIncreasingFunction
    {
        private readonly ref Weights latest = ref latest;

        // The slope is bent so that Newton's step becomes Halley's.
        public (double Value, double Slope) At(double x)
        {
            double rate = 1 / (x * excess);
            Lanes total = Lanes.Zero, first = Lanes.Zero, second = Lanes.Zero, third = Lanes.Zero;
            for (int i = 0; i < values.Blocks; i++)
            {
                Lanes z = (values[i] - least) * rate, weight = values.Live(i, Exp(-z)), weighted = weight * z;
                total += weight;
                first += weighted;
                second = MultiplyAdd(weighted, z, second);
                third = MultiplyAdd(weighted * z, z, third);
            }
            double share = 1 / Sum(total), mean = Sum(first) * share, variance = Sum(second) * share - mean * mean;
            double skewness = Sum(third) * share - mean * (3 * variance + mean * mean);
            latest = new Weights(x, Sum(total), mean, variance);

            double value = x * (1 + mean) - 1, slope = 1 + variance, curvature = (skewness - 2 * variance) / x;
            return (value, Math.Clamp(slope - 0.5 * value * curvature / slope, 0.5 * slope, 2 * slope));
        }
    }

    // With the location known, z(1 − exp(−z)) averages 1. In logarithms, and as a function of ln(start/scale).
    private readonly struct ScaleEquation(LaneArray values, double location, double start) : IIncreasingFunction
    {
        public (double Value, double Slope) At(double x)
        {
            double rate = Math.Exp(x) / start;
            Lanes total = Lanes.Zero, rest = Lanes.Zero;
            for (int i = 0; i < values.Blocks; i++)
            {
                Lanes z = values.Live(i, (values[i] - location) * rate), fall = ExpM1(-z);
                total -= z * fall;
                rest += z * z * (1 + fall);
            }
            return (Math.Log(Sum(total) / values.Count), 1 + Sum(rest) / Sum(total));
        }
    }
}
