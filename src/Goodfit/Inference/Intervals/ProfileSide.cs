namespace Goodfit;

/// <summary>
/// The profile likelihood of a quantity on one side of its estimate, traced outwards only as far as it is needed.
/// </summary>
internal sealed class ProfileSide
{
    /// <summary>Ratios that differ by less than this are level.</summary>
    public const double Level = 2 * LevelRidge.Immaterial;

    // A limit is open if the data allow a value this far beyond both the estimate and the axis's middle: 1e10 times, on a
    // logarithm.
    private const double LongestDistance = 23;

    // The trace of a probability whose estimate is 0 starts at 1e-30.
    private const double LeastLogOdds = -69;

    // Steps aim at this rise in the root of the ratio. The trace goes on past a cutoff by this much, in case it dips again.
    private const double Rise = 0.8, Overshoot = 5;
    private const double LongestStep = 1, RootTolerance = 1e-3, WidthTolerance = 1e-4;
    private const int MostRefinements = 40, MostRetries = 3, MostHills = 8;

    private readonly DataLikelihood likelihood;
    private readonly Quantity quantity;
    private readonly double origin;
    private double furthest;

    // By rising distance. The first is the estimate.
    private readonly List<HeldFit> points;

    /// <param name="likelihood">The data.</param>
    /// <param name="quantity">What to hold.</param>
    /// <param name="direction">−1 for the lower side, and 1 for the upper.</param>
    public ProfileSide(DataLikelihood likelihood, Quantity quantity, int direction)
    {
        this.likelihood = likelihood;
        this.quantity = quantity;
        Direction = direction;
        double estimate = quantity.ValueAt(likelihood.Peak);
        points = [new HeldFit(0, estimate, 0, likelihood.Peak, FitOutcome.Fitted)];

        var (axis, searched) = (quantity.Axis, quantity.Searched);
        double position = axis.PositionOf(estimate);
        origin = double.IsNegativeInfinity(position) ? LeastLogOdds : Math.Clamp(position, Axis.Floor, axis.Ceiling);
        double end = direction > 0 ? searched.Upper : searched.Lower;
        double toEnd = direction * (Math.Clamp(axis.PositionOf(end), Axis.Floor, axis.Ceiling) - origin);
        furthest = Math.Clamp(toEnd, 0, LongestDistance + Math.Max(0, -direction * origin));
    }

    public int Direction { get; }

    public Quantity Quantity => quantity;

    /// <summary>Whether the search goes no further than this point.</summary>
    public bool EndsAt(HeldFit point) => point.Distance >= furthest;

    /// <summary>
    /// Whether the quantity is on its way to an end of its axis here, and is held back only by another's bound.
    /// </summary>
    public bool RunsOffAt(HeldFit point) => Direction * origin + point.Distance > 0 && quantity.RunsOffAt(point);

    /// <summary>
    /// How the fits just beyond this point end, if that is why the ratio stops short of the cutoff; otherwise null.
    /// </summary>
    public FitStatus? ObstacleAfter(HeldFit point, double cutoff) =>
        IsShortOf(point, cutoff) ? After(point).Outcome.Status : null;

    /// <summary>The limit that a crossing stands for: its value, or an atom where the ratio jumps past the cutoff.</summary>
    public double LimitAt(HeldFit point, double cutoff) =>
        quantity.Atom is { } atom && IsShortOf(point, cutoff) && (point.Value - atom) * (After(point).Value - atom) <= 0
            ? atom
            : point.Value;

    /// <summary>The furthest point at which the ratio has not passed the cutoff.</summary>
    public HeldFit Crossing(double cutoff)
    {
        var point = LocalCrossing(cutoff);
        for (int hill = 0; hill < MostHills && likelihood.WantsGlobalSearch && point.Distance > 0 && !EndsAt(point); hill++)
        {
            // The end of a trace that is cut short is no crossing, so the next point is the one to check.
            var doubted = IsShortOf(point, cutoff) ? After(point) : point;
            var global = likelihood.HoldGlobally(quantity, doubted.Value, doubted.Distance, point.Parameters);
            if (!(global.Root < Math.Min(doubted.Root, Math.Sqrt(cutoff)) - 10 * RootTolerance))
                break;
            points.RemoveAll(other => other.Distance >= global.Distance);
            points.Add(global);
            point = LocalCrossing(cutoff);
        }
        return point;
    }

