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
        var (outcome, isFarthest) = EndPointRule.Fit(profile, x.Count, lowest, highest, EndPointSides.OnlyBelow, parameters);
        return outcome with { OnBound = ParameterSet.None.With(Threshold, isFarthest) };
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        free.Contains(Threshold)
            ? base.StandardErrors([.. parameters[..Threshold], 0], free, count)
            : [.. parent.StandardErrors(parameters[..Threshold], free, count), double.NaN];

    // The other two estimates follow the threshold wherever it is stopped.
    public override ParameterSet Irregular(ParameterSet onBound) => onBound.IsEmpty ? onBound : ParameterSet.All(Threshold + 1);

    public override string ExplainBound(int index, double value) =>
        "The threshold fell as far below the data as is tried, so they show no lower end. "
        + $"{limit} fits as well with one parameter fewer.";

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
}
