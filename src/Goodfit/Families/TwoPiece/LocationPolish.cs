namespace Goodfit;

/// <summary>
/// The last digits of a local maximum of a <see cref="TwoPieceProfile"/>: the secant method on its slope. The nearest
/// observation's term has unbounded curvature for shapes below 2, so it is kept exact and only the rest is taken as linear.
/// </summary>
internal static class LocationPolish
{
    private const int MostSteps = 40;
    private const double ShapeStep = 2e-3;
    private const double LeastGain = 1e-11;

    // The start's value came from a rougher search in the shape, and may be this much too high.
    private const double StartError = 1e-3;

    // The distance from the nearest observation is solved for in logarithms. Below the first of these it counts as zero.
    private const double NegligibleLogDistance = -40, LeastLogDistance = -45, MostLogDistance = 10, LogTolerance = 1e-7;

    /// <summary>
    /// Climbs from <paramref name="start"/> towards <paramref name="limit"/>, which is lower and lies uphill of it.
    /// </summary>
    public static ProfilePoint Run(
        ref TwoPieceProfile profile, ReadOnlySpan<double> sorted, in ProfilePoint start, in ProfilePoint limit)
    {
        ProfilePoint latest = start, previous = limit;
        double low = Math.Min(start.Location, limit.Location), high = Math.Max(start.Location, limit.Location);
        for (int step = 0; step < MostSteps && latest.LogShape >= 0; step++)
        {
            double next = Propose(sorted, latest, previous);
            if (Math.Min(Math.Abs(next - latest.Location), high - low) * Math.Abs(latest.Slope) < LeastGain)
                break;
            profile.MoveTo(next > low && next < high ? next : 0.5 * (low + high));
            (previous, latest) = (latest, profile.Maximise(latest.LogShape, ShapeStep));
            (low, high) = latest.Slope > 0 ? (latest.Location, high) : (low, latest.Location);
        }
        return latest.Value > start.Value - StartError ? latest : start;
    }

    private static double Propose(ReadOnlySpan<double> sorted, in ProfilePoint latest, in ProfilePoint previous)
    {
        double nearest = OrderStatistics.Nearest(sorted, latest.Location), shape = latest.Shape;
        int ties = OrderStatistics.CountAtMost(sorted, nearest) - OrderStatistics.CountBelow(sorted, nearest);
        double restHere = latest.Slope + OwnSlope(latest, nearest, ties);
        double restBefore = previous.Slope + OwnSlope(previous, nearest, ties);
        double decline = (restBefore - restHere) / (latest.Location - previous.Location);
        double restAtNearest = restHere + decline * (latest.Location - nearest);
        double side = restAtNearest > 0 ? 1 : -1;

        // At distance e on that side, the slope is |rest| − decline·e − weight·e^(b − 1).
        double weight = Weight(latest, side, ties), restSlope = Math.Abs(restAtNearest);
        if (!(restSlope > 0) || (shape == 1 && restSlope <= weight))
            return nearest;
        double logStart = latest.Location == nearest
            ? Math.Min(Math.Log(restSlope / weight) / (shape - 1), Math.Log(Math.Abs(previous.Location - nearest)))
            : Math.Log(Math.Abs(latest.Location - nearest));
        if (logStart < NegligibleLogDistance)
            return nearest;
        var equation = new NegativeSlope(restSlope, decline, weight, shape);
        return nearest + side * Math.Exp(Roots.Newton(equation, logStart, LeastLogDistance, MostLogDistance, LogTolerance));
    }

    // What one observation, with its ties, takes from the profile's slope.
    private static double OwnSlope(in ProfilePoint point, double observation, int ties)
    {
        double distance = point.Location - observation;
        return distance == 0
            ? 0
            : Math.CopySign(Weight(point, distance, ties) * Math.Pow(Math.Abs(distance), point.Shape - 1), distance);
    }

    // A location that has moved up past an observation leaves it on the lower side.
    private static double Weight(in ProfilePoint point, double side, int ties) =>
        0.5 * ties * Math.Exp(point.LogShape - point.Shape * (side > 0 ? point.LogScaleBelow : point.LogScaleAbove));

    // Minus the profile's slope, as a function of the logarithm of the distance from the nearest observation.
    private readonly struct NegativeSlope(double restSlope, double decline, double weight, double shape) : IIncreasingFunction
    {
        public (double Value, double Slope) At(double x)
        {
            double linear = decline * Math.Exp(x), own = weight * Math.Exp((shape - 1) * x);
            return (linear + own - restSlope, linear + (shape - 1) * own);
        }
    }
}
