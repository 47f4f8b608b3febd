using System.Runtime.Intrinsics;
using static Goodfit.JohnsonSuLikelihood;

namespace Goodfit;

/// <summary>
/// The likelihood can have several peaks in the location and the scale. At each of four scales the best of 27 locations starts a
/// climb. The unit of both is the median distance from the median.
/// </summary>
internal sealed class JohnsonSuFitter() : Fitter(JohnsonSuKernel.Instance)
{
    private const int Location = 0, Scale = 1, Gamma = 2, Delta = 3;
    private const double LeastScale = 0.01, MostScale = 100, FarthestLocation = 100;
    private const int Runs = 100, PlacesPerStretch = 9;
    private const double RoughTolerance = 1e-7;

    private static readonly double[] StartScales = [0.01, 0.1, 1, 10];

    /// <summary>The median, and the median of the distances from it that are not zero.</summary>
    public override Units UnitsFor(ReadOnlySpan<double> sorted)
    {
        // The floor keeps squares of outliers finite.
        const double LeastShareOfRange = 1e-100;

        double median = OrderStatistics.Median(sorted);
        int below = OrderStatistics.CountBelow(sorted, median) - 1;
        int above = OrderStatistics.CountAtMost(sorted, median);
        int distances = below + 1 + sorted.Length - above;

        // Merging the two sides outwards lists the distances in order.
        double previous = 0, latest = 0;
        for (int rank = 0; rank <= distances / 2; rank++)
        {
            bool takesBelow = above == sorted.Length || (below >= 0 && median - sorted[below] < sorted[above] - median);
            previous = latest;
            latest = takesBelow ? median - sorted[below] : sorted[above] - median;
            if (takesBelow)
                below--;
            else
                above++;
        }
        double middle = distances % 2 == 1 ? latest : 0.5 * previous + 0.5 * latest;
        return new Units(median, Math.Max(middle, LeastShareOfRange * (sorted[^1] - sorted[0])));
    }

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        var (x, free) = (problem.Sorted, problem.Free);
        double? gamma = free.Contains(Gamma) ? null : parameters[Gamma];
        double? delta = free.Contains(Delta) ? null : parameters[Delta];
        using var frame = problem.Scratch.Open();
        var rough = new JohnsonSuLikelihood(WeightedSample.Condensed(x, Runs, frame), gamma, delta);
        var exact = new JohnsonSuLikelihood(WeightedSample.Whole(x, frame), gamma, delta);
        var box = SearchBox.Around(Vector256.Create(Math.Asinh(parameters[Location]), Math.Log(parameters[Scale]), 0, 0))
            .Open(Place, -Math.Asinh(FarthestLocation), Math.Asinh(FarthestLocation), 1, free.Contains(Location))
            .Open(LogScale, Math.Log(LeastScale), Math.Log(MostScale), 2, free.Contains(Scale));

        var best = LocalMaximum.None;
        foreach (double scale in free.Contains(Scale) ? StartScales : parameters.Slice(Scale, 1))
        {
            double place = free.Contains(Location) ? Math.Asinh(BestLocation(rough, x, scale)) : 0;
            var start = Vector256.Create(place, Math.Log(scale), 0, 0);
            best = best.OrHigher(NewtonAscent.Climb(ref rough, start, box, RoughTolerance));
        }

        // The guide to the starts knows nothing of fixed values, so the median is tried too.
        if (free.Count < parameters.Length)
            best = best.OrHigher(NewtonAscent.Climb(ref rough, Vector256<double>.Zero, box, RoughTolerance));
        best = NewtonAscent.Climb(ref exact, best.Point, box);

        (_, parameters[Gamma], parameters[Delta]) = exact.Evaluate(best.Point);
        if (free.Contains(Location))
            parameters[Location] = Math.Sinh(best.Point[Place]);
        if (free.Contains(Scale))
            parameters[Scale] = Math.Exp(best.Point[LogScale]);
        var onBound = ParameterSet.None
            .With(Location, free.Contains(Location) && IsOnBound(best, box, Place))
            .With(Scale, free.Contains(Scale) && IsOnBound(best, box, LogScale));
        return best.Converged ? new FitOutcome(FitStatus.Fitted, onBound) : FitOutcome.Failed;
    }

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting)
    {
        double reach = FarthestLocation * setting.Spread;
        return index switch
        {
            Location => Interval.Closed(setting.Median - reach, setting.Median + reach),
            Scale => Interval.Closed(LeastScale * setting.Spread, MostScale * setting.Spread),
            _ => base.SearchRange(index, parameters, setting),
        };
    }

    // Gamma and delta follow the location and the scale wherever those are stopped.
    public override ParameterSet Irregular(ParameterSet onBound) => onBound.IsEmpty ? onBound : ParameterSet.All(Delta + 1);

    // Towards the lognormal limit, at the least scale, the location and delta settle.
    public override ParameterSet Diverging(ReadOnlySpan<double> parameters, ParameterSet onBound)
    {
        bool nearsLognormal = !onBound.Contains(Location) && parameters[Scale] < 1;
        return nearsLognormal ? ParameterSet.None.With(Gamma, onBound.Contains(Scale)) : Irregular(onBound);
    }

    public override string ExplainBound(int index, double value) =>
        $"The {ParameterNames[index]} ended on a bound of its search, where johnson-su is nearly a normal or a shifted "
        + "lognormal law. The curve is usable, but normal, threshold-lognormal or pearson-iii needs fewer parameters.";

    private static bool IsOnBound(in LocalMaximum maximum, in SearchBox box, int index) =>
        maximum.Point[index] <= box.Lower[index] || maximum.Point[index] >= box.Upper[index];

    // Of quantiles of the sample, and of places from 0.01 to 100 units beyond each end.
    private static double BestLocation(in JohnsonSuLikelihood likelihood, LaneArray sorted, double scale)
    {
        var best = new GraphPoint(0, double.NegativeInfinity);
        double distance = 0.01;
        for (int i = 0; i < PlacesPerStretch; i++)
        {
            double inside = OrderStatistics.Quantile(sorted.Values, i / (PlacesPerStretch - 1.0));
            foreach (double place in (ReadOnlySpan<double>)[sorted.First - distance, inside, sorted.Last + distance])
            {
                double location = Math.Clamp(place, -FarthestLocation, FarthestLocation);
                double value = likelihood.Guide(location, scale);
                if (value > best.Value)
                    best = new GraphPoint(location, value);
            }
            distance *= Math.Sqrt(10);
        }
        return best.X;
    }
}
