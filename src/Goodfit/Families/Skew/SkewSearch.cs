using System.Runtime.Intrinsics;
using static Goodfit.SkewFitter;
using static Goodfit.SkewLikelihood;
using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>
/// Chooses the starts from which a <see cref="SkewAscent"/> climbs, for any subset of free parameters. At a given location the
/// likelihood is smooth, so it is profiled in the middle of some gaps between neighbouring values: a coarse set first, then more
/// where the profile is high. The most promising gaps are climbed in every coordinate, and compete with the two infinite slants.
/// </summary>
internal struct SkewSearch(in FitProblem problem, ReadOnlySpan<double> parameters, ReadOnlySpan<LaneArray> buffers)
{
    private const int CoarseProbes = 12;
    private const int MostProbes = 96;
    private const int MostClimbs = 8;

    // How far a probe may understate the log-likelihood of its gap.
    private const double ProbeMargin = 0.01;

    // The coarse probes stop where the log-likelihood lies this far below the highest so far: in all, and per value.
    private const double HopelessDrop = 5, HopelessDropPerValue = 0.02;

    // Step shapes are tried when ν may fall below this; so many of them; and from so far below the best log-likelihood.
    private const double StepShapeDf = 0.5;
    private const int MostStepShapes = 4;
    private const double StepShapeMargin = 3;

    // Where ν starts in a climb at an infinite slant.
    private const double OneSidedStartDf = 0.4;

    private readonly LaneArray x = problem.Sorted;
    private readonly ParameterSet free = problem.Free;
    private readonly bool canDiverge = problem.Free.Contains(Slant) && problem.Estimator != Estimator.Penalised;
    private SkewAscent ascent = new(problem, parameters, buffers);

    // Short, normal and long tails.
    private static ReadOnlySpan<double> StartDfs => [0.2, 1, 1.8];

    public FitOutcome Run(Span<double> estimates)
    {
        if (free.Contains(Location))
            SearchLocations();
        else
            SearchAt(estimates[Location]);
        return ascent.Finish(estimates);
    }

    private void SearchAt(double location)
    {
        // The stand-in itself is climbed, because a value on the location keeps Φ = ½ at any slant.
        double? slant = ascent.FixedSlant;
        if (canDiverge && location <= x.First)
            slant = SlantRules.StandIn;
        else if (canDiverge && location >= x.Last)
            slant = -SlantRules.StandIn;

        int below = OrderStatistics.CountBelow(x.Values, location);
        var start = ascent.StartAt(location).WithElement(AsinhSlant, AsinhSlantFor(below));
        ReadOnlySpan<double> dfs = free.Contains(SkewFitter.Tail) ? StartDfs : [start[Df]];
        foreach (double df in dfs)
            ascent.ClimbAt(location, slant, start.WithElement(Df, df));
    }

    private void SearchLocations()
    {
        var probes = new GapProbes(x.Values, stackalloc GapProbe[MostProbes]);
        ProbeCoarsely(ref probes);
        ProbeWhereHigh(ref probes);
        ClimbFromProbes(ref probes);
        if (ascent.LeastDf < StepShapeDf)
            ClimbFromStepShapes();

        // Only an infinite slant beats every location outside the data.
        if (!canDiverge)
        {
            ascent.ClimbGapByGap(0, probes.First.Point.WithElement(Angle, SkewAscent.AngleNearEnd));
            ascent.ClimbGapByGap(x.Count, probes.Last.Point.WithElement(Angle, -SkewAscent.AngleNearEnd));
        }
    }

    private void ProbeCoarsely(ref GapProbes probes)
    {
        int middle = probes.GapAt(x.Count / 2);
        var central = Probe(middle, ascent.StartAt(x.Values[middle]), x.Count / 2);
        probes.Add(central);
        ProbeTowardsEnd(ref probes, central, side: -1);
        ProbeTowardsEnd(ref probes, central, side: 1);
    }

    // From the middle of the sample to one end, where the slant diverges. It stops where the profile is low and stays so.
    private void ProbeTowardsEnd(ref GapProbes probes, GapProbe previous, int side)
    {
        double atEnd = canDiverge ? ClimbAtInfiniteSlant(side) : double.PositiveInfinity;
        double hopeless = HopelessDrop + HopelessDropPerValue * x.Count;
        double highest = previous.Height;
        for (int step = 1; step <= CoarseProbes / 2 && Math.Max(previous.Height, atEnd) > highest - hopeless; step++)
        {
            // The sine crowds the probes near the end.
            double rank = 0.5 * x.Count * (1 + side * Math.Sin(Math.PI * step / CoarseProbes));
            int gap = probes.GapAt((int)Math.Round(rank));
            if (gap == previous.Gap)
                continue;
            previous = Probe(gap, previous.Point, previous.Gap);
            probes.Add(previous);
            highest = Math.Max(highest, previous.Height);
        }
    }

    private double ClimbAtInfiniteSlant(int side)
    {
        double end = side < 0 ? x.First : x.Last;
        var start = ascent.StartAt(end).WithElement(Df, OneSidedStartDf);
        return x.Count * ascent.ClimbAt(end, -side * double.PositiveInfinity, start).Value;
    }

    // Each probe halves a run of gaps, so the budget grows as log n.
    private void ProbeWhereHigh(ref GapProbes probes)
    {
        int budget = 8 + 2 * BitOperations.Log2((uint)x.Count);
        for (int used = 0; used < budget && probes.TryRefine(ascent.BestHeight, out int gap, out var neighbour); used++)
            probes.Add(Probe(gap, neighbour.Point, neighbour.Gap));
    }

    private void ClimbFromProbes(ref GapProbes probes)
    {
        for (int climbs = 0; climbs < MostClimbs && probes.TryTake(ascent.BestHeight - ProbeMargin, out var probe); climbs++)
        {
            if (probe.IsSmooth)
                ascent.ClimbAcrossValues(probe.Window.Middle, probe.Point);
            else
                ascent.ClimbGapByGap(probe.Gap, probe.Point);
        }
    }

    private void ClimbFromStepShapes()
    {
        Span<StepShape> storage = stackalloc StepShape[MostStepShapes];
        foreach (var step in StepShape.Likeliest(x, ascent.BestHeight - StepShapeMargin, storage))
        {
            var start = ascent.StartAt(step.Location).WithElement(AsinhSlant, step.AsinhSlant).WithElement(Df, ascent.LeastDf);
            ascent.ClimbAcrossValues(step.Location, start);
        }
    }

    private GapProbe Probe(int gap, Point neighbour, int neighbourGap)
    {
        double asinhSlant = neighbour[AsinhSlant] + AsinhSlantFor(gap) - AsinhSlantFor(neighbourGap);
        return ascent.Probe(gap, neighbour.WithElement(AsinhSlant, asinhSlant));
    }

    // That of the skew-normal which expects this many values below its location.
    private readonly double AsinhSlantFor(int below) => -Math.Log(Math.Tan(0.5 * Math.PI * (below + 0.25) / (x.Count + 0.5)));
}
