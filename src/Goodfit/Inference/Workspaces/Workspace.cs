namespace Goodfit;

/// <summary>
/// One thread's buffers for the loop that every job runs: take a sample, fit it, compute statistics. After the first round,
/// drawing, fitting and computing allocate nothing.
/// </summary>
internal abstract class Workspace
{
    /// <summary>The latest fit.</summary>
    public abstract FitState State { get; }

    /// <summary>
    /// A tested value that lies exactly on an edge of the latest fit's support, in the user's units; otherwise null.
    /// </summary>
    public virtual double? ValueOnEdge => null;

    /// <summary>Whether the sample just taken tells enough values apart to leave something to test after the fit.</summary>
    public virtual bool IsTestable => true;

    /// <summary>The one switch on the kind of data. The statistics must suit the family, and the count reach its least.</summary>
    public static Workspace Create(Model model, IReadOnlyList<Statistic> statistics) => model switch
    {
        { Family.Kind: DataKind.Vectors } => new MultivariateWorkspace(model, statistics),
        { Family.Kind: DataKind.Counts } => new CountWorkspace(model, statistics),
        { Scheme.IsExact: true } => new ExactWorkspace(model, statistics),
        _ => new RecordedWorkspace(model, statistics),
    };

    /// <summary>Takes the user's data.</summary>
    /// <exception cref="InvalidInputException">No family of this kind can be fitted to them.</exception>
    public abstract void Load(DataSample data);

    /// <summary>Takes a sample from any law of the right dimension.</summary>
    public abstract void Draw(Law law, ref RandomStream random);

    /// <summary>
    /// Takes a sample from a fit of the same family: a parametric bootstrap. The fit may be this workspace's own.
    /// </summary>
    public abstract void DrawFromFit(FitState fit, ref RandomStream random);

    /// <summary>Fits the sample just taken, once.</summary>
    public abstract FitOutcome Fit();

    /// <summary>The statistics of the latest fit. False if one of them is NaN.</summary>
    public abstract bool Compute(Span<double> statistics);

    /// <summary>The latest estimates in the user's units, in the order of <see cref="FitResult.Parameters"/>.</summary>
    public abstract void Estimates(Span<double> estimates);

    /// <summary>The latest fit, for the user.</summary>
    public abstract FitResult Describe(FitOutcome outcome, DataSample data);

    /// <summary>Why the user's data could not be fitted.</summary>
    public abstract InvalidInputException Refusal(FitOutcome outcome, DataSample data);

    /// <summary>The latest fit with its estimator's penalty undone.</summary>
    public virtual FitState WithoutPenalty() => State;

    /// <summary>What statistic <paramref name="index"/> says about the latest fit.</summary>
    public virtual Explanation? Explain(int index, double alpha) => null;

    /// <summary>What a reader should know beside the tests of the user's data, which are the latest sample.</summary>
    public virtual IEnumerable<Note> Review(TestResult result, DataSample data) => RejectionChecks.For(result, data);

    /// <summary>Fits the sample just taken and computes its statistics, which are all NaN unless it was fitted.</summary>
    public FitStatus Measure(Span<double> statistics)
    {
        var outcome = IsTestable ? Fit() : FitOutcome.NoEstimate;
        if (outcome.Succeeded)
            Compute(statistics);
        else
            statistics.Fill(double.NaN);
        return outcome.Status;
    }

    /// <summary>Fits the sample just taken and computes its statistics. False if either fails.</summary>
    public bool FitAndCompute(Span<double> statistics) => Fit().Succeeded && Compute(statistics);
}
