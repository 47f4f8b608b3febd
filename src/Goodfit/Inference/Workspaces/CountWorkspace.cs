namespace Goodfit;

/// <summary>The workspace for counts. It holds a sample as its frequencies, and the parameters in the user's own units.</summary>
internal sealed class CountWorkspace : Workspace
{
    private readonly Family family;
    private readonly CountFitter fitter;
    private readonly ICountStatistic[] statistics;
    private readonly Frequencies sample = new();
    private readonly FrequencySampler sampler;
    private readonly RisingSum[] sums = [.. Enumerable.Range(0, CountFitter.MostSums).Select(_ => new RisingSum())];

    // The law that the latest replicate came from, kept for the next.
    private readonly MassTable source = new();
    private readonly double[] sourceParameters;

    public CountWorkspace(Model model, IReadOnlyList<Statistic> statistics)
    {
        family = model.Family;
        fitter = family.Counts;
        this.statistics = [.. statistics.Cast<ICountStatistic>()];
        sampler = new FrequencySampler(model.Count);
        State = new FitState(family.ParameterNames.Count);
        sourceParameters = new double[family.ParameterNames.Count];
        Fitted = new FittedCounts(fitter.Kernel, State.Parameters, sample);
    }

    public override FitState State { get; }

    /// <summary>What the statistics see of the latest fit, once it is prepared.</summary>
    public FittedCounts Fitted { get; }

    /// <summary>That of the latest fit.</summary>
    public double LogLikelihood => fitter.LogLikelihood(sample, State.Parameters);

    private CountDistribution KnownLaw => field ??= (CountDistribution)family.With();

    public override void Load(DataSample data)
    {
        sample.Clear();
        foreach (var row in data.Rows)
            sample.Add(row.Lower, row.Count);

        // Only a law with all its mass on one value fits such counts best.
        bool isOnEnd = sample.Highest == 0 || sample.Lowest == fitter.Kernel.Support(family.FixedValues).Upper;
        if (isOnEnd && !family.Free.IsEmpty)
            throw Refusals.NoSpread(data);
    }

    public override void Draw(Law law, ref RandomStream random) => sampler.Draw((CountDistribution)law, ref random, sample);

    public override void DrawFromFit(FitState fit, ref RandomStream random)
    {
        if (family.Free.IsEmpty)
        {
            Draw(KnownLaw, ref random);
            return;
        }
        if (source.Count == 0 || !fit.Parameters.SequenceEqual(sourceParameters))
        {
            fit.Parameters.CopyTo(sourceParameters, 0);
            fitter.Kernel.Tabulate(sourceParameters, MassTable.UsualDepth, source);
        }
        sampler.Draw(source, ref random, sample);
    }

    public override FitOutcome Fit()
    {
        family.FixedValues.CopyTo(State.Parameters);
        return Fit(family.Free);
    }

    /// <summary>Fits the sample just taken with one more parameter held at a value in its range.</summary>
    public FitOutcome FitHolding(int parameter, double value)
    {
        family.FixedValues.CopyTo(State.Parameters);
        State.Parameters[parameter] = value;
        return Fit(family.Free.Without(parameter));
    }

    /// <summary>Fits the sample just taken with P(X ≤ k) held. It fails where no member of the family has that tail.</summary>
    public FitOutcome FitHolding(HeldQuantile tail)
    {
        family.FixedValues.CopyTo(State.Parameters);
        return HeldTailFit.Run(fitter, sample, family.Free, tail, State.Parameters);
    }

    public override bool Compute(Span<double> statistics)
    {
        Fitted.Prepare();
        for (int i = 0; i < this.statistics.Length; i++)
            statistics[i] = this.statistics[i].Compute(Fitted);
        return !HasNaN(statistics[..this.statistics.Length]);
    }

    public override void Estimates(Span<double> estimates) => State.Parameters.CopyTo(estimates);

    public override FitResult Describe(FitOutcome outcome, DataSample data)
    {
        var regular = family.Free.Without(outcome.OnBound);
        double[] errors = regular.IsEmpty
            ? []
            : CountInformation.StandardErrors(fitter.Kernel, State.Parameters, regular, data.Count);
        return new UnivariateFitReport(family, data, this, outcome).Create(LogLikelihood, errors);
    }

    public override InvalidInputException Refusal(FitOutcome outcome, DataSample data) =>
        outcome.Status == FitStatus.OutsideSupport
            ? CountRefusals.AboveTrials(family, sample.Highest)
            : new InvalidInputException($"The fit of {family} found no maximum for these counts. Choose another family.");

    public override Explanation? Explain(int index, double alpha) => statistics[index].Explain(Fitted);

    public override IEnumerable<Note> Review(TestResult result, DataSample data) => CountDeparture.Of(result, Fitted);

    private FitOutcome Fit(ParameterSet free)
    {
        var support = fitter.Kernel.Support(State.Parameters);
        if (!support.Contains(sample.Lowest) || !support.Contains(sample.Highest))
            return FitOutcome.OutsideSupport;
        return free.IsEmpty ? FitOutcome.Fitted : fitter.Fit(new CountProblem(sample, free, sums), State.Parameters);
    }
}
