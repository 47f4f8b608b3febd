using static Goodfit.TwoPieceSettings;

namespace Goodfit;

/// <summary>
/// Carries the numerical fit of a <see cref="TwoPieceFitter"/> on below a shape of 1. There each exact value or narrow row makes
/// a peak in the location, which would trap a climb. So the location is held on each of the likeliest in turn, where the rest is
/// smooth. A buffer for one thread.
/// </summary>
internal sealed class SharpPeakSearch(TwoPieceFitter fitter, GlobalSearch search, LikelihoodSurface surface)
{
    private const int Location = 0;

    private const double NearShape = 1.01;

    // A scan takes this many places on each side. The first spans about 2.4 √m of the m places, and each later one is finer.
    private const int Reach = 12, Refinement = 4;
    private const double StridePerRoot = 0.2;

    // How far below the best so far a place may start and still be climbed, since the other parameters have yet to follow it.
    private const double ThoroughMargin = 3, QuickMargin = 0.3;
    private const int MostThoroughClimbs = 50, MostQuickClimbs = 4;

    // In a small sample the first fit can lie far from the sharpest peak, so the data are also climbed across their range.
    private const int SweptPlaces = 32, MostPlacesToSweep = 1000;

    private readonly double[] best = new double[fitter.ParameterNames.Count], trial = new double[fitter.ParameterNames.Count];
    private readonly List<double> places = [];
    private readonly List<int> climbed = new(MostThoroughClimbs);
    private FitOutcome outcome;

    /// <summary>The height of the latest fit.</summary>
    public double Maximum { get; private set; }

    /// <summary>The search that comes first.</summary>
    public static LikelihoodProblem FromLaplaceUp(in LikelihoodProblem problem) =>
        problem with { Setting = problem.Setting with { Shapes = Interval.Closed(LaplaceShape, GreatestShape) } };

    /// <summary>Whether the first search has left something to do.</summary>
    public bool GoesOn(ParameterSet free, ReadOnlySpan<double> parameters) => free.Contains(parameters.Length - 1)
        ? fitter.MayPeakBelowLaplace(free, parameters[^1])
        : parameters[^1] < LaplaceShape && free.Contains(Location);

    /// <summary>Improves on the first search, whose outcome, height and parameters it is given.</summary>
    public FitOutcome Run(in LikelihoodProblem problem, FitOutcome first, double height, bool isThorough, Span<double> parameters)
    {
        var free = problem.Setting.Free;
        int shape = parameters.Length - 1;
        double leastShape = LeastShapeAt(TiesAtPeak(problem.Sample, free, parameters[Location]), problem.Sample.Count);
        var sharp = problem with
        {
            Setting = problem.Setting with { Shapes = Interval.Closed(leastShape, LaplaceShape) },
            Restriction = problem.Restriction with { IsLocal = true, NeedsEveryDigit = isThorough },
        };
        parameters.CopyTo(best);
        (outcome, Maximum) = (first, height);

        // A first fit far above the bound lies on another ridge, and is no start.
        if (best[shape] > NearShape)
            Climb(sharp with { Restriction = sharp.Restriction with { IsLocal = false } }, best[Location]);
        if (best[shape] > NearShape)
            return outcome;

        // A held quantile can tie the location to the other parameters, so that it cannot be held as well.
        var still = sharp with { Setting = sharp.Setting with { Free = free.Without(Location) } };
        Climb(problem.Held is null ? still : sharp, best[Location]);
        if (free.Contains(Location) && (free.Count > 1 || problem.Held is null))
        {
            ClimbAtPlaces(still, isThorough);
            if (OrderStatistics.CountEqual(problem.Sample.Exact.Values, best[Location]) == 0)
                Climb(sharp, best[Location]);
        }

        best.CopyTo(parameters);
        bool isOnFloor = free.Contains(shape) && best[shape] <= leastShape;
        return outcome.HasNoMaximum ? outcome : outcome with { OnBound = outcome.OnBound.Without(shape).With(shape, isOnFloor) };
    }

    private static double TiesAtPeak(RecordedSample sample, ParameterSet free, double location)
    {
        ReadOnlySpan<double> values = sample.Exact.Values, weights = sample.ExactWeights.Values;
        double most = 1, run = 0;
        for (int i = 0; i < values.Length; i++)
        {
            run = weights[i] + (i > 0 && values[i] == values[i - 1] ? run : 0);
            if (free.Contains(Location) || values[i] == location)
                most = Math.Max(most, run);
        }
        return most;
    }

    private void ClimbAtPlaces(in LikelihoodProblem held, bool isThorough)
    {
        var (margin, mostClimbs) = isThorough ? (ThoroughMargin, MostThoroughClimbs) : (QuickMargin, MostQuickClimbs);
        ListPlaces(held.Sample);
        if (isThorough && places.Count <= MostPlacesToSweep)
        {
            int swept = Math.Min(places.Count, SweptPlaces);
            for (int i = 0; i < swept; i++)
                Climb(held, places[(int)((i + 0.5) / swept * places.Count)]);
        }
        climbed.Clear();
        while (climbed.Count < mostClimbs)
        {
            var (place, height) = LikeliestPlace(held);
            if (!(height > Maximum - margin))
                break;
            climbed.Add(place);
            Climb(held, places[place]);
        }
    }

    // The exact values, the middles of the bounded rows and the ends of the open ones, ascending and distinct.
    private void ListPlaces(RecordedSample sample)
    {
        places.Clear();
        places.AddRange(sample.Exact.Values);
        foreach (var row in sample.Rows)
        {
            double lower = sample.Ends[row.Lower], upper = sample.Ends[row.Upper];
            double place = double.IsInfinity(lower) ? upper : double.IsInfinity(upper) ? lower : 0.5 * (lower + upper);
            if (double.IsFinite(place))
                places.Add(place);
        }
        places.Sort();
        int kept = 0;
        for (int i = 0; i < places.Count; i++)
        {
            if (kept == 0 || places[i] > places[kept - 1])
                places[kept++] = places[i];
        }
        places.RemoveRange(kept, places.Count - kept);
    }

    // Among those near the best location that have not been climbed, with the other parameters still.
    private (int Place, double Height) LikeliestPlace(in LikelihoodProblem held)
    {
        surface.Begin(held);
        int found = places.BinarySearch(best[Location]);
        var (likeliest, greatest) = (found < 0 ? ~found : found, double.NegativeInfinity);
        int widest = Math.Max(1, (int)(StridePerRoot * Math.Sqrt(places.Count)));
        for (int stride = widest; ; stride = Math.Max(1, stride / Refinement))
        {
            int centre = likeliest;
            for (int place = centre - Reach * stride; place <= centre + Reach * stride; place += stride)
            {
                if (place < 0 || place >= places.Count || climbed.Contains(place))
                    continue;
                double height = surface.At(surface.Enter(BestAt(places[place]), [], still: held.Setting.Free));
                if (height > greatest)
                    (likeliest, greatest) = (place, height);
            }
            if (stride == 1)
                return (likeliest, greatest);
        }
    }

    private void Climb(in LikelihoodProblem problem, double location)
    {
        var found = search.Run(problem, BestAt(location), best);
        if (!found.Succeeded || !(search.Maximum > Maximum))
            return;
        trial.CopyTo(best, 0);
        (outcome, Maximum) = (found, search.Maximum);
    }

    private Span<double> BestAt(double location)
    {
        best.CopyTo(trial, 0);
        trial[Location] = location;
        return trial;
    }
}
