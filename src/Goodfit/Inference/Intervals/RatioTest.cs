namespace Goodfit;

/// <summary>
/// The bootstrap test of a held value. Its replicates come from the held fit, and every value is tested on the same random
/// streams.
/// </summary>
internal sealed class RatioTest(FitResult fit, IntervalPlan plan, ReplicateLoop loop)
{
    // Ratios that differ by no more than the error of a fit are ties, which count against rejecting.
    private const double Tie = 1e-6;

    // Replicates whose ratio must lie below this share of the data's are at first spared their second fit.
    private const double SparedShare = 0.6;

    // How many replicates of a pilot lie beyond its cutoff.
    private const int PilotsBeyond = 10;

    private readonly double[] ratios = new double[plan.Replicates];

    /// <summary>The greatest share of one simulation's replicates whose fit failed.</summary>
    public double FailedShare { get; private set; }

    /// <summary>The same test on the first few replicates, for a first look.</summary>
    public RatioTest Pilot => field ??=
        new RatioTest(fit, plan with { Replicates = Math.Min(plan.Replicates, (int)(PilotsBeyond / plan.Alpha) - 1) }, loop);

    /// <summary>The greatest ratio that is not rejected at this fit.</summary>
    public double Cutoff(Quantity quantity, HeldFit held)
    {
        if (!CanSimulate(held))
            return plan.LimitCutoff;
        double floor = SparedShare * held.Ratio;
        Simulate(quantity, held, 0, ratios.Length, floor);
        if (SimulatedCutoff() < floor)
            Simulate(quantity, held, 0, ratios.Length, floor: 0);
        return SimulatedCutoff();
    }

    /// <summary>Whether the ratio is within the <see cref="Cutoff"/>. It stops as soon as enough replicates exceed it.</summary>
    public bool Accepts(Quantity quantity, HeldFit held)
    {
        if (!held.Outcome.Succeeded)
            return false;
        if (held.Ratio <= Math.Max(Tie, plan.LeastCutoff))
            return true;
        if (!CanSimulate(held))
            return held.Ratio <= plan.LimitCutoff;

        int needed = RankAmong(ratios.Length);
        for (int done = 0; done < ratios.Length;)
        {
            int end = Math.Min(Math.Max(2 * done, 2 * needed), ratios.Length);
            Simulate(quantity, held, done, end, floor: held.Ratio - Tie);
            if (ratios.Take(end).Count(ratio => ratio + Tie >= held.Ratio) >= needed)
                return true;
            done = end;
        }
        return held.Ratio <= SimulatedCutoff();
    }

    // Far out along the profile of truncated data, a law can lie too far from the window to be drawn from.
    private bool CanSimulate(HeldFit held)
    {
        var (window, units) = (fit.Model.Scheme.Window, fit.State.Units);
        var standard = new Interval(units.ToStandard(window.Lower), units.ToStandard(window.Upper));
        return plan.Replicates > 0 && UnitSource.CanDraw(fit.Family.Univariate.Kernel.Fitted(held.Parameters), standard);
    }

    // The data are rejected if fewer than this many replicates reach their ratio.
    private int RankAmong(int replicates) => (int)(plan.Alpha * (replicates + 1) + 1e-9);

    // Far out along a profile, a law may give hardly a sample that can be fitted.
    private double SimulatedCutoff()
    {
        double[] kept = [.. ratios.Where(ratio => !double.IsNaN(ratio)).Order()];
        int rank = RankAmong(kept.Length);
        return rank == 0 ? plan.LimitCutoff : Math.Max(kept[^rank] + Tie, plan.LeastCutoff);
    }

    private void Simulate(Quantity quantity, HeldFit held, int first, int end, double floor)
    {
        var hypothesis = quantity.Holding(held.Value, held.Distance)!;
        int failed = 0;
        loop.Run(
            plan.Key,
            first,
            end,
            () => RatioWorkspace.OfReplicates(fit, held.Parameters, plan.StandInCount ?? fit.Model.Count),
            (RatioWorkspace workspace, long index, ref RandomStream random) =>
            {
                workspace.Draw(ref random);
                (var status, ratios[index]) = Measure(workspace, hypothesis, held.Parameters, floor);
                if (status == FitStatus.Failed)
                    Interlocked.Increment(ref failed);
            });
        FailedShare = Math.Max(FailedShare, (double)failed / ratios.Length);
    }

    // The law that was drawn from meets the hypothesis, so its height bounds the ratio from above. That bound stands in
    // for a ratio below the floor, and for one whose second fit fails.
    private static (FitStatus Status, double Ratio) Measure(
        RatioWorkspace workspace, Hypothesis hypothesis, ReadOnlySpan<double> law, double floor)
    {
        Span<double> parameters = stackalloc double[law.Length];
        law.CopyTo(parameters);
        var (outcome, top) = workspace.Fit(parameters);
        if (!outcome.Succeeded)
            return (outcome.Status, double.NaN);

        double ratio = 2 * (top - workspace.HeightAt(law, hypothesis));
        if (ratio >= floor)
        {
            law.CopyTo(parameters);
            var (held, height) = workspace.Fit(hypothesis, parameters, Effort.Usual);
            if (held.Succeeded)
                ratio = Math.Min(ratio, 2 * (top - height));
        }
        return double.IsFinite(ratio) ? (FitStatus.Fitted, Math.Max(0, ratio)) : (FitStatus.Failed, double.NaN);
    }
}
