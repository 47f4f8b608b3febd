namespace Goodfit;

/// <summary>
/// A recorded sample on the axis y = ±(x or ln x) where a family is location-scale, sorted into the four kinds of term that
/// its likelihood has. The truncation window is one more row, with a weight of −n. A buffer for one thread.
/// </summary>
internal sealed class LocationScaleRows(bool isOnLogs, double sign)
{
    // A row narrower than this share of the sample's spread is taken as its middle, since its two tails would cancel.
    private const double NarrowShare = 1e-6;

    private readonly LaneList ends = new(0);

    /// <summary>Units at y.</summary>
    public WeightedPoints Exact { get; } = new();

    /// <summary>Units above y.</summary>
    public WeightedPoints Above { get; } = new();

    /// <summary>Units below y.</summary>
    public WeightedPoints Below { get; } = new();

    /// <summary>Units between y and the matching <see cref="BetweenTops"/>.</summary>
    public WeightedPoints Between { get; } = new();

    public LaneList BetweenTops { get; } = new(0);

    /// <summary>The total weight of <see cref="Exact"/>.</summary>
    public double ExactWeight { get; private set; }

    /// <summary>The part of the log-likelihood that no parameter changes.</summary>
    public double Constant { get; private set; }

    /// <summary>The mean and the standard deviation of the values and the rows' finite ends, and their range.</summary>
    public (double Mean, double Deviation, double Range) Summary { get; private set; }

    public double ToAxis(double x) => sign * (isOnLogs ? Math.Log(x) : x);

    /// <summary>False if a value has no place on the axis, as 0 has none among logarithms.</summary>
    public bool Load(RecordedSample sample)
    {
        ToAxis(sample.Exact.Values, Exact.Points);
        Exact.Weights.CopyFrom(sample.ExactWeights.Values);
        Exact.Weights.PadWith(0);
        ExactWeight = sample.ExactCount;
        Constant = isOnLogs ? -sign * Exact.Weights.WeightedSum(Exact.Points.Blocks) : 0;

        ToAxis(sample.Ends, ends);
        Above.Clear();
        Below.Clear();
        Between.Clear();
        BetweenTops.Clear();
        Summarise(sample);
        var y = ends.Values;
        foreach (var (lower, upper, weight) in sample.Rows)
            Add(y[lower], y[upper], weight);
        Add(y[0], y[^1], -sample.Count);

        Exact.Pad();
        Above.Pad();
        Below.Pad();
        Between.Pad();
        BetweenTops.Pad();
        return double.IsFinite(Constant) && Summary.Deviation > 0;
    }

    private void ToAxis(ReadOnlySpan<double> x, LaneList y)
    {
        y.CopyFrom(x);
        foreach (ref var block in y.Blocks)
            block = sign * (isOnLogs ? Logarithm(block) : block);
    }

    // Open ends are common here, and would send the usual logarithm down its slow path.
    [MethodImpl(Inline)]
    private static Lanes Logarithm(Lanes x)
    {
        var log = Select(x > 0, OrdinaryLog(Max(x, SmallestNormal)), new Lanes(double.NegativeInfinity));
        return Select(x < double.PositiveInfinity, log, x);
    }

    private void Summarise(RecordedSample sample)
    {
        var moments = new RunningMoments();
        Span<double> exact = Exact.Points.Values, weights = Exact.Weights.Values, y = ends.Values;
        for (int i = 0; i < exact.Length; i++)
            moments.Add(exact[i], weights[i]);
        foreach (var (lower, upper, weight) in sample.Rows)
        {
            moments.Add(y[lower], 0.5 * weight);
            moments.Add(y[upper], 0.5 * weight);
        }
        Summary = moments.Summary();
    }

    private void Add(double from, double to, double weight)
    {
        if (sign < 0)
            (from, to) = (to, from);
        if (double.IsInfinity(to))
        {
            if (double.IsFinite(from))
                Above.Add(from, weight);
        }
        else if (double.IsInfinity(from))
        {
            Below.Add(to, weight);
        }
        else if (to - from < NarrowShare * Summary.Deviation)
        {
            Exact.Add(0.5 * (from + to), weight);
            ExactWeight += weight;
            Constant += weight * Math.Log(to - from);
        }
        else
        {
            Between.Add(from, weight);
            BetweenTops.Add(to);
        }
    }

    internal sealed class WeightedPoints
    {
        public LaneList Points { get; } = new(0);

        public LaneList Weights { get; } = new(0);

        public void Clear()
        {
            Points.Clear();
            Weights.Clear();
        }

        public void Add(double point, double weight)
        {
            Points.Add(point);
            Weights.Add(weight);
        }

        public void Pad()
        {
            Points.Pad();
            Weights.PadWith(0);
        }
    }

    // Sums about the first point, which keeps their digits.
    private struct RunningMoments
    {
        private double first, total, sum, squares, least, greatest;

        [MethodImpl(Inline)]
        public void Add(double point, double weight)
        {
            if (!double.IsFinite(point))
                return;
            if (total == 0)
                first = point;
            double offset = point - first;
            total += weight;
            sum += weight * offset;
            squares += weight * offset * offset;
            least = double.MinNative(least, offset);
            greatest = double.MaxNative(greatest, offset);
        }

        public readonly (double Mean, double Deviation, double Range) Summary() =>
            (first + sum / total, Math.Sqrt(squares / total - Square(sum / total)), greatest - least);
    }
}
