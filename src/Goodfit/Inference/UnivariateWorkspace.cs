namespace Goodfit;

/// <summary>
/// The workspace for one column. It standardises every sample, so that no fitter or statistic sees the user's units.
/// </summary>
internal sealed class UnivariateWorkspace : Workspace
{
    private readonly Family family;
    private readonly Fitter fitter;
    private readonly Parameter[] parameters;
    private readonly UnivariateStatistic[] statistics;
    private readonly LaneArray values;
    private readonly Scratch scratch;
    private readonly int firstTested;
    private (double Lowest, double Highest) ends;

    public UnivariateWorkspace(Family family, int count, IReadOnlyList<Statistic> statistics)
    {
        this.family = family;
        this.statistics = [.. statistics.Cast<UnivariateStatistic>()];
        fitter = (Fitter)family.Definition;
        parameters = [.. fitter.Kernel.Parameters];
        values = new LaneArray(count);
        scratch = new Scratch(count);
        State = new FitState(parameters.Length);

        var (lowest, highest) = fitter.EndPoints(family.Free);
        firstTested = lowest is null ? 0 : 1;
        int tested = count - firstTested - (highest is null ? 0 : 1);
        Sample = tested == count
            ? new FittedSample(family, State.Parameters, values, scratch)
            : new FittedSample(family, State.Parameters, new LaneArray(tested), new Scratch(tested));
    }

    public override FitState State { get; }

    /// <summary>What the statistics see of the latest fit.</summary>
    public FittedSample Sample { get; }

    public override double? ValueOnEdge
    {
        get
        {
            var support = fitter.Kernel.Support(State.Parameters);
            return Sample.Sorted.First == support.Lower ? ends.Lowest : Sample.Sorted.Last == support.Upper ? ends.Highest : null;
        }
    }

    // The values that the family can take, in the sample's present units.
    private Interval Admitted
    {
        get
        {
            if (!family.Free.IsEmpty)
                return fitter.Admits(State.Parameters, family.Free);
            var support = fitter.Kernel.Support(State.Parameters);
            return Interval.Closed(support.Lower, support.Upper);
        }
    }

    public override void Load(DataSample data, RoundingGrid? grid)
    {
        values.CopyFrom(data.Sorted);
        if (values.First == values.Last)
            throw Refusals.NoSpread(data);
        if (!double.IsFinite(values.Last - values.First))
            throw Refusals.TooWide();

        Begin(family.FixedValues, Units.Identity, grid);
        if (!family.Free.IsEmpty && !(Admitted.Contains(values.First) && Admitted.Contains(values.Last)))
        {
            double outside = Admitted.Contains(values.First) ? data.Sorted[^1] : data.Sorted[0];
            throw Refusals.Outside(family, Admitted, Observation.Exact(outside), isRounded: grid is not null);
        }
    }

    public override void Draw(Law law, ref RandomStream random)
    {
        ((Distribution)law).DrawSorted(ref random, values, scratch);
        Begin(family.FixedValues, Units.Identity, null);
    }

    public override void DrawFromFit(FitState fit, ref RandomStream random)
    {
        fitter.Kernel.DrawSorted(fit.Parameters, ref random, values, scratch);
        Begin(fit.Parameters, fit.Units, fit.Grid);
    }

    /// <summary>Takes a fit's quantiles at ascending probabilities p, given p and 1 − p, without rounding them.</summary>
    public void TakeQuantiles(FitState fit, LaneArray lower, LaneArray upper)
    {
        fitter.Kernel.Quantiles(fit.Parameters, lower, upper, values);
        Begin(fit.Parameters, fit.Units, null);
    }

    /// <summary>Takes a sample from the user's ascending data, with replacement: a nonparametric bootstrap.</summary>
    public void Resample(ReadOnlySpan<double> sorted, RoundingGrid? grid, ref RandomStream random)
    {
        using var frame = scratch.Open();
        Variates.SortedUniform(ref random, values, frame.Take());
        foreach (ref double value in values.Padded)
            value = sorted[Math.Min((int)(value * sorted.Length), sorted.Length - 1)];
        Begin(family.FixedValues, Units.Identity, grid);
    }

