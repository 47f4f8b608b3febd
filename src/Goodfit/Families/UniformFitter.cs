namespace Goodfit;

/// <summary>The smallest and the largest value.</summary>
internal sealed class UniformFitter() : Fitter(UniformKernel.Instance)
{
    private const int Lower = 0, Upper = 1;

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) => Interval.Closed(
        free.Contains(Lower) ? double.NegativeInfinity : parameters[Lower],
        free.Contains(Upper) ? double.PositiveInfinity : parameters[Upper]);

    public override (int? Lowest, int? Highest) EndPoints(ParameterSet free) =>
        (free.Contains(Lower) ? Lower : null, free.Contains(Upper) ? Upper : null);

    public override PivotForm IntervalPivot(ParameterSet free) => PivotForm.Ends(Lower, Upper);

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        if (problem.Free.Contains(Lower))
            parameters[Lower] = problem.Sorted.First;
        if (problem.Free.Contains(Upper))
            parameters[Upper] = problem.Sorted.Last;
        return FitOutcome.Fitted;
    }

    // The gap between a bound and the nearest of n values is the width times a beta(1, n) variable.
    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        double error = (parameters[Upper] - parameters[Lower]) / (count + 1.0) * Math.Sqrt(count / (count + 2.0));
        return [error, error];
    }
}
