namespace Goodfit;

/// <summary>The mean is the sample's, and 1/shape is the mean of (x/mean − 1)²/x.</summary>
internal sealed class InverseGaussianFitter() : PositiveFitter(InverseGaussianKernel.Instance)
{
    private const int Mean = 0, Shape = 1;

    // In medians. Censored values can leave the mean free to grow for ever, towards Lévy's law.
    private const double LargestMean = 1e6;

    // Both parameters carry the units, and their ratio sets the form of the law.
    protected override bool HasOneScale => false;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var x = problem.Sorted;
        if (problem.Free.Contains(Mean))
            parameters[Mean] = x.Mean();
        if (!problem.Free.Contains(Shape))
            return FitOutcome.Fitted;

        double mean = parameters[Mean];
        var sum = Lanes.Zero;
        for (int i = 0; i < x.Blocks; i++)
            sum += x.Live(i, Square((x[i] - mean) / mean) / x[i]);
        parameters[Shape] = x.Count / Sum(sum);
        return FitOutcome.Fitted;
    }

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting) => index == Mean
        ? new Interval(0, LargestMean * setting.Median, IncludesUpper: true)
        : base.SearchRange(index, parameters, setting);

    public override string ExplainBound(int index, double value) =>
        "The mean grew as far as is tried: the data set no limit to it. "
        + "The curve is usable where there are data, but the mean is not.";

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
    [
        parameters[Mean] * Math.Sqrt(parameters[Mean] / parameters[Shape] / count),
        parameters[Shape] * Math.Sqrt(2.0 / count),
    ];
}
