namespace Goodfit;

/// <summary>S = Σ dᵇ over the distances d on one side of a location, and what its derivatives need.</summary>
/// <param name="Log">ln S; −∞ for an empty side.</param>
/// <param name="LogSlope">∂ ln S/∂b.</param>
/// <param name="LogCurvature">∂² ln S/∂b².</param>
/// <param name="Reciprocal">Σ dᵇ⁻¹/S.</param>
/// <param name="ReciprocalSlope">Σ dᵇ⁻¹ ln d/S.</param>
internal readonly record struct SideSums(
    double Log, double LogSlope, double LogCurvature, double Reciprocal, double ReciprocalSlope);

/// <summary>The distances on one side of a location, kept as logarithms so that each new power costs one exponential.</summary>
internal struct SideDistances(LaneArray logs, LaneArray reciprocals)
{
    // The logarithm given to lanes that hold no distance: its power is 0 at any shape, and its square is finite.
    private const double Absent = -1e100;

    private int first, end;
    private double logFarthest;

    /// <summary>
    /// Takes the values above <paramref name="location"/> when <paramref name="sign"/> is 1, and below it when −1.
    /// </summary>
    public void MoveTo(LaneArray sorted, double location, int countBelow, double sign)
    {
        // Distances are relative to the farthest, so that no power overflows.
        double farthest = sign * ((sign > 0 ? sorted.Last : sorted.First) - location);
        double shrink = sign / farthest;
        if (!(farthest > 0))
            (first, end) = (0, 0);
        else if (sign > 0)
            (first, end) = (countBelow / Lanes.Count, sorted.Blocks);
        else
            (first, end) = (0, (countBelow + Lanes.Count - 1) / Lanes.Count);
        logFarthest = Math.Log(farthest);
        for (int i = first, stop = end; i < stop; i++)
        {
            var distance = sorted.Live(i, (sorted[i] - location) * shrink);
            var present = distance > 1e-300;
            logs[i] = Select(present, OrdinaryLog(distance), new Lanes(Absent));
            reciprocals[i] = Math.Abs(shrink) / distance & present;
        }
    }

    public readonly SideSums Sums(double shape)
    {
        if (first == end)
            return new SideSums(double.NegativeInfinity, 0, 0, 0, 0);

        Lanes powers = default, byLog = default, byLogSquare = default, lowered = default, loweredByLog = default;
        for (int i = first, stop = end; i < stop; i++)
        {
            Lanes log = logs[i], power = Exp(shape * log), weighted = power * log;
            powers += power;
            byLog += weighted;
            byLogSquare = MultiplyAdd(weighted, log, byLogSquare);
            lowered = MultiplyAdd(power, reciprocals[i], lowered);
            loweredByLog = MultiplyAdd(weighted, reciprocals[i], loweredByLog);
        }
        double total = Sum(powers);
        double share = 1 / total;
        double mean = Sum(byLog) * share;
        double reciprocal = Sum(lowered) * share;
        return new SideSums(
            Math.Log(total) + shape * logFarthest,
            mean + logFarthest,
            Sum(byLogSquare) * share - mean * mean,
            reciprocal,
            Sum(loweredByLog) * share + reciprocal * logFarthest);
    }
}

/// <summary>The distances of a sorted sample on both sides of a location that can move.</summary>
internal struct Distances(LaneArray sorted, ReadOnlySpan<LaneArray> buffers)
{
    public const int Buffers = 4;

    private SideDistances below = new(buffers[0], buffers[1]), above = new(buffers[2], buffers[3]);

    public double Location { get; private set; } = double.NaN;

    /// <summary>How many values lie below the location.</summary>
    public int CountBelow { get; private set; }

    public void MoveTo(double location)
    {
        if (location == Location)
            return;
        Location = location;
        CountBelow = OrderStatistics.CountBelow(sorted.Values, location);
        below.MoveTo(sorted, location, CountBelow, -1);
        above.MoveTo(sorted, location, CountBelow, 1);
    }

    public readonly SideSums Below(double shape) => below.Sums(shape);

    public readonly SideSums Above(double shape) => above.Sums(shape);
}