    public override FitOutcome Fit()
    {
        if (!double.IsFinite(values.Last - values.First))
            return FitOutcome.Failed;
        var admitted = Admitted;
        bool inside = admitted.Contains(values.First) && admitted.Contains(values.Last);
        if (family.Free.IsEmpty)
            return Present(inside ? FitOutcome.Fitted : FitOutcome.OutsideSupport);
        if (!inside)
            return FitOutcome.OutsideSupport;
        if (values.First == values.Last)
            return FitOutcome.Failed;

        Standardise();
        var outcome = fitter.Fit(new FitProblem(values, family.Free, family.Estimator, scratch), State.Parameters);
        for (int i = 0; i < parameters.Length; i++)
            outcome = parameters[i].Range.Contains(State.Parameters[i]) ? outcome : FitOutcome.Failed;
        return outcome.Succeeded ? Present(outcome) : outcome;
    }

    public override bool Compute(Span<double> statistics)
    {
        bool defined = true;
        for (int i = 0; i < this.statistics.Length; i++)
            defined &= !double.IsNaN(statistics[i] = this.statistics[i].Compute(Sample));
        return defined;
    }

    public override void Estimates(Span<double> estimates)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            estimates[i] = family.Free.Contains(i)
                ? State.Units.FromStandard(State.Parameters[i], parameters[i].Role)
                : family.FixedValues[i];
        }

        // Converting back could round an end point past the observation that defines it.
        var (lowest, highest) = fitter.EndPoints(family.Free);
        if (lowest is { } low)
            estimates[low] = ends.Lowest;
        if (highest is { } high)
            estimates[high] = ends.Highest;
    }

    public override Explanation? Explain(int index, double alpha) => statistics[index].Explain(Sample, alpha);

    public override FitResult Describe(FitOutcome outcome, DataSample data)
    {
        double[] estimates = new double[parameters.Length];
        Estimates(estimates);
        double logLikelihood = outcome.Succeeded
            ? fitter.Kernel.LogLikelihood(State.Parameters, values, scratch) - values.Count * Math.Log(State.Units.Spread)
            : double.NegativeInfinity;

        // A density of zero at one value outweighs an unbounded one at another.
        return UnivariateFitReport.Create(
            family, data, State, outcome, estimates, double.IsNaN(logLikelihood) ? double.NegativeInfinity : logLikelihood);
    }

    private void Begin(ReadOnlySpan<double> fixedValues, Units units, RoundingGrid? grid)
    {
        fixedValues.CopyTo(State.Parameters);
        State.Units = units;
        State.Grid = grid;
        if (grid is { } rounding)
        {
            rounding.RoundAndSpread(values.Values, Admitted);
            var inner = rounding.Inner(values.Values);
            if (fitter.SupportOfRounded(values.Values, inner, State.Parameters, family.Free) is { } support)
                rounding.RoundAndSpread(values.Values, support);
            values.Pad();
        }
        ends = (units.FromStandard(values.First), units.FromStandard(values.Last));
    }

    private void Standardise()
    {
        var units = fitter.UnitsFor(values.Values);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = (values[i] - units.Centre) / units.Spread;
        for (int i = 0; i < parameters.Length; i++)
            State.Parameters[i] = units.ToStandard(State.Parameters[i], parameters[i].Role);
        State.Units = State.Units.Then(units);
        State.Grid = State.Grid?.ToStandard(units);
    }

    // Kernels take only values within their support, so any beyond it are moved to its edge, where u is 0 or 1.
    private FitOutcome Present(FitOutcome outcome)
    {
        var tested = Sample.Sorted;
        if (tested != values)
            tested.CopyFrom(values.Values.Slice(firstTested, tested.Count));
        if (outcome.Status == FitStatus.OutsideSupport)
        {
            var support = Admitted;
            for (int i = 0; i < tested.Blocks; i++)
                tested[i] = Min(Max(tested[i], support.Lower), support.Upper);
        }
        Sample.Reset();
        return outcome;
    }
}