    /// <summary>
    /// The points so far that a cutoff near this one might accept, from the outside in; none if the profile is much like a
    /// parabola, which has only one crossing to find.
    /// </summary>
    public List<HeldFit> Candidates(double cutoff)
    {
        var traced = points.FindAll(point => point.Distance > 0 && point.Outcome.Succeeded);
        var slopes = traced.ConvertAll(point => point.Root / point.Distance);
        if (!likelihood.WantsGlobalSearch || slopes.Count == 0 || slopes.Max() <= 2 * slopes.Min())
            return [];
        return [.. traced.Where(point => point.Ratio <= cutoff + Overshoot).Reverse()];
    }

    /// <summary>Adds the point at a distance.</summary>
    public HeldFit At(double distance)
    {
        int before = points.FindLastIndex(point => point.Distance <= distance);
        var added = Hold(distance, points.FindLast(point => point.Distance <= distance && point.Outcome.Succeeded)!);
        points.Insert(before + 1, added);
        return added;
    }

    /// <summary>How far a value lies from the estimate.</summary>
    public double DistanceOf(double value) => Math.Abs(quantity.Axis.PositionOf(value) - origin);

    private static bool IsShortOf(HeldFit point, double cutoff) => point.Root < 0.95 * Math.Sqrt(cutoff);

    private HeldFit After(HeldFit point) => points.Find(other => other.Distance > point.Distance) ?? point;

    private HeldFit LocalCrossing(double cutoff)
    {
        double enough = cutoff + (likelihood.WantsGlobalSearch ? Overshoot : 0);
        while (points[^1].Ratio <= enough && !EndsAt(points[^1]))
        {
            points.Add(Advance());
            if (HasLevelledOff())
                furthest = points[^1].Distance;
        }
        int last = points.FindLastIndex(point => point.Ratio <= cutoff);
        return last == points.Count - 1 ? points[last] : Refine(points[last], points[last + 1], Math.Sqrt(cutoff));
    }

    // Whatever rise comes beyond a level stretch on the way out is the loss of digits, and no limit. On the way in from an
    // estimate far out on the axis, such a stretch can still end in a true one.
    private bool HasLevelledOff()
    {
        var last = points[^1];
        int first = points.FindLastIndex(point => point.Distance <= last.Distance - LevelRidge.Far);
        return first >= 0
            && Direction * origin + points[first].Distance >= 0
            && points.Skip(first).All(point => Math.Abs(point.Ratio - last.Ratio) < Level);
    }

    private HeldFit Advance()
    {
        var last = points[^1];
        double step = 1 / Math.Sqrt(likelihood.Count);
        if (points is [.., var previous, _])
        {
            double slope = (last.Root - previous.Root) / (last.Distance - previous.Distance);
            double position = origin + Direction * last.Distance;
            double longest = Math.Min(2 * last.Distance, Math.Max(LongestStep, Math.Abs(position) / 3));
            step = slope > 0 ? Math.Clamp(Rise / slope, longest / 32, longest) : longest;
        }

        // A fit that fails from afar often succeeds from nearer by.
        var next = Hold(Math.Min(last.Distance + step, furthest), last);
        for (int retry = 0; retry < MostRetries && next.Outcome.Status == FitStatus.Failed; retry++)
            next = Hold(double.Lerp(last.Distance, next.Distance, 0.4), last);
        return next;
    }

    // False position, with every third step a bisection in case the ratio jumps.
    private HeldFit Refine(HeldFit inner, HeldFit outer, double root)
    {
        for (int step = 1; step <= MostRefinements && outer.Distance - inner.Distance > WidthTolerance * outer.Distance; step++)
        {
            if (root - inner.Root < RootTolerance)
                break;
            bool bisects = step % 3 == 0 || double.IsInfinity(outer.Ratio);
            double share = bisects ? 0.5 : (root - RootTolerance / 2 - inner.Root) / (outer.Root - inner.Root);
            var point = At(double.Lerp(inner.Distance, outer.Distance, share));
            (inner, outer) = point.Root <= root ? (point, outer) : (inner, point);
        }
        return inner;
    }

    private HeldFit Hold(double distance, HeldFit neighbour)
    {
        double value = quantity.Axis.ValueAt(origin + Direction * distance);

        // Rounding must not carry a value back past the estimate, nor must the stand-in for a probability of 0.
        value = Direction > 0 ? Math.Max(value, points[0].Value) : Math.Min(value, points[0].Value);
        value = Math.Clamp(value, quantity.Searched.Lower, quantity.Searched.Upper);
        return likelihood.Hold(quantity, value, distance, neighbour.Parameters);
    }
}
