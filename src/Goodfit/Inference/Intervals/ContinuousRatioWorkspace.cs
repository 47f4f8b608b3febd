namespace Goodfit;

/// <summary>
/// Likelihood ratios of one continuous column. Exact values take the family's own solver wherever that is quick, and everything
/// else the <see cref="LikelihoodFitter"/>.
/// </summary>
internal sealed class ContinuousRatioWorkspace : RatioWorkspace
{
    private readonly Family family;
    private readonly Fitter fitter;
    private readonly FitState fitted;
    private readonly LikelihoodFitter likelihood;
    private readonly RecordedSample sample = new();
    private readonly (LaneArray Values, Scratch Scratch)? exact;
    private readonly Func<ReadOnlySpan<double>, double> costInFrame;
    private readonly double[] current;
    private readonly double[] start;
    private readonly double[] outside;
    private UnitSource? source;
    private Func<ReadOnlySpan<double>, double>? cost;

    // From the sample's units to the fit's. An own solver needs each replicate in its own standard units.
    private Units frame = Units.Identity;

    private ContinuousRatioWorkspace(FitResult fit, int count)
    {
        // Lian's algorithm does not always reach the maximum, which a ratio needs.
        family = fit.Family.ByLikelihood;
        fitter = family.Fitter;
        fitted = fit.State;
        likelihood = new LikelihoodFitter(family);
        exact = fitted.Scheme.IsExact ? (new LaneArray(count), new Scratch(count)) : null;
        current = new double[fitted.Parameters.Length];
        start = new double[current.Length];
        outside = new double[current.Length];
        costInFrame = parameters => cost!(OutOfFrame(parameters, outside));
    }

    public static ContinuousRatioWorkspace Holding(FitResult fit, DataSample data)
    {
        var workspace = new ContinuousRatioWorkspace(fit, data.Count);
        fit.State.Scheme.Record(data, workspace.sample);
        workspace.Standardise(workspace.exact is null ? [] : data.SortedExact.Expanded(), fit.State.Units);
        return workspace;
    }

    public static ContinuousRatioWorkspace Drawing(FitResult fit, double[] law, int count) => new(fit, count)
    {
        source = UnitSource.For(fit.State.Scheme, new StandardisedLaw(fit.Family.Kernel!, law, fit.State.Units), count),
    };

    public override void Draw(ref RandomStream random)
    {
        source!.Draw(ref random);
        fitted.Scheme.Record(source.Values, source.Censored, fitted.Units, sample);
        if (exact is null || !CanBeFitted(source.Values))
            return;
        frame = fitter.UnitsFor(source.Values);
        Standardise(source.Values, frame);
    }

    public override double HeightAt(ReadOnlySpan<double> parameters, Hypothesis? hypothesis = null) =>
        likelihood.HeightAt(sample, IntoFrame(parameters, current)) - (hypothesis?.Cost?.Invoke(parameters) ?? 0);

    public override (FitOutcome Outcome, double Height) Fit(Span<double> parameters)
    {
        if (exact is not null && source is not null && !CanBeFitted(source.Values))
            return (FitOutcome.Failed, double.NaN);

        // A climb does not leave the plateau that a held fit of truncated data can lie on, so the data's fit competes as a start.
        if (source is not null && sample.IsTruncated && HeightAt(fitted.Parameters) > HeightAt(parameters))
            fitted.Parameters.CopyTo(parameters);
        return Fit(new Restriction(family.Free), parameters, Effort.Usual);
    }

    public override (FitOutcome Outcome, double Height) Fit(Hypothesis hypothesis, Span<double> parameters, Effort effort)
    {
        var restriction = new Restriction(family.Free) { IsLocal = effort == Effort.Usual };
        if (hypothesis.Parameter is (int index, double value))
        {
            parameters[index] = value;
            restriction = restriction.Holding(index);
        }
        if (hypothesis.Quantile is { } point)
            restriction = restriction with { Quantile = point with { Value = frame.ToStandard(point.Value) } };
        cost = hypothesis.Cost;
        return Fit(restriction with { Cost = cost is null ? null : costInFrame }, parameters, effort);
    }

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters) =>
        likelihood.RangeOfHeld(sample, index, parameters);

    private (FitOutcome Outcome, double Height) Fit(Restriction restriction, Span<double> parameters, Effort effort)
    {
        IntoFrame(parameters, start).CopyTo(current);
        restriction = restriction with { KeepsPenalty = true };
        var own = effort == Effort.Usual ? FitByOwnSolver(restriction) : null;
        var outcome = own ?? likelihood.Fit(sample, restriction, current, effort == Effort.FromScratch ? [] : start);
        if (!outcome.Succeeded)
            return (outcome, double.NaN);

        double height = likelihood.HeightAt(sample, current) - (restriction.Cost?.Invoke(current) ?? 0);
        if (!double.IsFinite(height))
            return (height < 0 ? FitOutcome.OutsideSupport : FitOutcome.Failed, double.NaN);
        OutOfFrame(current, parameters);
        return (outcome, height);
    }

    private FitOutcome? FitByOwnSolver(in Restriction restriction)
    {
        var free = restriction.Free;
        if (exact is not var (values, scratch) || restriction is not { Quantile: null, Cost: null })
            return null;
        if (free.IsEmpty || (!restriction.Held.IsEmpty && !fitter.SolvesQuickly(free)))
            return null;
        var admitted = fitter.Admits(current, free);
        if (!admitted.Contains(values.First) || !admitted.Contains(values.Last))
            return FitOutcome.OutsideSupport;

        var outcome = fitter.Fit(new FitProblem(values, free, family.Estimator, scratch) { KeepsPenalty = true }, current);
        return outcome.Succeeded && !fitter.IsMember(current) ? FitOutcome.Failed : outcome;
    }

    // A law far out along a profile can overflow, or leave no spread.
    private static bool CanBeFitted(ReadOnlySpan<double> sorted) => Interval.Positive.Contains(sorted[^1] - sorted[0]);

    private void Standardise(ReadOnlySpan<double> sorted, Units units)
    {
        sample.Standardise(units.Centre, units.Spread);
        if (exact is not var (values, _))
            return;
        values.CopyFrom(sorted);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = (values[i] - units.Centre) / units.Spread;
    }

    private Span<double> IntoFrame(ReadOnlySpan<double> parameters, Span<double> result)
    {
        for (int i = 0; i < parameters.Length; i++)
            result[i] = frame.ToStandard(parameters[i], fitter.Kernel.Parameters[i].Role);
        return result;
    }

    private Span<double> OutOfFrame(ReadOnlySpan<double> parameters, Span<double> result)
    {
        for (int i = 0; i < parameters.Length; i++)
            result[i] = frame.FromStandard(parameters[i], fitter.Kernel.Parameters[i].Role);
        return result;
    }
}
