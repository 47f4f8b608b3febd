using System.Runtime.Intrinsics;
using static Goodfit.SkewFitter;
using static Goodfit.SkewLikelihood;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>Climbs a <see cref="SkewLikelihood"/> from the starts that it is given, and keeps the highest maximum.</summary>
internal struct SkewAscent
{
    /// <summary>Beyond this angle the location counts as lying on the value at the end of its gap.</summary>
    public const double AngleNearEnd = MostAngle - 0.1;

    private const double MostAngle = Math.PI / 2 - 1e-6;
    private const double MostAsinhSlant = 16;

    // A climb goes on through at most so many gaps, and enters each at this angle.
    private const int MostGapsCrossed = 12;
    private const double EntryAngle = 0.7;

    // The longest Newton step in each coordinate. Across values, the location's is a share of the sample's range.
    private const double AngleStep = 1, LogScaleStep = 2, AsinhSlantStep = 1.5, DfStep = 0.5, ShareOfRangeStep = 0.25;

    // The location may leave the data by so many ranges, plus so many scales if the scale is fixed.
    private const double RangesOutside = 3, ScalesOutside = 5;

    // In units of the whole log-likelihood: how roughly a probe is climbed, and every other start until the best is known.
    private const double ProbeTolerance = 0.1, StartTolerance = 2e-3;

    private readonly LaneArray x;
    private readonly ParameterSet free;
    private readonly Point origin;
    private readonly SearchBox box;
    private readonly double outerGapWidth;
    private SkewLikelihood likelihood;
    private double tolerance;
    private (LocalMaximum Maximum, double Location, double? Slant) best = (LocalMaximum.None, 0, null);

    public SkewAscent(in FitProblem problem, ReadOnlySpan<double> parameters, ReadOnlySpan<LaneArray> buffers)
    {
        x = problem.Sorted;
        free = problem.Free;
        FixedSlant = free.Contains(Slant) ? null : parameters[Slant];
        likelihood = new SkewLikelihood(x, buffers, ScaleIsFree, problem.Estimator == Estimator.Penalised);
        tolerance = StartTolerance / x.Count;
        outerGapWidth = RangesOutside * (x.Last - x.First) + (ScaleIsFree ? 0 : ScalesOutside * parameters[Scale]);
        origin = Point.Zero
            .WithElement(LogScale, ScaleIsFree ? 0 : Math.Log(parameters[Scale]))
            .WithElement(Df, TailIsFree ? 1 : SkewKernel.Df(parameters));
        box = SearchBox.Around(origin)
            .Open(Df, 1 + SkewExponentialPowerFitter.LeastTail, 1 + SkewExponentialPowerFitter.MostTail, DfStep, TailIsFree);
    }

    /// <summary>The slant that the user fixed, if any.</summary>
    public double? FixedSlant { get; }

    public readonly double LeastDf => box.Lower[Df];

    /// <summary>The highest log-likelihood so far.</summary>
    public readonly double BestHeight => x.Count * best.Maximum.Value;

    private readonly bool ScaleIsFree => free.Contains(Scale);

    private readonly bool TailIsFree => free.Contains(SkewFitter.Tail);

    /// <summary>The symmetric law about a location, with normal tails unless they are fixed.</summary>
    public readonly Point StartAt(double location) =>
        ScaleIsFree ? origin.WithElement(LogScale, 0.5 * Math.Log(x.MeanSquareAbout(location))) : origin;

    /// <summary>A rough climb with the location held in the middle of a gap. It does not compete for the best.</summary>
    public GapProbe Probe(int gap, Point start)
    {
        var window = WindowOf(gap);
        var maximum = Climb(window, FixedSlant, start, box, ProbeTolerance / x.Count);
        return new GapProbe(gap, window, maximum.Point, x.Count * maximum.Value, x.Count * maximum.Gradient[Angle]);
    }

    /// <summary>Climbs with the location held, and the slant too if one is given.</summary>
    public LocalMaximum ClimbAt(double location, double? slant, Point start) => ClimbAndKeep((location, 0), slant, start, box);

    /// <summary>Up to ν = 1 the likelihood is smooth across the values too, so one climb can cross any number of gaps.</summary>
    public void ClimbAcrossValues(double location, Point start)
    {
        double range = x.Last - x.First;
        double halfWidth = range + outerGapWidth;
        var smooth = box
            .Open(Angle, -MostAngle, MostAngle, ShareOfRangeStep * range / halfWidth)
            .Open(Df, LeastDf, 1, DfStep, TailIsFree);
        var point = ClimbAndKeep((location, halfWidth), FixedSlant, start, smooth).Point;
        if (point[Df] == 1 && TailIsFree)
            ClimbGapByGap(GapOf(likelihood.LocationAt(point), angle: 0), point.WithElement(Angle, 0));
    }

