namespace Goodfit;

/// <summary>A family whose support ends at a point that moves with the parameters. See <see cref="EndPointRule"/>.</summary>
internal abstract class EndPointFitter(DistributionKernel kernel) : Fitter(kernel)
{
    /// <summary>
    /// Parameters that place the end point by a difference cannot resolve less than this share of their distance from it.
    /// </summary>
    protected const double Resolution = 1e-10;

    /// <summary>
    /// The origin is the smallest value. A fitted end point below it is then near 0, where replicates can come very close to it
    /// without tying by rounding.
    /// </summary>
    public override Units UnitsFor(ReadOnlySpan<double> sorted) => base.UnitsFor(sorted) with { Centre = sorted[0] };

    public override bool HasMovingEnd(ParameterSet free) => true;

    /// <summary>They hold only where the density vanishes faster than the distance to the end point (Smith 1985).</summary>
    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        if (!IsRegular(parameters))
            return [.. Enumerable.Repeat(double.NaN, parameters.Length)];
        var information = EndPointInformation.Of(Kernel, parameters, free, MovingEnd(parameters));
        return FisherInformation.StandardErrors(information, free, count);
    }

    /// <summary>The end point of a member; infinite where it has none.</summary>
    public virtual double MovingEnd(ReadOnlySpan<double> parameters)
    {
        var support = Kernel.Support(parameters);
        return double.IsFinite(support.Upper) ? support.Upper : support.Lower;
    }

    protected abstract bool IsRegular(ReadOnlySpan<double> parameters);

    /// <summary>The rule for parameters that place the end point by its distance from <paramref name="centre"/>.</summary>
    protected static FitOutcome FitAbout<TProfile>(
        TProfile profile, in FitProblem problem, double origin, double centre, EndPointSides sides, Span<double> parameters)
        where TProfile : struct, IEndPointProfile
    {
        var sorted = problem.Sorted;
        var lowest = Extreme.Lowest(sorted.Values, origin, Resolution * (centre - origin));
        var highest = Extreme.Highest(sorted.Values, Resolution * (sorted.Last - centre));
        return EndPointRule.Fit(profile, problem, lowest, highest, sides, parameters).Outcome;
    }
}
