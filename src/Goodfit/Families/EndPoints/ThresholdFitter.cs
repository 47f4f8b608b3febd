namespace Goodfit;

/// <summary>
/// A <paramref name="parent"/> family of positive values moved by a threshold, which is the last of three parameters.
/// </summary>
/// <param name="kernel">The laws.</param>
/// <param name="parent">The family of the excesses over the threshold.</param>
/// <param name="limit">The name of the family that it approaches as the threshold falls.</param>
internal abstract class ThresholdFitter(DistributionKernel kernel, Fitter parent, string limit) : EndPointFitter(kernel)
{
    private const int Threshold = 2;

    // In median distances from the median: about the 1,000 ranges that the rule allows for exact values.
    private const double FarthestThreshold = 7000;

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) =>
        free.Contains(Threshold) ? Interval.Real : Kernel.Support(parameters);

    public override bool HasMovingEnd(ParameterSet free) => free.Contains(Threshold);

    public override bool CanHaveSeveralMaxima(ParameterSet free) => free.Contains(Threshold);

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting) =>
        index == Threshold
            ? new Interval(setting.LeastUpper - FarthestThreshold * setting.Spread, setting.LeastUpper, IncludesLower: true)
            : base.SearchRange(index, parameters, setting);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var x = problem.Sorted;
        using var frame = problem.Scratch.Open();
        var excesses = problem with { Sorted = frame.Take(), Free = problem.Free.Without(Threshold) };
        if (!problem.Free.Contains(Threshold))
        {
            Shift(x, parameters[Threshold], 0, excesses.Sorted);
            return parent.Fit(excesses, parameters[..Threshold]);
        }

        var (lowest, highest) = (Extreme.Lowest(x.Values, x.First, 0), Extreme.Highest(x.Values, 0));
        var profile = new Profile(parent, x, excesses);
        var (outcome, isFarthest) = EndPointRule.Fit(profile, problem, lowest, highest, EndPointSides.OnlyBelow, parameters);
        if (FixedScale(problem.Free, parameters) is { } scale && scale > x.Last - x.First)
        {
            var narrow = new NarrowPeak(profile, lowest, x, scale, parameters);
            if (narrow.Prevails(problem.KeepsPenalty) is { } better)
                return better;
        }
        return outcome with { OnBound = ParameterSet.None.With(Threshold, isFarthest) };
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        free.Contains(Threshold)
            ? base.StandardErrors([.. parameters[..Threshold], 0], free, count)
            : [.. parent.StandardErrors(parameters[..Threshold], free, count), double.NaN];

    // The other two estimates follow the threshold wherever it is stopped.
    public override ParameterSet Irregular(ParameterSet onBound) => onBound.IsEmpty ? onBound : ParameterSet.All(Threshold + 1);

    // Near the bound it makes no difference which search has stopped where, and a fixed scale can carry the threshold past it.
    public override ParameterSet Diverging(ReadOnlySpan<double> parameters, ParameterSet onBound) =>
        Irregular(onBound.With(Threshold, parameters[Threshold] < -FarthestThreshold / 10));

    public override string ExplainBound(int index, double value) =>
        "The threshold fell as far below the data as is tried, so they show no lower end. "
        + $"{limit} fits as well with one parameter fewer.";

    private double? FixedScale(ParameterSet free, ReadOnlySpan<double> parameters)
    {
        int index = Kernel.Parameters[0].Role == Role.Shape ? 1 : 0;
        if (free.Contains(index))
            return null;
        return Kernel.Parameters[index].Role == Role.LogScale ? Math.Exp(parameters[index]) : parameters[index];
    }

    // In two steps, so that a tiny distance is not lost beside the anchor.
    private static void Shift(LaneArray values, double anchor, double distance, LaneArray excesses)
    {
        for (int i = 0; i < values.Blocks; i++)
            excesses[i] = values[i] - anchor + distance;
    }

    private readonly struct Profile(Fitter parent, LaneArray values, FitProblem excesses) : IEndPointProfile
    {
        public double Fit(in EndPoint end, Span<double> parameters)
        {
            parameters[Threshold] = end.Anchor - end.Distance;
            Shift(values, end.Anchor, end.Distance, excesses.Sorted);
            if (!excesses.Free.IsEmpty && !parent.Fit(excesses, parameters[..Threshold]).Succeeded)
                return double.NegativeInfinity;
            return parent.Kernel.LogLikelihood(parameters[..Threshold], excesses.Sorted, excesses.Scratch) / values.Count;
        }
    }

    // A known scale that is large beside the data's range puts the threshold about that far below them, on a peak that the
    // rule's grid would step over. It is searched by the place of threshold + scale within the range.
    private ref struct NarrowPeak(Profile profile, Extreme lowest, LaneArray values, double scale, Span<double> parameters)
        : IProfile
    {
        private const int Points = 5;
        private const double Tolerance = 1e-6;

        private readonly Span<double> parameters = parameters;
        private readonly double range = values.Last - values.First;
        private bool isPenalised = true;

        public readonly double At(double x) => HeightAt(scale - x * range);

        // Null, with the parameters as they were, if the rule's own fit is higher.
        public FitOutcome? Prevails(bool keepsPenalty)
        {
            double ofRule = lowest.Value - parameters[Threshold];
            var peak = Peaks.Search(ref this, 0, 1, Points, Tolerance);
            if (peak.Value <= HeightAt(ofRule) + Tolerance)
                return null;
            isPenalised = keepsPenalty;
            double distance = scale - range * Peaks.Search(ref this, 0, 1, Points, Tolerance).X;
            bool isFound = double.IsFinite(HeightAt(distance));
            return isFound ? FitOutcome.Fitted with { Penalty = PenaltyAt(distance) } : FitOutcome.Failed;
        }

        private readonly double PenaltyAt(double distance) => isPenalised ? lowest.Penalty(distance) : 0;

        private readonly double HeightAt(double distance)
        {
            var end = new EndPoint(Log1P(range / distance), lowest.Value, range);
            return profile.Fit(end, parameters) + PenaltyAt(distance) / values.Count;
        }
    }
}
