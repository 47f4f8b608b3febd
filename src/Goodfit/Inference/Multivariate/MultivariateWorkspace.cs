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

    // The latest whitening.
    private readonly double[] mean, lower;

    public MultivariateWorkspace(Model model, IReadOnlyList<Statistic> statistics)
    {
        (family, int count, int dimension) = model;
        this.statistics = [.. statistics.Cast<IMultivariateStatistic>()];
        sample = new CanonicalSample(count, dimension);
        State = new FitState(CanonicalFit.Size(dimension));
        fit = new CanonicalFit(State.Parameters, dimension);
        slantFitter = ((MultivariateFamily)family.Definition).CreateSlantFitter(count, dimension, family.Estimator);
        mean = new double[dimension];
        lower = new double[dimension * dimension];
    }

    public override FitState State { get; }

    /// <summary>What the statistics see of the latest fit.</summary>
    public CanonicalSample Sample => sample;

    public override void Load(DataSample data, RoundingGrid? grid)
    {
        ColumnCheck.Require(data);
        for (int k = 0; k < sample.Dimension; k++)
            sample.Coordinates[k].CopyFrom(data.Columns[k]);
        fit.Reset();
    }

    public override void Draw(Law law, ref RandomStream random)
    {
        law.Draw(ref random, sample.Coordinates, sample.Scratch);
        fit.Reset();
    }

    public override void DrawFromFit(FitState fit, ref RandomStream random)
    {
        fit.Parameters.CopyTo(State.Parameters, 0);
        MultivariateNormal.DrawStandard(ref random, sample.Coordinates);
        if (this.fit.Slant > 0)
            MultivariateSkewNormal.Skew(ref random, sample.Coordinates[..1], [this.fit.Slant], sample.Scratch);
    }

    public override FitOutcome Fit()
    {
        sample.Reset();
        if (Whitening.Apply(sample.Coordinates, mean, lower) < sample.Dimension)
            return FitOutcome.Failed;
        fit.Substitute(mean, lower);
        return slantFitter?.Fit(sample.Coordinates, fit, sample.Scratch) ?? FitOutcome.Fitted;
    }

    public override bool Compute(Span<double> statistics)
    {
        for (int i = 0; i < this.statistics.Length; i++)
            statistics[i] = this.statistics[i].Compute(sample);
        return !statistics[..this.statistics.Length].Contains(double.NaN);
    }

    public override void Estimates(Span<double> estimates)
    {
        int d = sample.Dimension;
        fit.Location.CopyTo(estimates);
        fit.WriteScaleMatrix(estimates[d..]);
        if (slantFitter is null)
            return;
        var slant = estimates.Slice(d + d * d, d);
        fit.WriteWeights(0, slant);

        // Adding zero turns −0 into 0.
        foreach (ref double entry in slant)
            entry = entry * fit.Slant + 0.0;
    }

    public override FitResult Describe(FitOutcome outcome, DataSample data)
    {
        int d = sample.Dimension;
        double[] estimates = new double[d * d + (slantFitter is null ? d : 2 * d)];
        Estimates(estimates);
        double perRow = Enumerable.Range(0, d).Sum(k => -0.5 - StandardNormal.LogRootTwoPi - Math.Log(lower[k * d + k]));
        double logLikelihood = sample.Count * perRow + (slantFitter?.Gain ?? 0);
        var result = MultivariateFitReport.Create(family, data, State.Copy(), outcome, estimates, logLikelihood);
        return slantFitter is { SearchWasBounded: true }
            ? result with { Remarks = [.. result.Remarks, new Note(NoteKind.Fit, MultivariateFitReport.BoundedSearch)] }
            : result;
    }
}
