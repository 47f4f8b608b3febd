namespace Goodfit;

/// <summary>
/// The highest maximum of a <see cref="TwoPieceProfile"/>. The profile has peaks near both ends of the sample and, for a shape
/// near 1, a cusp at every observation. So the search keeps a list of probes, and splits whichever gap between them could still
/// hide a higher value: the cubic through its ends, plus an allowance for the cusps inside. It then polishes the best probe.
/// </summary>
internal ref struct LocationSearch
{
    private const int MostProbes = 200;
    private const int StartingGaps = 6;

    // Up to this size the likelihood can fall with the shape and then rise again towards its bound.
    private const int SmallSample = 60;

    // A gap is closed when it cannot beat the best probe by this much.
    private const double Slack = 2e-4;
    private const double RoughShapeStep = 0.08;
    private const double FineShapeStep = 1e-4;

    // The allowance for observations at shapes from 2 up, and for the cubic's own error, set by comparison with brute force.
    private const double BluntCusps = 0.2;
    private const double CubicError = 0.6;

    // Above this shape the cusps are too blunt to make maxima of their own.
    private const double CuspShape = 1.6;

    // Two points lie on different ridges of the likelihood when ln b differs by more than this.
    private const double RidgeDistance = 1;

    // The second start for ln b, when the first climb ended near the greatest shape.
    private const double LowLogShape = 0.2;

    // How far below an end's log-likelihood the greatest shape may start there, and still be tried.
    private const double FlatTopMargin = 1;

    // Below shape 1 a gap is split no nearer to its end than this, so that the rest of it shrinks.
    private const double LeastSharpShare = 0.2;

    private readonly ReadOnlySpan<double> sorted;
    private readonly bool hasTwoRidges;
    private readonly Span<Probe> probes;
    private TwoPieceProfile profile;
    private int count;

    private LocationSearch(ReadOnlySpan<double> sorted, TwoPieceProfile profile, bool hasTwoRidges, Span<Probe> probes)
    {
        this.sorted = sorted;
        this.profile = profile;
        this.hasTwoRidges = hasTwoRidges;
        this.probes = probes;
    }

    // Where the bound is evaluated, as shares of a gap's width.
    private static ReadOnlySpan<double> Shares => [0.06, 0.15, 0.26, 0.38, 0.5, 0.62, 0.74, 0.85, 0.94];

    public static ProfilePoint Maximise(LaneArray sorted, in TwoPieceSettings settings, Scratch scratch)
    {
        using var frame = scratch.Open();
        var profile = new TwoPieceProfile(sorted, settings, frame.Take(Distances.Buffers));
        bool hasTwoRidges = settings is { Shape: null, LogShapes: null, Count: <= SmallSample };
        var search = new LocationSearch(sorted.Values, profile, hasTwoRidges, stackalloc Probe[MostProbes]);
        var best = settings.Location is { } location ? search.MaximiseAt(location, Ln2) : search.Run(settings.ToBeat);

        // The scale and skew belong to the shape before the last step, so they are computed once more.
        search.profile.MoveTo(best.Location);
        double logShape = search.profile.Maximise(best.LogShape, FineShapeStep).LogShape;
        return search.profile.At(logShape).Point;
    }

    private ProfilePoint Run(double toBeat)
    {
        ProbeCoarsely();
        while (count < MostProbes)
        {
            int best = Best(), gap = MostPromising();
            if (!(probes[gap].Bound > Math.Max(probes[best].Point.Value, toBeat) + Slack))
                break;
            Split(gap);
        }
        int top = Best();
        int neighbour = top + (probes[top].Point.Slope > 0 ? 1 : -1);
        return neighbour < 0 || neighbour == count || probes[top].Point.Value < toBeat
            ? probes[top].Point
            : LocationPolish.Run(ref profile, sorted, probes[top].Point, probes[neighbour].Point);
    }

    private void ProbeCoarsely()
    {
        double logShape = Ln2;
        for (int k = 0; k <= StartingGaps; k++)
        {
            double location = sorted[(int)((long)k * (sorted.Length - 1) / StartingGaps)];
            if (count > 0 && !(location > probes[count - 1].Point.Location))
                continue;
            probes[count] = ProbeAt(MaximiseAt(location, logShape));
            logShape = probes[count].Point.LogShape;
            count++;
        }
        for (int gap = 0; gap < count - 1; gap++)
            SetBound(gap);

        // Just inside each end lies a peak too narrow for any cubic to foresee.
        ProbePeakBeside(probes[0].Point);
        ProbePeakBeside(probes[count - 1].Point);
    }

    private void ProbePeakBeside(ProfilePoint end)
    {
        Insert(PeakBeside(end), end.LogShape);
        if (!hasTwoRidges || end.LogShape >= TwoPieceProfile.LogGreatestShape)
            return;

        // The peak is higher for a larger shape, so a ridge that loses at the end itself can win there.
        profile.MoveTo(end.Location);
        var (flat, _, _, _) = profile.At(TwoPieceProfile.LogGreatestShape);
        if (flat.Value > end.Value - FlatTopMargin)
            Insert(PeakBeside(flat), flat.LogShape);
    }

    private ProfilePoint MaximiseAt(double location, double logShape)
    {
        profile.MoveTo(location);
        var found = profile.Maximise(logShape, RoughShapeStep);
        if (!hasTwoRidges)
            return found;
        bool isFlatTopped = found.LogShape > TwoPieceProfile.LogGreatestShape - RidgeDistance;
        double otherStart = isFlatTopped ? LowLogShape : TwoPieceProfile.LogGreatestShape;
        var (there, gradient, _, _) = profile.At(otherStart);
        bool leadsAway = gradient * (otherStart - found.LogShape) > 0;
        var other = leadsAway || there.Value > found.Value ? profile.Maximise(otherStart, RoughShapeStep) : found;
        return other.Value > found.Value ? other : found;
    }

    // Where the end observation's own slope cancels that of all the others.
    private static double PeakBeside(in ProfilePoint end)
    {
        double shape = end.Shape, logScale = end.Slope > 0 ? end.LogScaleBelow : end.LogScaleAbove;
        double distance = shape > 1
            ? Math.Exp(logScale + (Math.Log(2 * Math.Abs(end.Slope) / shape) + logScale) / (shape - 1))
            : 0;
        return end.Location + Math.CopySign(distance, end.Slope);
    }

    private void Split(int gap)
    {
        ProfilePoint left = probes[gap].Point, right = probes[gap + 1].Point;
        double location = probes[gap].Candidate;
        int first = probes[gap].CountAtMost, end = probes[gap + 1].CountBelow;
        if (first < end && Math.Min(left.Shape, right.Shape) < CuspShape)
            location = OrderStatistics.Nearest(sorted[first..end], location);

        // Ends with very different shapes may lie on different ridges; then follow the higher one.
        double share = (location - left.Location) / (right.Location - left.Location);
        var higher = left.Value > right.Value ? left : right;
        bool onOneRidge = Math.Abs(right.LogShape - left.LogShape) < RidgeDistance;
        double logShape = onOneRidge ? double.Lerp(left.LogShape, right.LogShape, share) : higher.LogShape;
        probes[gap].Bound = double.NegativeInfinity;
        Insert(location, logShape);
    }

    // Probes a location that lies strictly between two others.
    private void Insert(double location, double logShape)
    {
        int gap = 0;
        while (gap < count - 2 && probes[gap + 1].Point.Location < location)
            gap++;
        if (!(location > probes[gap].Point.Location && location < probes[gap + 1].Point.Location))
            return;

        profile.MoveTo(location);
        probes[(gap + 1)..count].CopyTo(probes[(gap + 2)..]);
        probes[gap + 1] = ProbeAt(profile.Maximise(logShape, RoughShapeStep));
        count++;
        SetBound(gap);
        SetBound(gap + 1);
    }

    // The profile is still at the point's location.
    private readonly Probe ProbeAt(in ProfilePoint point)
    {
        int below = profile.CountBelow;
        int atMost = below;
        while (atMost < sorted.Length && sorted[atMost] == point.Location)
            atMost++;
        return new Probe { Point = point, CountBelow = below, CountAtMost = atMost };
    }

    private readonly void SetBound(int gap)
    {
        ref var probe = ref probes[gap];
        ProfilePoint left = probe.Point, right = probes[gap + 1].Point;
        double width = right.Location - left.Location, rise = right.Value - left.Value;
        double shape = Math.Exp(Math.Min(left.LogShape, right.LogShape));
        int inside = probes[gap + 1].CountBelow - probe.CountAtMost;

        // Up to shape 1 the profile is convex between observations, and its slope is no guide.
        if (inside == 0 && Math.Max(left.LogShape, right.LogShape) <= 0)
        {
            probe.Bound = double.NegativeInfinity;
            return;
        }

        // Each observation adds a term of about (width/scale)ᵇ/2 that a cubic cannot follow; they add up like noise.
        double logScale = Math.Max(
            Math.Min(left.LogScaleBelow, left.LogScaleAbove), Math.Min(right.LogScaleBelow, right.LogScaleAbove));
        double cusp = Math.Min(1, Math.Exp(shape * (Math.Log(width) - logScale)) / 2);
        if (shape < 1 && inside > 0)
        {
            SetSharpBound(gap, shape, cusp * inside);
            return;
        }
        double startBend = left.Slope * width - rise, endBend = rise - right.Slope * width;
        double allowance =
            cusp * Math.Sqrt(inside + 1.0) * (Math.Max(2 - shape, 0) + BluntCusps) + CubicError * Math.Abs(startBend - endBend);

        double highest = double.NegativeInfinity, share = 0.5;
        foreach (double t in Shares)
        {
            double gain = t * (rise + (1 - t) * (startBend * (1 - t) + endBend * t + allowance));
            if (gain > highest)
                (highest, share) = (gain, t);
        }
        (probe.Bound, probe.Candidate) = (left.Value + highest, left.Location + share * width);
    }

    // Below shape 1 there is only the chord to go by. At a share t of the way from the higher end, the observations inside
    // can add (2t)ᵇ times their cusps to it, and no peak lies nearer than the first of them.
    private readonly void SetSharpBound(int gap, double shape, double cusps)
    {
        ref var probe = ref probes[gap];
        ProfilePoint left = probe.Point, right = probes[gap + 1].Point;
        var (higher, lower, nearest) = left.Value > right.Value
            ? (left, right, sorted[probe.CountAtMost])
            : (right, left, sorted[probes[gap + 1].CountBelow - 1]);
        double way = lower.Location - higher.Location, fall = higher.Value - lower.Value;
        double peak = 0.5 * Math.Pow(2 * shape * cusps / fall, 1 / (1 - shape));
        double share = Math.Min(0.5, Math.Max(peak, (nearest - higher.Location) / way));
        probe.Bound = higher.Value - share * fall + cusps * Math.Pow(2 * share, shape);
        probe.Candidate = higher.Location + Math.Max(share, LeastSharpShare) * way;
    }

    private readonly int Best()
    {
        int best = 0;
        for (int i = 1; i < count; i++)
            best = probes[i].Point.Value > probes[best].Point.Value ? i : best;
        return best;
    }

    private readonly int MostPromising()
    {
        int gap = 0;
        for (int i = 1; i < count - 1; i++)
            gap = probes[i].Bound > probes[gap].Bound ? i : gap;
        return gap;
    }

    private struct Probe
    {
        public ProfilePoint Point;

        /// <summary>How many observations lie below the point, and how many at or below it.</summary>
        public int CountBelow, CountAtMost;

        /// <summary>The most that the gap to the next probe is thought to reach.</summary>
        public double Bound;

        /// <summary>Where it would reach it.</summary>
        public double Candidate;
    }
}
