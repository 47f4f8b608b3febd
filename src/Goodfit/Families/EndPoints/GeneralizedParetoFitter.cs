namespace Goodfit;

/// <summary>
/// A free threshold is the smallest value. For a given end point, the transformed excesses over the threshold are exponential.
/// </summary>
internal sealed class GeneralizedParetoFitter() : EndPointFitter(GeneralizedParetoKernel.Instance)
{
    private const int Threshold = 0, Scale = 1, Shape = 2;

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) =>
        free.Contains(Threshold) ? Interval.Real : Interval.AtLeast(parameters[Threshold]);

    public override (int? Lowest, int? Highest) EndPoints(ParameterSet free) =>
        (free.Contains(Threshold) ? Threshold : null, null);

    public override bool HasMovingEnd(ParameterSet free) => free.Contains(Scale) || free.Contains(Shape);

    public override double MovingEnd(ReadOnlySpan<double> parameters) => Kernel.Support(parameters).Upper;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var (x, free) = (problem.Sorted, problem.Free);
        if (free.Contains(Threshold))
            parameters[Threshold] = x.First;
        if (!free.Contains(Scale) && !free.Contains(Shape))
            return x.Last <= MovingEnd(parameters) ? FitOutcome.Fitted : FitOutcome.Failed;

        using var frame = problem.Scratch.Open();
        var sides = free.Contains(Shape) ? EndPointSides.Either : EndPointSides.OfShape(parameters[Shape]);
        double threshold = parameters[Threshold];
        return FitAbout(new Profile(x, frame.Take(), free), problem, threshold, threshold, sides, parameters);
    }

    // The smallest of n values lies about an nth of the scale above the threshold.
    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        double[] errors = base.StandardErrors(parameters, free.Without(Threshold), count);
        errors[Threshold] = parameters[Scale] / count;
        return errors;
    }

    protected override bool IsRegular(ReadOnlySpan<double> parameters) => parameters[Shape] > -0.5;

    private readonly struct Profile(LaneArray values, LaneArray images, ParameterSet free) : IEndPointProfile
    {
        public double Fit(in EndPoint end, Span<double> parameters)
        {
            var (mean, logSlope) = end.Apply(values, images);
            double origin = end.U < 0 ? -1 : 0;
            double scalePerSpread = end.Undo(origin, 1).Scale;

            double spread = mean - origin;
            if (!free.Contains(Scale))
                spread = parameters[Scale] / scalePerSpread;
            else if (!free.Contains(Shape) && end.U != 0)
                spread = parameters[Shape] / end.U;

            if (free.Contains(Scale))
                parameters[Scale] = spread * scalePerSpread;
            if (free.Contains(Shape))
                parameters[Shape] = spread * end.U;
            return logSlope - Math.Log(spread) - (mean - origin) / spread;
        }
    }
}
