namespace Goodfit;

/// <summary>The likelihood equations for the shape of a gamma law. Nothing here allocates.</summary>
internal static class GammaShape
{
    // Relative. The error left after a Newton step of this size is about its square.
    private const double Tolerance = 1e-7;

    /// <summary>ln(mean) − mean(ln x) of positive values, accurate even when they hardly vary.</summary>
    public static double LogMeanGap(LaneArray values, double mean)
    {
        var unit = new LogUnit(mean);
        Lanes excess = Lanes.Zero, drift = Lanes.Zero;
        for (int i = 0; i < values.Blocks; i++)
        {
            var t = (values[i] - mean) * (1 / mean);
            excess += values.Live(i, ExcessOverLog(t, unit.ToLog(values[i])));
            drift += values.Live(i, t);
        }

        // The drift is the rounding error of the mean.
        return Sum(excess) / values.Count - 0.5 * Square(Sum(drift) / values.Count);
    }

    /// <summary>
    /// The shape when the scale is fitted too: the a with ln a − ψ(a) = gap. NaN unless the gap is positive and finite.
    /// </summary>
    /// <param name="gap">ln(mean) − mean(ln x).</param>
    public static double FromLogMeanGap(double gap)
    {
        if (!Interval.Positive.Contains(gap))
            return double.NaN;

        // Minka's (2002) approximation is within 1.5%.
        double start = (3 - gap + Math.Sqrt(Square(gap - 3) + 24 * gap)) / (12 * gap);
        return start / Roots.Newton(new GapEquation(gap, start), 1, 0.5, 2, Tolerance);
    }

    /// <summary>The shape when the scale is known: the a with ψ(a) = mean(ln(x/scale)).</summary>
    public static double FromMeanLog(double meanLog)
    {
        double start = meanLog > -2.22 ? Math.Exp(meanLog) + 0.5 : -1 / (meanLog + GammaFunctions.EulerGamma);
        return start * Math.Exp(Roots.Newton(new DigammaEquation(meanLog, start), 0, -1, 1, Tolerance));
    }

    // In start/a, in which it is nearly a straight line.
    private readonly struct GapEquation(double gap, double start) : IIncreasingFunction
    {
        public (double Value, double Slope) At(double x)
        {
            double shape = start / x;
            return (GammaFunctions.LogMinusDigamma(shape) - gap, shape / x * GammaFunctions.TrigammaMinusReciprocal(shape));
        }
    }

    // In ln(a/start).
    private readonly struct DigammaEquation(double meanLog, double start) : IIncreasingFunction
    {
        public (double Value, double Slope) At(double x)
        {
            double shape = start * Math.Exp(x);
            return (GammaFunctions.Digamma(shape) - meanLog, shape * GammaFunctions.Trigamma(shape));
        }
    }
}
