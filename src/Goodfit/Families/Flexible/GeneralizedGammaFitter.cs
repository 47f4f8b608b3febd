namespace Goodfit;

/// <summary>For a given power b = shape/scale, xᵇ is gamma. That leaves a search in b, which is smooth through 0.</summary>
internal sealed class GeneralizedGammaFitter() : PositiveFitter(GeneralizedGammaKernel.Instance)
{
    private const int Location = 0, Scale = 1, Shape = 2;
    private const double LargestShape = 5;

    // The search is in asinh(b · sd(ln x)), or for a known shape in ln(sd(ln x)/scale).
    private const double Reach = 5, Tolerance = 1e-6;
    private const int GridPoints = 21;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters) =>
        SolvesQuickly(problem.Free) ? FindStart(problem, parameters) : FallbackFit.Run(this, problem, parameters);

    /// <summary>The fit as if the location and the scale were free.</summary>
    public override FitOutcome FindStart(in FitProblem problem, Span<double> parameters)
    {
        var (x, free) = (problem.Sorted, problem.Free);
        double median = x.Values[x.Count / 2];
        using var frame = problem.Scratch.Open();
        var scores = Logarithms(x, median, frame.Take());
        double mean = scores.Mean();
        double sd = Math.Sqrt(scores.MeanSquareAbout(mean));
        for (int i = 0; i < scores.Blocks; i++)
            scores[i] = (scores[i] - mean) / sd;

        var profile = new Profile(scores, free.Contains(Shape) ? null : LogGammaKernel.Nonzero(parameters[Shape]));
        double reach = Reach + (free.Contains(Shape) ? 0 : Log1P(Math.Abs(parameters[Shape])));
        var (_, location, scale, shape) = profile.FitAt(Peaks.Search(ref profile, -reach, reach, GridPoints, Tolerance).X);
        if (free.Contains(Location))
            parameters[Location] = Math.Log(median) + mean + sd * location;
        if (free.Contains(Scale))
            parameters[Scale] = sd * scale;
        if (!free.Contains(Shape))
            return FitOutcome.Fitted;
        parameters[Shape] = shape;
        return new FitOutcome(FitStatus.Fitted, ParameterSet.None.With(Shape, Math.Abs(shape) >= LargestShape));
    }

    public override bool SolvesQuickly(ParameterSet free) => free.Contains(Location) && free.Contains(Scale);

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting) =>
        index == Shape ? Interval.Closed(-LargestShape, LargestShape) : base.SearchRange(index, parameters, setting);

    public override string ExplainBound(int index, double value) =>
        $"The shape reached {Text.Rounded(value)}, the farthest from 0 that is tried: the data end abruptly "
        + (value > 0 ? "at the top. Try gev or pearson-iii." : "at the bottom. Try pareto or threshold-weibull.");

    // For standardised logarithms.
    private readonly struct Profile(LaneArray scores, double? shape) : IProfile
    {
        public double At(double x) => FitAt(x).Value;

        public (double Value, double Location, double Scale, double Shape) FitAt(double x)
        {
            if (x == 0 && shape is null)
                return (-0.5, 0, 1, 0);

            double power = shape * Math.Exp(x) ?? Math.Sinh(x);
            double gap = LogMeanOfPowers(power);
            double size = Math.Abs(shape ?? Math.Min(LargestShape, 1 / Math.Sqrt(GammaShape.FromLogMeanGap(gap))));
            double k = 1 / (size * size);
            double scale = size / Math.Abs(power);
            return (-Math.Log(scale) - GammaFunctions.StirlingError(k) - k * gap, gap / power, scale, Math.CopySign(size, power));
        }

        // ln mean(exp(power · score)). The scores average 0, so a small power leaves only second-order terms.
        private double LogMeanOfPowers(double power)
        {
            double largest = power * (power > 0 ? scores.Last : scores.First);
            var sum = Lanes.Zero;
            if (largest > 1)
            {
                for (int i = 0; i < scores.Blocks; i++)
                    sum += scores.Live(i, Exp(power * scores[i] - largest));
                return largest + Math.Log(Sum(sum) / scores.Count);
            }

            for (int i = 0; i < scores.Blocks; i++)
                sum += scores.Live(i, ExcessOverLog(ExpM1(power * scores[i]), power * scores[i]));
            return Log1P(Sum(sum) / scores.Count);
        }
    }
}
