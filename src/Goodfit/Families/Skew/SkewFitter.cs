namespace Goodfit;

/// <summary>
/// The fit that the skew-normal and the skew exponential power family share. <c>ml</c> is the highest maximum that is found.
/// Below n = 100 that often lies at an infinite slant, where the law is one-sided and starts at the outermost value. The slant is
/// then reported as ±1e8, the location lies just outside the data, there are no standard errors, and the tests count that
/// value's tail probability as 1/(4n). Where most fits diverge, the tests reject less often than their level.
/// <c>penalised</c> subtracts c₁ ln(1 + c₂κ²), with the κ of <see cref="SkewKernel"/> (the slant, at tail 0), and is always
/// finite.
/// </summary>
internal abstract class SkewFitter(SkewKernel kernel) : Fitter(kernel)
{
    public const int Location = 0, Scale = 1, Slant = 2, Tail = 3;

    public override IReadOnlyList<Estimator> Estimators { get; } = [Estimator.MaximumLikelihood, Estimator.Penalised];

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        using var frame = problem.Scratch.Open();
        var search = new SkewSearch(problem, parameters, frame.Take(SkewLikelihood.Buffers));
        return search.Run(parameters);
    }

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters, in SearchSetting setting) =>
        index == Slant ? Interval.Closed(-SlantRules.StandIn, SlantRules.StandIn) : base.SearchRange(index, parameters, setting);

    // The likelihood levels off at a slant of 0 and towards the stand-in, so a climb from either would go nowhere.
    public override int TrialValues(int index, Interval range, Span<double> values)
    {
        if (index != Slant)
            return base.TrialValues(index, range, values);
        ReadOnlySpan<double> slants = [-2, 2, -30, 30];
        slants.CopyTo(values);
        return slants.Length;
    }

    public override double PenaltyAt(ReadOnlySpan<double> parameters) =>
        -SlantRules.Penalty(Jet.Constant(Math.Exp(2 * SkewKernel.LogKappa(parameters)))).Value;

    // The stand-in leaves the outermost value a tail of about 5e-8, which says nothing about the data. In the replicates whose
    // slant diverges it would swamp every statistic built on ln u, and so cost the test its size and most of its power.
    public override void Unpin(ReadOnlySpan<double> parameters, ParameterSet free, Probabilities probabilities)
    {
        if (!free.Contains(Location) || !free.Contains(Slant) || Math.Abs(parameters[Slant]) != SlantRules.StandIn)
            return;
        var floor = new Lanes(0.25 / probabilities.Count);
        var least = Tails.FromLower(floor, Log(floor));
        TailSpans tails = probabilities;
        for (int i = 0; i < probabilities.Lower.Blocks; i++)
        {
            tails[i] = parameters[Slant] > 0
                ? Tails.Choose(tails[i].Lower < floor, least, tails[i])
                : Tails.Choose(tails[i].Upper < floor, least.Swapped, tails[i]);
        }
    }

    // With an infinite slant the location is an end point, and the information at the stand-in says nothing about the rest.
    public override ParameterSet Irregular(ParameterSet onBound) =>
        onBound.Contains(Slant) ? ParameterSet.All(ParameterNames.Count) : onBound;

    public override string ExplainBound(int index, double value) =>
        "The slant diverges: the likelihood keeps rising towards a law that is cut off at the "
        + (value > 0 ? "smallest value. 1e8" : "largest value. -1e8") + " stands in for an infinite slant.";
}
