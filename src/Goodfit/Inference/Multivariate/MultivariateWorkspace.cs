namespace Goodfit;

/// <summary>
/// The workspace for several columns. It draws replicates in the fit's canonical coordinates, where the law depends on α* alone;
/// p-values then depend on neither the order nor the units of the columns.
/// </summary>
internal sealed class MultivariateWorkspace : Workspace
{
    private readonly Family family;
    private readonly IMultivariateStatistic[] statistics;
    private readonly CanonicalSample sample;
    private readonly CanonicalFit fit;
    private readonly SlantFitter? slantFitter;
    private readonly FixedParameterFitter? fixedFitter;

    // The latest whitening.
    private readonly double[] mean, lower;

    public MultivariateWorkspace(Model model, IReadOnlyList<Statistic> statistics)
    {
        (family, int count, int dimension) = model;
        this.statistics = [.. statistics.Cast<IMultivariateStatistic>()];
        sample = new CanonicalSample(count, dimension);
        State = new FitState(CanonicalFit.Size(dimension));
        fit = new CanonicalFit(State.Parameters, dimension);
        if (family.HasFixed)
            fixedFitter = new FixedParameterFitter(family, dimension);
        else
            slantFitter = family.Vectors.CreateSlantFitter(count, dimension, family.Estimator);
        mean = new double[dimension];
        lower = new double[dimension * dimension];
    }

    public override FitState State { get; }

    /// <summary>What the statistics see of the latest fit.</summary>
    public CanonicalSample Sample => sample;

    public override void Load(DataSample data)
    {
        ColumnCheck.Require(data);
        for (int k = 0; k < sample.Dimension; k++)
            sample.Coordinates[k].CopyFrom(data.Columns[k]);
        Begin();
    }

    public override void Draw(Law law, ref RandomStream random)
    {
        law.Draw(ref random, sample.Coordinates, sample.Scratch);
        Begin();
    }

    public override void DrawFromFit(FitState fit, ref RandomStream random)
    {
        fit.Parameters.CopyTo(State.Parameters, 0);
        MultivariateNormal.DrawStandard(ref random, sample.Coordinates);
        double slant = this.fit.Slant;
        if (slant > 0)
            MultivariateSkewNormal.Skew(ref random, sample.Coordinates[..1], [slant], sample.Scratch);
    }

    public override FitOutcome Fit()
    {
        sample.Reset();
        if (fixedFitter is not null)
            return fixedFitter.Fit(sample.Coordinates, fit, sample.Scratch);
        if (Whitening.Apply(sample.Coordinates, mean, lower) < sample.Dimension)
            return FitOutcome.Failed;
        fit.Substitute(mean, lower);
        return slantFitter?.Fit(sample.Coordinates, fit, sample.Scratch) ?? FitOutcome.Fitted;
    }

    public override FitState WithoutPenalty()
    {
        var state = State.Copy();
        var undone = new CanonicalFit(state.Parameters, sample.Dimension);
        undone.Slant = UnpenalisedSlant.Of(sample.Coordinates[0], fit.Slant, sample.Scratch);
        return state;
    }

    public override bool Compute(Span<double> statistics)
    {
        sample.Slant = fit.Slant;
        for (int i = 0; i < this.statistics.Length; i++)
            statistics[i] = this.statistics[i].Compute(sample);
        return !HasNaN(statistics[..this.statistics.Length]);
    }

    public override void Estimates(Span<double> estimates)
    {
        int d = sample.Dimension;
        fit.Location.CopyTo(estimates);
        fit.WriteScaleMatrix(estimates[d..]);
        if (fixedFitter is not null)
            RestoreFixed(estimates);
        if (slantFitter is null)
            return;
        var slant = estimates.Slice(d + d * d, d);
        fit.WriteWeights(0, slant);

        // Adding zero turns −0 into 0.
        foreach (ref double entry in slant)
            entry = entry * fit.Slant + 0.0;
    }

    public override InvalidInputException Refusal(FitOutcome outcome, DataSample data) =>
        Refusals.NoMaximum(family, Scheme.Exact);

    public override FitResult Describe(FitOutcome outcome, DataSample data)
    {
        int d = sample.Dimension;
        double[] estimates = new double[d * d + (family.ParameterNames.Count - 1) * d];
        Estimates(estimates);
        double? logLikelihood = fixedFitter is null ? LogLikelihoodAtFullFit() : null;
        var result = MultivariateFitReport.Create(family, data, State.Copy(), outcome, estimates, logLikelihood);
        return slantFitter is { SearchWasBounded: true }
            ? result with { Remarks = [.. result.Remarks, new Note(NoteKind.Fit, MultivariateFitReport.BoundedSearch)] }
            : result;
    }

    // The sample is in the user's coordinates.
    private void Begin()
    {
        fit.Reset();
        fixedFitter?.Standardise(sample.Coordinates, fit, sample.Scratch);
    }

    // The changes of coordinates cost the fixed values their last digits.
    private void RestoreFixed(Span<double> estimates)
    {
        for (int parameter = 0; parameter < family.ParameterNames.Count; parameter++)
        {
            var entries = MultivariateFamily.Entries(parameter, sample.Dimension);
            if (!family.Free.Contains(parameter))
                family.FixedValues[entries].CopyTo(estimates[entries]);
        }
    }

    private double LogLikelihoodAtFullFit()
    {
        int d = sample.Dimension;
        double perRow = Enumerable.Range(0, d).Sum(k => -0.5 - StandardNormal.LogRootTwoPi - Math.Log(lower[k * d + k]));
        return sample.Count * perRow + (slantFitter?.Gain ?? 0);
    }
}