    /// <summary>Climbs within a gap, and on into the next while the best fit so far lies on the value between them.</summary>
    public void ClimbGapByGap(int gap, Point start)
    {
        var withinGap = box.Open(Angle, -MostAngle, MostAngle, AngleStep);
        int previousSide = 0;
        for (int crossed = 0; crossed < MostGapsCrossed; crossed++)
        {
            var maximum = ClimbAndKeep(WindowOf(gap), FixedSlant, start, withinGap);
            int side = maximum.Point[Angle] > 0 ? 1 : -1;
            int outerGap = side > 0 ? x.Count : 0;
            bool onValue = Math.Abs(maximum.Point[Angle]) > AngleNearEnd && gap != outerGap;
            if (maximum.Value < best.Maximum.Value || !onValue || side == -previousSide)
                return;

            gap = side > 0
                ? OrderStatistics.CountAtMost(x.Values, x.Values[gap])
                : OrderStatistics.CountBelow(x.Values, x.Values[gap - 1]);
            start = maximum.Point.WithElement(Angle, -EntryAngle * side);
            previousSide = side;
        }
    }

    /// <summary>Climbs the highest maximum again to full precision, and writes its parameters.</summary>
    public FitOutcome Finish(Span<double> parameters)
    {
        var (rough, location, slant) = best;
        var start = rough.Point;
        best.Maximum = LocalMaximum.None;
        tolerance = NewtonAscent.Tight;
        if (!free.Contains(Location) || slant != FixedSlant)
            ClimbAt(location, slant, start);
        else if (start[Df] <= 1)
            ClimbAcrossValues(location, start.WithElement(Angle, 0));
        else
            ClimbGapByGap(GapOf(location, start[Angle]), start);
        return best.Maximum.Converged ? WriteBest(parameters) : FitOutcome.Failed;
    }

    private FitOutcome WriteBest(Span<double> parameters)
    {
        var point = best.Maximum.Point;
        double df = point[Df];
        if (ScaleIsFree)
        {
            parameters[Scale] =
                likelihood.ProfilesScale ? likelihood.ProfiledScale(best.Location, df) : Math.Exp(point[LogScale]);
        }
        if (TailIsFree)
            parameters[SkewFitter.Tail] = df - 1;

        // Under the stand-in for an infinite slant, the location steps just clear of the outermost value.
        double slant = best.Slant ?? SlantAt(point);
        bool diverges = double.IsInfinity(slant);
        double clearance = diverges ? Math.Pow(SlantRules.Clearance / Math.Sqrt(df), df) / SlantRules.StandIn : 0;
        parameters[Location] = best.Location - Math.CopySign(clearance * parameters[Scale], slant);
        parameters[Slant] = diverges ? Math.CopySign(SlantRules.StandIn, slant) : slant;

        bool tailOnBound = TailIsFree && (df == box.Lower[Df] || df == box.Upper[Df]);
        var onBound = ParameterSet.None.With(Slant, best.Slant != FixedSlant).With(SkewFitter.Tail, tailOnBound);
        return new FitOutcome(FitStatus.Fitted, onBound);
    }

    private LocalMaximum ClimbAndKeep((double, double) window, double? slant, Point start, in SearchBox bounds)
    {
        var maximum = Climb(window, slant, start, bounds, tolerance);
        if (maximum.Value > best.Maximum.Value)
            best = (maximum, likelihood.LocationAt(maximum.Point), slant);
        return maximum;
    }

    private LocalMaximum Climb((double, double) window, double? slant, Point start, in SearchBox bounds, double leastGain)
    {
        likelihood.Window = window;
        likelihood.FixedSlant = slant;
        bool climbsScale = ScaleIsFree && !likelihood.ProfilesScale;
        var opened = bounds
            .Open(AsinhSlant, -MostAsinhSlant, MostAsinhSlant, AsinhSlantStep, slant is null)
            .Open(LogScale, double.NegativeInfinity, double.PositiveInfinity, LogScaleStep, climbsScale);
        return NewtonAscent.Climb(ref likelihood, start, opened, leastGain);
    }

    // A location at the very end of its window can round onto the value there.
    private readonly int GapOf(double location, double angle) =>
        angle > 0 ? OrderStatistics.CountBelow(x.Values, location) : OrderStatistics.CountAtMost(x.Values, location);

    private readonly (double Middle, double Half) WindowOf(int gap)
    {
        double low = gap > 0 ? x.Values[gap - 1] : x.First - outerGapWidth;
        double high = gap < x.Count ? x.Values[gap] : x.Last + outerGapWidth;
        return (0.5 * (low + high), 0.5 * (high - low));
    }
}
