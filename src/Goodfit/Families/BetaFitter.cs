namespace Goodfit;

/// <summary>
/// Solves ψ(a) − ψ(a + b) = mean ln x and ψ(b) − ψ(a + b) = mean ln(1 − x). The likelihood is concave, so the root is the global
/// maximum. The data must lie strictly between 0 and 1.
/// </summary>
internal sealed class BetaFitter() : Fitter(BetaKernel.Instance)
{
    private const int A = 0, B = 1;
    private const int MostSteps = 200;
    private const double Tolerance = 1e-7;

    public override Interval Admits(ReadOnlySpan<double> parameters, ParameterSet free) => Interval.Unit;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var sample = Summary.Of(problem.Sorted);
        if (problem.Free.Count == 2)
            return FitBoth(sample, parameters);

        var (index, meanLog) = problem.Free.Contains(A)
            ? (A, Math.Log(sample.Mean) + sample.Drift / sample.Mean - sample.LowerGap)
            : (B, Log1P(-sample.Mean) - sample.Drift / (1 - sample.Mean) - sample.UpperGap);
        double other = parameters[1 - index], start = Math.Log(other / ExpM1(-meanLog) - 0.5 / meanLog);
        parameters[index] = Math.Exp(
            Roots.Newton(new OneShape(other, meanLog), start, double.NegativeInfinity, double.PositiveInfinity, 1e-9));
        return FitOutcome.Fitted;
    }

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count)
    {
        var information = new Information(parameters[A], parameters[B]);
        return free.Count == 2
            ? [Math.Sqrt(information.BB / information.Determinant / count),
                Math.Sqrt(information.AA / information.Determinant / count)]
            : [1 / Math.Sqrt(information.AA * count), 1 / Math.Sqrt(information.BB * count)];
    }

    private static FitOutcome FitBoth(in Summary sample, Span<double> parameters)
    {
        // The start takes ψ(a) for ln(a − ½).
        double mean = sample.Mean, rest = 1 - mean;
        double half = -0.5 / (mean * ExpM1(-sample.LowerGap) + rest * ExpM1(-sample.UpperGap));
        double a = 0.5 + half * mean * Math.Exp(-sample.LowerGap), b = 0.5 + half * rest * Math.Exp(-sample.UpperGap);
        for (int step = 0; step < MostSteps; step++)
        {
            // Both scores are written about the sample's mean, so that rounding cancels between them when the shapes are large.
            double offset = (a * rest - b * mean) / (a + b), shared = GammaFunctions.LogMinusDigamma(a + b);
            double scoreA = GammaFunctions.LogMinusDigamma(a) - shared - sample.LowerGap
                + sample.Drift / mean - Log1P(offset / mean);
            double scoreB = GammaFunctions.LogMinusDigamma(b) - shared - sample.UpperGap - sample.Drift / rest
                - Log1P(-offset / rest);
            var information = new Information(a, b);
            double changeA = (information.BB * scoreA - information.AB * scoreB) / information.Determinant / a;
            double changeB = (information.AA * scoreB - information.AB * scoreA) / information.Determinant / b;
            (a, b) = (Moved(a, changeA), Moved(b, changeB));
            (parameters[A], parameters[B]) = (a, b);
            if (Math.Abs(changeA) + Math.Abs(changeB) < Tolerance)
                return FitOutcome.Fitted;
        }
        return FitOutcome.Failed;

        // A step down is taken in the reciprocal, which keeps the shape positive.
        static double Moved(double shape, double change) => change > 0 ? shape * (1 + change) : shape / (1 - change);
    }

    // Drift is the mean's rounding error. The gaps are those of Jensen's inequality for ln x and ln(1 − x).
    private readonly record struct Summary(double Mean, double Drift, double LowerGap, double UpperGap)
    {
        public static Summary Of(LaneArray x)
        {
            double mean = Math.Clamp(x.Mean(), x.First, x.Last), perMean = 1 / mean, perRest = 1 / (1 - mean);
            Lanes drift = default, lower = default, upper = default;
            for (int i = 0; i < x.Blocks; i++)
            {
                drift += x.Live(i, x[i] - mean);
                lower += x.Live(i, ExcessOverLog((x[i] - mean) * perMean, Log(x[i] * perMean)));
                upper += x.Live(i, ExcessOverLog((mean - x[i]) * perRest, Log((1 - x[i]) * perRest)));
            }
            return new Summary(mean, Sum(drift) / x.Count, Sum(lower) / x.Count, Sum(upper) / x.Count);
        }
    }

    // With ψ′(a) split into 1/a and the rest, the terms that cancel exactly are left out.
    private readonly struct Information
    {
        public readonly double AA, AB, BB, Determinant;

        public Information(double a, double b)
        {
            double restA = GammaFunctions.TrigammaMinusReciprocal(a), restB = GammaFunctions.TrigammaMinusReciprocal(b);
            double restSum = GammaFunctions.TrigammaMinusReciprocal(a + b), mainA = b / (a + b) / a, mainB = a / (a + b) / b;
            (AA, AB, BB) = (mainA + restA - restSum, -1 / (a + b) - restSum, mainB + restB - restSum);
            Determinant = restA * mainB + restB * mainA + restA * restB - restSum * (1 / a + restA + 1 / b + restB);
        }
    }

    // In the logarithm of the free shape, ln(ψ(a + b) − ψ(a)) is nearly a straight line.
    private readonly struct OneShape(double other, double meanLog) : IIncreasingFunction
    {
        public (double Value, double Slope) At(double x)
        {
            double shape = Math.Exp(x);
            double rise = Log1P(other / shape) + GammaFunctions.LogMinusDigamma(shape)
                - GammaFunctions.LogMinusDigamma(shape + other);
            return (Math.Log(-meanLog / rise), shape * new Information(shape, other).AA / rise);
        }
    }
}
