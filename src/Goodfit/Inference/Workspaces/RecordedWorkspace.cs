using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>
/// The workspace for censored, binned, truncated or rounded values. They are fitted by the likelihood of what was recorded, and
/// tested through their <see cref="SpreadSample"/>.
/// </summary>
internal sealed class RecordedWorkspace : UnivariateWorkspace
{
    private readonly Model model;
    private readonly RecordedSample recorded = new();
    private readonly LikelihoodFitter likelihood;
    private readonly SpreadSample spread = new();
    private readonly InnermostIntervals innermost = new();

    // The law that the latest replicate came from, which is also where its fit starts.
    private readonly double[] drawnFrom;
    private (UnitSource Units, Scheme Scheme)? source;
    private bool isReplicate;

    public RecordedWorkspace(Model model, IReadOnlyList<Statistic> statistics)
        : base(model, statistics)
    {
        this.model = model;
        likelihood = new LikelihoodFitter(Family);
        drawnFrom = new double[State.Parameters.Length];
    }

    public override FittedSample Sample => field ??= new FittedSample(Family, State.Parameters, TestedCount, Spread);

    /// <summary>The sample just taken, in the units of the latest fit.</summary>
    public RecordedSample Recorded => recorded;

    public override double? ValueOnEdge
    {
        get
        {
            if (recorded.ExactCount == 0)
                return null;
            if (double.IsNegativeInfinity(Sample.LogCdf[0]))
                return Extremes.Lowest;
            return double.IsNegativeInfinity(Sample.LogSurvival[^1]) ? Extremes.Highest : null;
        }
    }

    public override bool IsTestable => innermost.Count(recorded) >= model.LeastPlaces;

    public override void Load(DataSample data)
    {
        var scheme = data.SchemeFor(model.Scheme.Grid);
        scheme.Record(data, recorded);
        Take(scheme);
    }

    public override void Draw(Law law, ref RandomStream random) =>
        throw new InvalidOperationException("Only a fit or a study's plan says how values from a law are recorded.");

    public override void DrawFromFit(FitState fit, ref RandomStream random)
    {
        if (source is not var (units, scheme) || !IsPreparedFor(fit, scheme))
        {
            fit.Parameters.CopyTo(drawnFrom, 0);
            units = UnitSource.For(fit.Scheme, new StandardisedLaw(Fitter.Kernel, drawnFrom, fit.Units), model.Count);
            source = (units, fit.Scheme);
        }
        Begin(drawnFrom, fit.Units, fit.Scheme);
        units.Draw(ref random);
        State.Scheme.Record(units.Values, units.Censored, State.Units, recorded);
        NoteExtremes();
        isReplicate = true;
    }

    public override void Resample(DataSample data, ref RandomStream random)
    {
        LaneArray uniforms = new(model.Count), complements = new(model.Count);
        Variates.SortedUniform(ref random, uniforms, complements);
        var (values, censored) = (new List<double>(), new List<Observation>());
        var ends = data.UnitsUpToEachRow;
        foreach (double uniform in uniforms.Values)
        {
            var row = data.Rows[Math.Min(OrderStatistics.CountBelow(ends, uniform * data.Count), ends.Length - 1)];
            if (row.IsExact)
                values.Add(row.Lower);
            else
                censored.Add(new Observation(row.Lower, row.Upper, 1));
        }
        var rows = DistinctRows.Of(CollectionsMarshal.AsSpan(censored), Interval.Real);
        var scheme = data.SchemeFor(model.Scheme.Grid);
        scheme.Record(CollectionsMarshal.AsSpan(values), rows, Units.Identity, recorded);
        Take(scheme);
    }

    public override FitOutcome Fit()
    {
        if (!isReplicate && !Family.Free.IsEmpty)
            Follow(likelihood.Standardise(recorded));
        var outcome = Checked(likelihood.Fit(recorded, State.Parameters, isReplicate ? drawnFrom : []));
        Sample.Reset();
        return outcome;
    }

    public override InvalidInputException Refusal(FitOutcome outcome, DataSample data) => outcome.Status switch
    {
        FitStatus.OutsideSupport => Refusals.Outside(Family, data, State.Scheme),
        FitStatus.NoEstimate when data.Rows is [{ IsExact: true }] => Refusals.NoSpread(data),
        FitStatus.NoEstimate => new InvalidInputException(likelihood.WhyNoEstimate(recorded)),
        _ => Refusals.NoMaximum(Family, State.Scheme),
    };

    public override FitResult Describe(FitOutcome outcome, DataSample data)
    {
        double height = outcome.Succeeded ? recorded.LogLikelihood(Fitter.Kernel, State.Parameters) : double.NegativeInfinity;
        double logLikelihood = height - recorded.ExactCount * Math.Log(State.Units.Spread);
        double[] errors = likelihood.StandardErrors(recorded, State.Parameters, outcome);
        var ridge = new LevelRidge(Family, likelihood, recorded, State.Parameters, height, outcome) { Errors = errors };
        var report = new UnivariateFitReport(Family, data, this, outcome) { Ridge = ridge };
        return report.Create(logLikelihood, errors);
    }

    protected override FitOutcome Refit(Estimator estimator, Span<double> parameters) =>
        new LikelihoodFitter(Family.WithEstimator(estimator)).Fit(recorded, parameters);

    protected override bool LiesOnValue(double endPoint) =>
        recorded.Exact.Values is [var least, ..] exact && (endPoint == least || endPoint == exact[^1]);

    private bool IsPreparedFor(FitState fit, Scheme scheme) =>
        isReplicate && ReferenceEquals(fit.Scheme, scheme) && fit.Units == State.Units && fit.Parameters.SequenceEqual(drawnFrom);

    private void Take(Scheme scheme)
    {
        Begin(Family.FixedValues, Units.Identity, scheme);
        NoteExtremes();
        isReplicate = false;
    }

    private void NoteExtremes() => Extremes = recorded.Exact.Values is [var least, ..] exact
        ? (State.Units.FromStandard(least), State.Units.FromStandard(exact[^1]))
        : (double.NaN, double.NaN);

    private void Spread(Probabilities probabilities) =>
        spread.Fill(recorded, Fitter.Kernel, State.Parameters, FirstTested, probabilities);
}
