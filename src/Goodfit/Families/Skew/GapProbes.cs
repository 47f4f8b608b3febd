using Point = System.Runtime.Intrinsics.Vector256<double>;

namespace Goodfit;

/// <summary>The profile of a <see cref="SkewLikelihood"/> in the middle of one gap between neighbouring values.</summary>
/// <param name="Gap">The number of values below the gap.</param>
/// <param name="Window">Its middle and half its width.</param>
/// <param name="Point">The best coordinates there.</param>
/// <param name="Height">The log-likelihood.</param>
/// <param name="Rise">What its slope would add by the gap's upper end.</param>
internal record struct GapProbe(int Gap, (double Middle, double Half) Window, Point Point, double Height, double Rise)
{
    public bool IsTaken { get; set; }

    /// <summary>Whether the likelihood has a derivative at the values too.</summary>
    public readonly bool IsSmooth => Point[SkewLikelihood.Df] <= 1;

    /// <summary>The top of the parabola that leaves here at this slope and peaks at the other probe, if that is uphill.</summary>
    public readonly double Towards(in GapProbe other) =>
        Height + 0.5 * Math.Max(Rise * (other.Window.Middle - Window.Middle) / Window.Half, 0);
}

/// <summary>The probes of one search in order of location, and the choice of where to look next.</summary>
internal ref struct GapProbes(ReadOnlySpan<double> sorted, Span<GapProbe> storage)
{
    // What the profile may rise between two probes one standard error of the rank apart: at any ν, and per unit of ν above 1.
    private const double SmoothSlack = 0.15, RoughSlack = 0.6;

    // That allowance stops growing at so many standard errors.
    private const double MostErrorsApart = 2;

    // The profile steepens towards the cusps at a gap's ends, so the slope in its middle understates it.
    private const double Steepening = 2;

    private readonly ReadOnlySpan<double> sorted = sorted;
    private readonly Span<GapProbe> storage = storage;
    private int count;

    public readonly GapProbe First => storage[0];

    public readonly GapProbe Last => storage[count - 1];

    /// <summary>An inner gap with about <paramref name="below"/> values below it. Tied values have no gap between them.</summary>
    public readonly int GapAt(int below)
    {
        below = Math.Clamp(below, 1, sorted.Length - 1);
        if (sorted[below - 1] < sorted[below])
            return below;
        int after = OrderStatistics.CountAtMost(sorted, sorted[below]);
        int before = OrderStatistics.CountBelow(sorted, sorted[below]);
        bool afterIsNearer = after < sorted.Length && after - below <= below - before;
        return before == 0 || afterIsNearer ? after : before;
    }

    public void Add(in GapProbe probe)
    {
        int at = count;
        count++;
        for (; at > 0 && storage[at - 1].Gap > probe.Gap; at--)
            storage[at] = storage[at - 1];
        storage[at] = probe;
    }

    /// <summary>
    /// The gap halfway between the two probes that are likeliest to hide a height above all so far, and the higher of them.
    /// </summary>
    public readonly bool TryRefine(double height, out int gap, out GapProbe neighbour)
    {
        (gap, neighbour) = (0, default);
        foreach (ref var probe in storage[..count])
            height = Math.Max(height, probe.Height);
        for (int i = 1; i < count; i++)
        {
            ref GapProbe low = ref storage[i - 1], high = ref storage[i];
            ref var higher = ref low.Height > high.Height ? ref low : ref high;
            double rank = 0.5 * (low.Gap + high.Gap);
            double errorsApart = (high.Gap - low.Gap) / Math.Sqrt(rank * (1 - rank / sorted.Length));
            double roughness = Math.Max(Math.Max(low.Point[SkewLikelihood.Df], high.Point[SkewLikelihood.Df]) - 1, 0);
            double bound = higher.Height + (SmoothSlack + RoughSlack * roughness) * Math.Min(errorsApart, MostErrorsApart);
            bound = Math.Max(bound, Math.Max(low.Towards(high), high.Towards(low)));
            if (bound <= height || (roughness == 0 && errorsApart < 1))
                continue;
            int between = GapAt((int)rank);
            if (between > low.Gap && between < high.Gap)
                (height, gap, neighbour) = (bound, between, higher);
        }
        return gap > 0;
    }

    /// <summary>The most promising probe not yet taken, if its gap may reach <paramref name="height"/>.</summary>
    public readonly bool TryTake(double height, out GapProbe probe)
    {
        int chosen = -1;
        for (int i = 0; i < count; i++)
        {
            double promise = storage[i].IsTaken ? double.NegativeInfinity : Promise(i);
            if (promise > height)
                (chosen, height) = (i, promise);
        }
        probe = default;
        if (chosen < 0)
            return false;
        storage[chosen].IsTaken = true;
        probe = storage[chosen];
        return true;
    }

    // An estimate of the height that a climb from a probe reaches: within its gap, or if it is smooth, short of the next probe.
    private readonly double Promise(int index)
    {
        ref var probe = ref storage[index];
        int uphill = index + (probe.Rise > 0 ? 1 : -1);
        if (!probe.IsSmooth || uphill < 0 || uphill == count)
            return probe.Height + Steepening * Math.Abs(probe.Rise);
        return storage[uphill].Height > probe.Height && storage[uphill].Rise * probe.Rise > 0
            ? double.NegativeInfinity
            : probe.Towards(storage[uphill]) + SmoothSlack;
    }
}
