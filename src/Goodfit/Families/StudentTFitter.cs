using System.Runtime.Intrinsics;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// Maximum likelihood by Newton's method in location, ln scale and 1/df. From 1 df up, the location and scale have one maximum
/// (Kent &amp; Tyler 1991), but df can have two, so the search starts from both 1 and 1000. If it ends at 1, it goes on down.
/// Below 1 df, or with the scale fixed, it also starts from locations across the sample. There is no fit when a share
/// df/(df + 1) of the values coincide (half of them, if df is free), because the likelihood then rises as the scale shrinks to 0.
/// </summary>
internal sealed class StudentTFitter() : Fitter(StudentTKernel.Instance)
{
    private const int Location = 0, Scale = 1, Df = 2;
    private const double LeastDf = 0.1, CauchyDf = 1, MostDf = 1000;
    private const int ManyLocations = 40, FewLocations = 5;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters) => Fit(problem, ManyLocations, parameters);

    public override FitOutcome FindStart(in FitProblem problem, Span<double> parameters) =>
        Fit(problem, FewLocations, parameters);

    public override bool SolvesQuickly(ParameterSet free) => free.Contains(Scale);

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting) =>
        index == Df ? Interval.Closed(LeastDfFor(setting.TieOdds), MostDf) : base.SearchRange(index, parameters, setting);

    public override double? LeastTailIndex(ReadOnlySpan<double> parameters, ParameterSet free) =>
        free.Contains(Df) ? CauchyDf : parameters[Df];

    public override bool StopsShortAt(int index, double value) => value <= CauchyDf;

    public override string ExplainBound(int index, double value) => value > CauchyDf
        ? "The df reached 1000, the most that is tried: the tails are no heavier than the normal's, "
            + "which fits as well with one parameter fewer."
        : $"The df reached {Text.Rounded(value)}, the least that is tried on these data: the tails are at least as heavy as the "
            + "Cauchy's, or the peak is closing in on a few values. Look for outliers and ties.";

    // Twice the df at which the likelihood would become unbounded on the ties.
    private static double LeastDfFor(double tieOdds) => Math.Clamp(2 * tieOdds, LeastDf, CauchyDf);

    private static FitOutcome Fit(in FitProblem problem, int locations, Span<double> parameters)
    {
        var (x, free) = (problem.Sorted, problem.Free);
        var (leastDf, mostDf) = free.Contains(Df) ? (CauchyDf, MostDf) : (parameters[Df], parameters[Df]);
        int ties = free.Contains(Location)
            ? OrderStatistics.MostTies(x.Values)
            : OrderStatistics.CountEqual(x.Values, parameters[Location]);
        if (free.Contains(Scale) && ties >= x.Count / (1 + 1 / leastDf))
            return FitOutcome.Failed;

        var box = SearchBox.Around(Vector256.Create(parameters[Location], Math.Log(parameters[Scale]), 1 / leastDf, 0))
            .Open(Location, x.First, x.Last, x.Last - x.First, free.Contains(Location))
            .Open(Scale, double.NegativeInfinity, double.PositiveInfinity, 2, free.Contains(Scale))
            .Open(Df, 1 / mostDf, 1 / leastDf, 0.5, free.Contains(Df));
        var likelihood = new Likelihood(x);
        double median = free.Contains(Location) ? OrderStatistics.Median(x.Values) : parameters[Location];
        var best = NewtonAscent.Climb(ref likelihood, HeavyStart(x, median, leastDf), box);

        // A climb that crossed the whole range of df has seen the other end.
        if (free.Contains(Df) && best.Point[Df] > 1 / mostDf || !best.Converged)
        {
            double mean = free.Contains(Location) ? x.Mean() : parameters[Location];
            var light = Vector256.Create(mean, 0.5 * Math.Log(x.MeanSquareAbout(mean)), 1 / mostDf, 0);
            best = best.OrHigher(NewtonAscent.Climb(ref likelihood, light, box));
        }
        if (free.Contains(Location) && (!free.Contains(Scale) || leastDf < CauchyDf))
            best = best.OrHigher(ClimbAcross(x, locations, leastDf, box));
        if (free.Contains(Df) && best.Point[Df] >= 1 / CauchyDf)
        {
            box = box.Open(Df, 1 / mostDf, 1 / LeastDfFor((double)ties / (x.Count - ties)), 2);
            best = NewtonAscent.Climb(ref likelihood, best.Point, box);
            if (free.Contains(Location))
                best = best.OrHigher(ClimbAcross(x, FewLocations, 1 / best.Point[Df], box));
        }

        parameters[Location] = best.Point[Location];
        if (free.Contains(Scale))
            parameters[Scale] = Math.Exp(best.Point[Scale]);
        if (free.Contains(Df))
            parameters[Df] = 1 / best.Point[Df];
        bool onBound = free.Contains(Df) && (best.Point[Df] <= box.Lower[Df] || best.Point[Df] >= box.Upper[Df]);
        return best.Converged ? new FitOutcome(FitStatus.Fitted, ParameterSet.None.With(Df, onBound)) : FitOutcome.Failed;
    }

    // From evenly spaced quantiles of the sample.
    private static LocalMaximum ClimbAcross(LaneArray x, int locations, double df, in SearchBox box)
    {
        var likelihood = new Likelihood(x);
        var best = LocalMaximum.None;
        int count = Math.Min(x.Count, locations);
        for (int i = 0; i < count; i++)
        {
            double location = x.Values[(int)((i + 0.5) / count * x.Count)];
            best = best.OrHigher(NewtonAscent.Climb(ref likelihood, HeavyStart(x, location, df), box));
        }
        return best;
    }

    // The standard units make the interquartile range 1; the Cauchy's scale is half of it.
    private static Point HeavyStart(LaneArray x, double location, double df) =>
        Vector256.Create(location, Math.Log(0.5 + Math.Abs(location - x.Values[x.Count / 2])), 1 / df, 0);

    // The mean of ln f(0) − ln scale − (1 + η)/(2η) ln(1 + ηz²), with η = 1/df.
    private readonly struct Likelihood(LaneArray x) : IObjective
    {
        public Jet At(Point point)
        {
            double location = point[Location], perScale = Math.Exp(-point[Scale]), eta = point[Df];
            Lanes logs = default, pull = default, spread = default;
            Lanes w0 = default, w1 = default, w2 = default, w3 = default, w4 = default;
            for (int i = 0; i < x.Blocks; i++)
            {
                var z = (x[i] - location) * perScale;
                Lanes excess = eta * z * z, sum = 1 + excess;
                Lanes weight = x.Live(i, 1 / sum), weighted = weight * z, square = weighted * z;
                logs += x.Live(i, Log(sum)) + (excess - (sum - 1)) * weight;
                pull += weighted;
                spread += square;
                w0 += weight * weight;
                w1 += weight * weighted;
                w2 += weighted * weighted;
                w3 += weighted * square;
                w4 += square * square;
            }

            double share = 1.0 / x.Count, df = 1 / eta, tilt = (1 + eta) * share;
            double log = Sum(logs) * share, meanSpread = Sum(spread) * share;
            var (peak, peakSlope, peakCurvature) = LogPeak(df);
            return Jet.Of(
                peak - point[Scale] - 0.5 * (df + 1) * log,
                (tilt * Sum(pull) * perScale, (1 + eta) * meanSpread - 1,
                    peakSlope + 0.5 * (df * df * log - (df + 1) * meanSpread)),
                -tilt * Sum(w0 - eta * w2) * perScale * perScale,
                (-2 * tilt * Sum(w1) * perScale, -2 * tilt * Sum(w2)),
                (share * Sum(w1 - w3) * perScale,
                    share * Sum(w2 - w4),
                    peakCurvature + df * df * (meanSpread - df * log) + 0.5 * (df + 1) * share * Sum(w4)));
        }

        // With its derivatives in η. They matter only while df is free, and the cap keeps them finite otherwise.
        private static (double Value, double Slope, double Curvature) LogPeak(double df)
        {
            double a = 0.5 * Math.Min(df, MostDf);
            double slope = Log1P(0.5 / a) - 0.5 / a + GammaFunctions.LogMinusDigamma(a) - GammaFunctions.LogMinusDigamma(a + 0.5);
            double curvature = GammaFunctions.TrigammaMinusReciprocal(a + 0.5) - GammaFunctions.TrigammaMinusReciprocal(a)
                + 0.25 / (a * a * (a + 0.5));
            return (StudentTKernel.LogPeak(df), -2 * a * a * slope, 4 * a * a * a * (a * curvature + 2 * slope));
        }
    }
}
