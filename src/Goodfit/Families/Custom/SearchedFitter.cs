namespace Goodfit;

/// <summary>
/// A user's family without an estimator, which the <see cref="LikelihoodFitter"/> fits even to exact values. Its parameters'
/// roles are unknown, so it works in the data's own units.
/// </summary>
internal sealed class SearchedFitter : Fitter
{
    private readonly CustomKernel kernel;
    private readonly double[] start;

    // The parameters on which each end of the support depends.
    private readonly ParameterSet movesLower, movesUpper;

    public SearchedFitter(CustomKernel kernel)
        : base(kernel)
    {
        this.kernel = kernel;
        start = [.. kernel.Parameters.Select(parameter => parameter.Standard)];
        var support = kernel.Support(start);
        for (int index = 0; index < start.Length; index++)
        {
            foreach (var moved in SupportsAround(index))
            {
                movesLower = movesLower.With(index, moved.Lower != support.Lower);
                movesUpper = movesUpper.With(index, moved.Upper != support.Upper);
            }
        }
    }

    public override bool SolvesQuickly(ParameterSet free) => false;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters) => FallbackFit.Run(this, problem, parameters);

    public override FitOutcome FindStart(in FitProblem problem, Span<double> parameters)
    {
        foreach (int index in problem.Free.Indices())
            parameters[index] = start[index];
        return FitOutcome.Fitted;
    }

    public override bool CanHaveSeveralMaxima(ParameterSet free) => false;

    public override bool HasMovingEnd(ParameterSet free) => free.Overlaps(movesLower) || free.Overlaps(movesUpper);

    public override bool IsLaw(ReadOnlySpan<double> parameters) => kernel.Accepts(parameters);

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free)
    {
        double[] member = parameters.ToArray();
        foreach (int index in free.Indices())
            member[index] = start[index];
        if (!kernel.Accepts(member))
            return Interval.Real;

        var law = kernel.With(member);
        double lower = free.Overlaps(movesLower) ? double.NegativeInfinity : law.Minimum;
        double upper = free.Overlaps(movesUpper) ? double.PositiveInfinity : law.Maximum;
        return new Interval(lower, upper, HasDensityAt(lower), HasDensityAt(upper));

        bool HasDensityAt(double x) => double.IsFinite(x) && double.IsFinite(law.LogDensity(x));
    }

    // The expected information, as the curvature of a sample that follows the law exactly. Its differences size themselves,
    // which the quadrature's cannot do without knowing a location from a shape.
    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        const int IdealCount = 4000;

        if (HasMovingEnd(free))
            return [.. Enumerable.Repeat(double.NaN, parameters.Length)];
        var law = kernel.With(parameters);
        var ideal = new RecordedSample(IdealCount);
        for (int i = 0; i < IdealCount; i++)
            ideal.AddExact(law.Quantile((i + 0.5) / IdealCount));
        double[] errors = new LikelihoodFitter(new Family(this)).StandardErrors(ideal, free, parameters, FitOutcome.Fitted);
        return [.. errors.Select(error => error * Math.Sqrt((double)IdealCount / count))];
    }

    private IEnumerable<Interval> SupportsAround(int index)
    {
        var parameter = kernel.Parameters[index];
        var coordinate = new SearchCoordinate(parameter, parameter.Range, 0, 1);
        foreach (double step in new[] { -0.1, 0.1 })
        {
            double[] moved = [.. start];
            moved[index] = coordinate.ValueAt(coordinate.Of(start[index]) + step);
            if (kernel.Accepts(moved))
                yield return kernel.Support(moved);
        }
    }
}
