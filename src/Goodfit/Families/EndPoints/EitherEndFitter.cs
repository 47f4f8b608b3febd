namespace Goodfit;

/// <summary>
/// A family with a location, a scale and a shape, whose end point lies below the location for a positive shape and above it for a
/// negative one, at a distance in proportion to scale/shape.
/// </summary>
internal abstract class EitherEndFitter(DistributionKernel kernel) : EndPointFitter(kernel)
{
    protected const int Location = 0, Scale = 1, Shape = 2;

    /// <summary>The origin is the extreme that the values crowd towards.</summary>
    public sealed override Units UnitsFor(ReadOnlySpan<double> sorted)
    {
        double median = sorted[sorted.Length / 2];
        return base.UnitsFor(sorted) with { Centre = median - sorted[0] <= sorted[^1] - median ? sorted[0] : sorted[^1] };
    }

    public sealed override bool SolvesQuickly(ParameterSet free) => free.Contains(Location) && free.Contains(Scale);

    public sealed override FitOutcome Fit(in FitProblem problem, Span<double> parameters) =>
        SolvesQuickly(problem.Free) ? Solve(problem, parameters) : FallbackFit.Run(this, problem, parameters);

    /// <summary>The fit with the location and the scale free, then with the fixed values put back and the data covered.</summary>
    public sealed override FitOutcome FindStart(in FitProblem problem, Span<double> parameters)
    {
        // How far the end point is put, in distances from the location to the extreme.
        const double Clearance = 1.05;

        var free = problem.Free;
        var (location, scale) = (parameters[Location], parameters[Scale]);
        var outcome = Solve(problem with { Free = free.With(Location).With(Scale) }, parameters);
        if (free.Contains(Location) && free.Contains(Scale))
            return outcome;
        parameters[Location] = free.Contains(Location) ? parameters[Location] : location;
        parameters[Scale] = free.Contains(Scale) ? parameters[Scale] : scale;

        double reach = parameters[Location] - MovingEnd(parameters);
        double needed = Clearance * (parameters[Location] - (reach > 0 ? problem.Sorted.First : problem.Sorted.Last));
        if (!(needed / reach > 1))
            return outcome;
        if (free.Contains(Shape))
            parameters[Shape] *= reach / needed;
        else if (free.Contains(Scale))
            parameters[Scale] *= needed / reach;
        else
            parameters[Location] -= (needed - reach) / Clearance;
        return outcome;
    }

    protected static EndPointSides SidesFor(ParameterSet free, ReadOnlySpan<double> parameters) =>
        free.Contains(Shape) ? EndPointSides.Either : EndPointSides.OfShape(parameters[Shape]);

    /// <summary>Fits the location and the scale, and the shape if it is free.</summary>
    protected abstract FitOutcome Solve(in FitProblem problem, Span<double> parameters);
}
