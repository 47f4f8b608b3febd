namespace Goodfit;

/// <summary>
/// Algorithm 1 of Lian et al. (2024): from the half-range mode, update the location, scale, skew and shape in turn. It climbs to
/// a local maximum. As printed it can oscillate, so here a step is halved until the likelihood does not fall, the shape stays
/// between 1 and 20, the skew has the default fit's bounds, and the stopping rule is free of the units.
/// </summary>
internal ref struct LianAlgorithm(LaneArray sorted, TwoPieceSettings settings, ReadOnlySpan<LaneArray> buffers)
{
    private const int MostRounds = 1000;
    private const int MostHalvings = 40;
    private const double GainPerObservation = 1e-9;
    private const double LeastDistanceInSd = 1e-8;

    // The grid on which the shape starts.
    private const double ShapeGridStep = 0.25, LastGridShape = 5;

    private Distances distances = new(sorted, buffers);
    private double logScale, skew, shape;

    public static ProfilePoint Run(LaneArray sorted, in TwoPieceSettings settings, Scratch scratch)
    {
        using var frame = scratch.Open();
        return new LianAlgorithm(sorted, settings, frame.Take(Distances.Buffers)).Climb();
    }

    /// <summary>
    /// Keeps the fullest window of half the range, the narrowest on a tie, until two values remain (Bickel 2002).
    /// </summary>
    public static double HalfRangeMode(ReadOnlySpan<double> sorted)
    {
        while (sorted.Length > 2 && sorted[^1] > sorted[0])
        {
            // Decimal data meet the window's edge exactly, and a change of units must not decide on which side.
            double range = sorted[^1] - sorted[0], slack = 1e-12 * range;
            var best = sorted[..1];
            for (int start = 0, end = 0; start < sorted.Length; start++)
            {
                while (end < sorted.Length && sorted[end] - sorted[start] <= range / 2 + slack)
                    end++;
                var window = sorted[start..end];
                bool narrower = window[^1] - window[0] < best[^1] - best[0] - slack;
                if (window.Length > best.Length || (window.Length == best.Length && narrower))
                    best = window;
            }
            sorted = best;
        }
        return (sorted[0] + sorted[^1]) / 2;
    }

    private ProfilePoint Climb()
    {
        double value = Start();
        double leastDistance = LeastDistanceInSd * Math.Sqrt(sorted.MeanSquareAbout(sorted.Mean()));
        for (int round = 0; round < MostRounds; round++)
        {
            double before = value;
            if (settings.Location is null)
                UpdateLocation(value, leastDistance);
            UpdateScaleAndSkew();
            value = settings.Shape is null ? UpdateShape() : Likelihood(shape).Value;
            if (!(value - before >= GainPerObservation * sorted.Count))
                break;
        }
        return new ProfilePoint
        {
            Location = distances.Location,
            LogScale = logScale,
            Skew = skew,
            LogShape = Math.Log(shape),
            Value = value,
        };
    }

    // Equation 18, and the best shape on a grid.
    private double Start()
    {
        double location = settings.Location ?? HalfRangeMode(sorted.Values);
        distances.MoveTo(location);
        logScale = Math.Log(settings.Scale ?? Math.Sqrt(sorted.MeanSquareAbout(location)));
        skew = settings.Skew ?? Bounded(1 - 2.0 * OrderStatistics.CountAtMost(sorted.Values, location) / sorted.Count);
        shape = settings.Shape ?? 1;
        double best = Likelihood(shape).Value;
        if (settings.Shape is not null)
            return best;
        for (double trial = 1 + ShapeGridStep; trial <= LastGridShape; trial += ShapeGridStep)
        {
            double value = Likelihood(trial).Value;
            if (value > best)
                (best, shape) = (value, trial);
        }
        return best;
    }

    // Equation 11: a weighted mean.
    private void UpdateLocation(double value, double leastDistance)
    {
        double logBelow = -shape * Math.Log(1 - skew), logAbove = -shape * Math.Log(1 + skew);
        double start = distances.Location;
        Lanes weights = default, moments = default;
        for (int i = 0; i < sorted.Blocks; i++)
        {
            var offset = sorted[i] - start;
            var logSide = (offset < 0 & new Lanes(logBelow)) + (offset > 0 & new Lanes(logAbove));
            var weight = sorted.Live(i, Exp((shape - 2) * Log(Max(Abs(offset), leastDistance)) + logSide));
            weights += weight;
            moments += weight * offset;
        }

        double step = Sum(moments) / Sum(weights);
        for (int halving = 0; halving < MostHalvings && double.IsFinite(step); halving++, step /= 2)
        {
            distances.MoveTo(start + step);
            if (Likelihood(shape).Value >= value)
                return;
        }
        distances.MoveTo(start);
    }

    // Equations 13 and 15.
    private void UpdateScaleAndSkew()
    {
        double logBelow = distances.Below(shape).Log, logAbove = distances.Above(shape).Log;
        var logTotal = LogAddExp(
            new Lanes(logBelow - shape * Math.Log(1 - skew)), new Lanes(logAbove - shape * Math.Log(1 + skew)));
        if (settings.Scale is null)
            logScale = (logTotal[0] + Math.Log(shape / (2 * sorted.Count))) / shape;
        if (settings.Skew is null)
            skew = Bounded(Math.Tanh((logAbove - logBelow) / (2 * shape + 2)));
    }

    // Equation 16: one Newton step. Where the likelihood is convex that would lead downhill, so the step goes the other way.
    private double UpdateShape()
    {
        var (value, slope, curvature) = Likelihood(shape);
        double proposed = shape + slope / Math.Abs(curvature);
        double step = Math.Clamp(proposed, TwoPieceSettings.LaplaceShape, TwoPieceSettings.GreatestShape) - shape;
        for (int halving = 0; halving < MostHalvings && Math.Abs(step) > 0; halving++, step /= 2)
        {
            double reached = Likelihood(shape + step).Value;
            if (reached >= value)
            {
                shape += step;
                return reached;
            }
        }
        return value;
    }

    // Equations 8 and 17.
    private readonly (double Value, double Slope, double Curvature) Likelihood(double atShape)
    {
        var (value, slope, curvature) = TwoPieceProfile.Normaliser(atShape);
        (value, slope, curvature) = (sorted.Count * (value - logScale), sorted.Count * slope, sorted.Count * curvature);
        foreach (double sign in (ReadOnlySpan<double>)[-1, 1])
        {
            var sums = sign < 0 ? distances.Below(atShape) : distances.Above(atShape);
            double logSide = logScale + Math.Log(1 + sign * skew);
            double total = Math.Exp(sums.Log - atShape * logSide) / 2;
            value -= total;
            slope -= total * (sums.LogSlope - logSide);
            curvature -= total * (Square(sums.LogSlope - logSide) + sums.LogCurvature);
        }
        return (value, slope, curvature);
    }

    private readonly double Bounded(double value) => Math.Clamp(value, -settings.GreatestSkew, settings.GreatestSkew);
}
