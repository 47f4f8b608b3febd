namespace Goodfit;

/// <summary>A family's fit with its end point held still. Implement it as a struct.</summary>
internal interface IEndPointProfile
{
    /// <summary>Writes the best free parameters for this end point, and gives their mean log-likelihood.</summary>
    double Fit(in EndPoint end, Span<double> parameters);
}

/// <summary>Where an end point may lie.</summary>
/// <param name="Below">Whether it may lie below the sample.</param>
/// <param name="Above">Whether it may lie above.</param>
/// <param name="LeastU">The least |u|, which is 0 unless the end point keeps to one side.</param>
internal readonly record struct EndPointSides(bool Below, bool Above, double LeastU)
{
    // About 1,000 ranges away.
    private const double Farthest = 1e-3;

    public static EndPointSides Either => new(true, true, 0);

    public static EndPointSides OnlyBelow => new(true, false, Farthest);

    /// <summary>For a known shape, which has the sign of u and shrinks with it.</summary>
    public static EndPointSides OfShape(double shape) => new(shape > 0, shape < 0, Farthest * Math.Min(1, Math.Abs(shape)));
}

/// <summary>
/// The one rule for an end point that moves with the parameters. The likelihood is unbounded as the end point nears the sample,
/// so the estimate is its local peak where it has one, and otherwise the peak of the penalised likelihood.
/// </summary>
internal static class EndPointRule
{
    private const double Step = 0.5;

    // The first look at the grid takes every fourth point. The peaks are much wider than that.
    private const int Stride = 4;

    // Keeps e^u finite.
    private const double LargestU = 600;
    private const double Tolerance = 1e-6;

    /// <summary>Fits a sample with these extremes.</summary>
    /// <returns>The outcome with its penalty, and whether the end point ran as far from the sample as it may.</returns>
    public static (FitOutcome Outcome, bool IsFarthest) Fit<TProfile>(
        TProfile profile, in FitProblem problem, Extreme lowest, Extreme highest, EndPointSides sides, Span<double> parameters)
        where TProfile : struct, IEndPointProfile
    {
        double range = highest.Value - lowest.Value;
        int first = sides.Above ? -StepsTo(highest, range) : 0;
        int last = sides.Below ? StepsTo(lowest, range) : 0;
        Span<double> known = stackalloc double[last - first + 1];
        known.Fill(double.NaN);
        var search = new Search<TProfile>(profile, problem.Sorted.Count, lowest, highest, sides, first, known, parameters);

        search.IsPenalised = true;
        int start = search.Highest();
        search.IsPenalised = problem.KeepsPenalty;
        int peak = search.WalkUphill(start);
        search.IsPenalised |= peak != 0 && (peak == first || peak == last);
        var best = search.Refine(search.IsPenalised ? start : peak);

        var end = search.EndAt(best.X);
        bool found = double.IsFinite(profile.Fit(end, parameters));
        var outcome = found ? FitOutcome.Fitted with { Penalty = search.Penalty(end) } : FitOutcome.Failed;
        return (outcome, sides.LeastU > 0 && Math.Abs(best.X) == sides.LeastU);
    }

    private static int StepsTo(Extreme extreme, double range) =>
        (int)(Math.Min(LargestU, Math.Log(range / extreme.Gap / Extreme.ClosestShare)) / Step);

    // The profile over a grid of u, whose points are numbered from `first` and evaluated when they are first needed.
    private ref struct Search<TProfile>(
        TProfile profile, int count, Extreme lowest, Extreme highest, EndPointSides sides, int first,
        Span<double> known, Span<double> parameters) : IProfile
        where TProfile : struct, IEndPointProfile
    {
        private readonly Span<double> known = known;
        private readonly Span<double> parameters = parameters;

        public bool IsPenalised { get; set; }

        private readonly int Last => first + known.Length - 1;

        public readonly EndPoint EndAt(double u) => new(u, u < 0 ? highest.Value : lowest.Value, highest.Value - lowest.Value);

        public readonly double Penalty(in EndPoint end)
        {
            var nearest = end.U < 0 ? highest : lowest;
            return IsPenalised ? nearest.Penalty(end.Distance) : 0;
        }

        public double At(double x)
        {
            var end = EndAt(x);
            return Likelihood(end) + Penalty(end) / count;
        }

        // The best of the peaks that the first look finds.
        public int Highest()
        {
            int best = 0;
            for (int index = first / Stride * Stride; index <= Last; index += Stride)
            {
                double value = PointAt(index).Value;
                if (value < ValueOrNone(index - Stride) || value < ValueOrNone(index + Stride) || double.IsInfinity(value))
                    continue;
                int peak = WalkUphill(index);
                if (PointAt(peak).Value > PointAt(best).Value)
                    best = peak;
            }
            return best;
        }

        public int WalkUphill(int index)
        {
            while (ValueOrNone(index + 1) > PointAt(index).Value)
                index++;
            while (ValueOrNone(index - 1) > PointAt(index).Value)
                index--;
            return index;
        }

        public GraphPoint Refine(int index)
        {
            var (left, right) = (PointAt(Math.Max(index - 1, first)), PointAt(Math.Min(index + 1, Last)));
            double tolerance = sides.LeastU > 0 ? Math.Min(Tolerance, 1e-3 * sides.LeastU) : Tolerance;
            return Peaks.Refine(ref this, left, PointAt(index), right, tolerance);
        }

        private double ValueOrNone(int index) => index < first || index > Last ? double.NegativeInfinity : PointAt(index).Value;

        private GraphPoint PointAt(int index)
        {
            double nearestZero = sides.Above && !sides.Below ? -sides.LeastU : sides.LeastU;
            var end = EndAt(index == 0 ? nearestZero : index * Step);
            if (double.IsNaN(known[index - first]))
                known[index - first] = Likelihood(end);
            return new GraphPoint(end.U, known[index - first] + Penalty(end) / count);
        }

        private double Likelihood(in EndPoint end)
        {
            double value = profile.Fit(end, parameters);
            return double.IsFinite(value) ? value : double.NegativeInfinity;
        }
    }
}
