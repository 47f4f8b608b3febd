namespace Goodfit;

/// <summary>The mean is the sample's, and the distances from a given end point are gamma.</summary>
internal sealed class PearsonFitter() : EitherEndFitter(PearsonKernel.Instance)
{
    private const int Mean = Location, Sd = Scale, Skewness = Shape;

    protected override FitOutcome Solve(in FitProblem problem, Span<double> parameters)
    {
        var (x, free) = (problem.Sorted, problem.Free);
        parameters[Mean] = x.Mean();
        var profile = new Profile(x, free.Contains(Skewness));
        return FitAbout(profile, problem, x.First, parameters[Mean], SidesFor(free, parameters), parameters);
    }

    protected override bool IsRegular(ReadOnlySpan<double> parameters) => Square(parameters[Skewness]) < 2;

    private readonly struct Profile(LaneArray values, bool fitsSkewness) : IEndPointProfile
    {
        public double Fit(in EndPoint end, Span<double> parameters)
        {
            double mean = parameters[Mean];
            if (end.U == 0)
            {
                parameters[Sd] = Math.Sqrt(values.MeanSquareAbout(mean));
                parameters[Skewness] = 0;
                return -Math.Log(parameters[Sd]) - StandardNormal.LogRootTwoPi - 0.5;
            }

            double reach = end.Distance + Math.Abs(mean - end.Anchor);
            double gap = LogMeanGap(end, mean, reach);
            double shape = fitsSkewness ? GammaShape.FromLogMeanGap(gap) : 4 / Square(parameters[Skewness]);
            parameters[Sd] = reach / Math.Sqrt(shape);
            if (fitsSkewness)
                parameters[Skewness] = Math.CopySign(2 / Math.Sqrt(shape), end.U);
            double logPeak = -Math.Log(parameters[Sd]) - StandardNormal.LogRootTwoPi - GammaFunctions.StirlingError(shape);
            return logPeak - (shape - 1) * gap;
        }

        // ln(mean) − mean(ln) of the distances from the end point, which keeps its digits however far or near that is.
        private double LogMeanGap(in EndPoint end, double mean, double reach)
        {
            var (anchor, nearest, rate) = (end.Anchor, end.Distance / reach, Math.CopySign(1 / reach, end.U));
            var sum = Lanes.Zero;
            for (int i = 0; i < values.Blocks; i++)
                sum += values.Live(i, ExcessOverLog((values[i] - mean) * rate, Log(nearest + (values[i] - anchor) * rate)));
            return Sum(sum) / values.Count;
        }
    }
}
