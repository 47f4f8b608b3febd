namespace Goodfit;

/// <summary>The workspace for exact values, which each family's own solver fits.</summary>
internal sealed class ExactWorkspace : UnivariateWorkspace
{
    private readonly LaneArray values;
    private readonly Scratch scratch;

    public ExactWorkspace(Model model, IReadOnlyList<Statistic> statistics)
        : base(model, statistics)
    {
        values = new LaneArray(model.Count);
        scratch = new Scratch(model.Count);
        Sample = TestedCount == model.Count
            ? new FittedSample(Family, State.Parameters, values, scratch)
            : new FittedSample(Family, State.Parameters, new LaneArray(TestedCount), new Scratch(TestedCount));
    }

    public override FittedSample Sample { get; }

    public override double? ValueOnEdge
    {
        get
        {
            var support = Fitter.Kernel.Support(State.Parameters);
            if (Sample.Sorted.First == support.Lower)
                return Extremes.Lowest;
            return Sample.Sorted.Last == support.Upper ? Extremes.Highest : null;
        }
    }

    public override void Load(DataSample data)
    {
        values.CopyFrom(data.Sorted.Expanded());
        if (values.First == values.Last)
            throw Refusals.NoSpread(data);
        if (!double.IsFinite(values.Last - values.First))
            throw Refusals.TooWide();
        Begin(Family.FixedValues, Units.Identity);
    }

    public override void Draw(Law law, ref RandomStream random)
    {
        ((Distribution)law).DrawSorted(ref random, values, scratch);
        Begin(Family.FixedValues, Units.Identity);
    }

    public override void DrawFromFit(FitState fit, ref RandomStream random)
    {
        Fitter.Kernel.DrawSorted(fit.Parameters, ref random, values, scratch);
        Begin(fit.Parameters, fit.Units);
    }

    public override void Resample(DataSample data, ref RandomStream random)
    {
        var sorted = data.Sorted;
        using var frame = scratch.Open();
        Variates.SortedUniform(ref random, values, frame.Take());
        foreach (ref double value in values.Padded)
            value = sorted[Math.Min((int)(value * sorted.Length), sorted.Length - 1)];
        Begin(Family.FixedValues, Units.Identity);
    }

    public override FitOutcome Fit()
    {
        if (!double.IsFinite(values.Last - values.First))
            return FitOutcome.Failed;
        var admitted = Admitted;
        bool inside = admitted.Contains(values.First) && admitted.Contains(values.Last);
        if (Family.Free.IsEmpty)
            return Present(inside ? FitOutcome.Fitted : FitOutcome.OutsideSupport);
        if (!inside)
            return FitOutcome.OutsideSupport;
        if (values.First == values.Last)
            return FitOutcome.Failed;

        Standardise();
        var outcome = Checked(Refit(Family.Estimator, State.Parameters));
        return outcome.Succeeded ? Present(outcome) : outcome;
    }

    public override InvalidInputException Refusal(FitOutcome outcome, DataSample data) =>
        outcome.Status == FitStatus.OutsideSupport
            ? Refusals.Outside(Family, data, Scheme.Exact)
            : Refusals.NoMaximum(Family, Scheme.Exact);

    public override FitResult Describe(FitOutcome outcome, DataSample data)
    {
        double logLikelihood = outcome.Succeeded
            ? Fitter.Kernel.LogLikelihood(State.Parameters, values, scratch) - values.Count * Math.Log(State.Units.Spread)
            : double.NegativeInfinity;
        var regular = Family.Free.Without(Fitter.Irregular(outcome.OnBound));
        bool hasErrors = !regular.IsEmpty && outcome.Penalty == 0;
        double[] errors = hasErrors ? Fitter.StandardErrors(State.Parameters, regular, data.Count) : [];

        // A density of zero at one value outweighs an unbounded one at another.
        var report = new UnivariateFitReport(Family, data, this, outcome);
        return report.Create(double.IsNaN(logLikelihood) ? double.NegativeInfinity : logLikelihood, errors);
    }

    protected override FitOutcome Refit(Estimator estimator, Span<double> parameters) =>
        Fitter.Fit(new FitProblem(values, Family.Free, estimator, scratch), parameters);

    protected override bool LiesOnValue(double endPoint) => true;

    private void Begin(ReadOnlySpan<double> fixedValues, Units units)
    {
        Begin(fixedValues, units, Scheme.Exact);
        Extremes = (units.FromStandard(values.First), units.FromStandard(values.Last));
    }

    private void Standardise()
    {
        var units = Fitter.UnitsFor(values.Values);
        for (int i = 0; i < values.Blocks; i++)
            values[i] = (values[i] - units.Centre) / units.Spread;
        Follow(units);
    }

    // Kernels take only values within their support, so any beyond it are moved to its edge, where u is 0 or 1.
    private FitOutcome Present(FitOutcome outcome)
    {
        var tested = Sample.Sorted;
        if (tested != values)
            tested.CopyFrom(values.Values.Slice(FirstTested, tested.Count));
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
