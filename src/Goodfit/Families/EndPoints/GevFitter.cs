namespace Goodfit;

/// <summary>For a given end point, the transformed values are Gumbel.</summary>
internal sealed class GevFitter() : EitherEndFitter(GevKernel.Instance)
{
    protected override FitOutcome Solve(in FitProblem problem, Span<double> parameters)
    {
        var x = problem.Sorted;
        using var frame = problem.Scratch.Open();
        var profile = new Profile(x, frame.Take(), problem.Free.Contains(Shape) ? null : parameters[Shape]);
        return FitAbout(profile, problem, x.First, x.Values[x.Count / 2], SidesFor(problem.Free, parameters), parameters);
    }

    protected override bool IsRegular(ReadOnlySpan<double> parameters) => parameters[Shape] > -0.5;

    private readonly struct Profile(LaneArray values, LaneArray images, double? shape) : IEndPointProfile
    {
        public double Fit(in EndPoint end, Span<double> parameters)
        {
            var (mean, logSlope) = end.Apply(values, images);
            double centre = 0;
            double spread = shape.GetValueOrDefault() / end.U;
            GumbelFitter.Estimate(images, fitsLocation: true, fitsScale: shape is null or 0, ref centre, ref spread);

            (parameters[Location], parameters[Scale], double fitted) = end.Undo(centre, spread);
            parameters[Shape] = shape ?? fitted;
            return logSlope - Math.Log(spread) - (mean - centre) / spread - 1;
        }
    }
}
