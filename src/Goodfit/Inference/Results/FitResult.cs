namespace Goodfit;

/// <summary>A family fitted to data.</summary>
public sealed record FitResult
{
    internal FitResult(
        Family family, Law law, IReadOnlyList<ParameterEstimate> parameters, double logLikelihood, DataSample data,
        FitState state)
    {
        Family = family;
        Law = law;
        Parameters = parameters;
        LogLikelihood = logLikelihood;
        Data = data;
        Count = data.Total;
        Zeros = data.Zeros;
        Missing = data.Missing;
        State = state;
        Source = state;
        Model = new Model(family, data.Count, data.Dimension);
        FreeParameters = parameters.Count(parameter => !parameter.IsFixed);
    }

    /// <summary>The family, with its fixed parameters and estimator.</summary>
    public Family Family { get; }

    /// <summary>The fitted member of the family.</summary>
    public Law Law { get; }

    /// <summary>The fitted member of a univariate family.</summary>
    /// <exception cref="InvalidOperationException">The family is multivariate; use <see cref="Law"/>.</exception>
    public Distribution Distribution =>
        Law as Distribution ?? throw new InvalidOperationException($"{Family.Name} is multivariate. Use {nameof(Law)}.");

    /// <summary>The number of observations, with any censored units and any <see cref="Zeros"/>.</summary>
    public int Count { get; }

    /// <summary>The number of observations left out because a value was missing.</summary>
    public int Missing { get; }

    /// <summary>How many observations are not exact, by kind. A rounded value counts as an interval.</summary>
    public CensoredCounts Censored => Model.Scheme.Censored;

    /// <summary>How many zeros were set aside; null where they are values like any other.</summary>
    public int? Zeros { get; }

    /// <summary>The parameters, in the notation's order.</summary>
    public IReadOnlyList<ParameterEstimate> Parameters { get; internal init; }

    /// <summary>
    /// The quantiles, return levels, shares and capability indices that the <see cref="AnalysisOptions"/> of a fit or a
    /// comparison ask for.
    /// </summary>
    public IReadOnlyList<DerivedEstimate> Derived { get; internal init; } = [];

    /// <summary>
    /// The test of the family behind the <see cref="Derived"/> figures of a fit, which are wrong if it is rejected. Null where no
    /// figure was asked for or no test could run, and in a comparison, whose candidates have their own.
    /// </summary>
    public TestResult? Test { get; internal init; }

    /// <summary>The number of values that were estimated: the k of <see cref="Aic"/>.</summary>
    public int FreeParameters { get; internal init; }

    /// <summary>The step to which the data were taken to be rounded, given or detected; null if they were not.</summary>
    /// <remarks>For data that keep a fixed number of significant digits, it is the step at their smallest values.</remarks>
    public double? Resolution => Model.Scheme.Grid?.Step;

    /// <summary>The log-likelihood at the estimates, without any penalty.</summary>
    public double LogLikelihood { get; }

    /// <summary>
    /// Where the likelihood has no peak, the negative term that kept a fitted end of the range away from the data; otherwise 0.
    /// <see cref="Aic"/> and <see cref="Bic"/> add it to the <see cref="LogLikelihood"/>.
    /// </summary>
    public double Penalty { get; internal init; }

    /// <summary>Akaike's information criterion, 2k − 2ℓ for k free parameters. Lower is better.</summary>
    public double Aic => 2 * FreeParameters - 2 * (LogLikelihood + Penalty);

    /// <summary>The Bayesian information criterion, k ln n − 2ℓ. Lower is better.</summary>
    public double Bic => FreeParameters * Math.Log(Model.Count) - 2 * (LogLikelihood + Penalty);

    /// <summary>The nominal coverage of the intervals; null when there are none.</summary>
    public double? Confidence => 1 - IntervalPlan?.Alpha;

    /// <summary>The number of samples in each simulation behind the intervals; 0 when none was needed.</summary>
    public int Replicates => IntervalPlan?.Replicates ?? 0;

    /// <summary>What a reader should know about this fit, in plain words.</summary>
    public IReadOnlyList<string> Notes => [.. Remarks.Select(note => note.ToString())];

    /// <summary>The <see cref="Notes"/>, with their kinds and remedies.</summary>
    internal IReadOnlyList<Note> Remarks { get; init; } = [];

    /// <summary>How the intervals were obtained; null when there are none.</summary>
    internal IntervalPlan? IntervalPlan { get; init; }

    /// <summary>False where the estimates are merely where the search stopped: see <see cref="Indeterminacy"/>.</summary>
    internal bool IsDetermined { get; init; } = true;

    /// <summary>The outcome of the <see cref="Test"/>, and any reason to doubt the fit; null without a test.</summary>
    internal Phrase? VerdictWords => Test is null
        ? null
        : Phrase.Join([Test.Passed ? Test.Conclusion : null, .. Remarks.Select(note => note.Caveat)]);

    internal bool IsOnBound => Parameters.Any(parameter => parameter.IsOnBound);

    /// <summary>The sample as it was read: see <see cref="Reading"/>.</summary>
    internal DataSample Data { get; }

    /// <summary>Whether the <see cref="Derived"/> figures concern only the values that truncation lets into the data.</summary>
    internal bool DescribesRecorded { get; init; }

    internal FitState State { get; }

    /// <summary>The law that replicates are drawn from: see <see cref="Calibration.UndoesPenalty"/>.</summary>
    internal FitState Source { get; init; }

    internal Model Model { get; init; }

    // A user's law need not have value equality, so the family and the estimates stand for it.
    private (Family, int, int, double, double?, int) Figures => (Family, Count, Missing, LogLikelihood, Confidence, Replicates);

    /// <summary>The parameter with this name; for a vector or matrix, the entry at <paramref name="position"/>.</summary>
    /// <exception cref="InvalidInputException">There is no such parameter.</exception>
    public ParameterEstimate Parameter(string name, params int[] position) =>
        Parameters.FirstOrDefault(parameter => parameter.Name == name && parameter.Position.SequenceEqual(position))
        ?? throw new InvalidInputException(Family.ParameterNames.Contains(name)
            ? $"The {name} of {Family.Name} has no entry [{string.Join(",", position)}]. Positions count from 0."
            : Names.Unknown($"{Family.Name} parameter", name, Family.ParameterNames));

    /// <summary>Whether the two report the same fit, with the same intervals and notes.</summary>
    public bool Equals(FitResult? other) => other is not null
        && Figures.Equals(other.Figures)
        && Parameters.SequenceEqual(other.Parameters)
        && Derived.SequenceEqual(other.Derived)
        && Remarks.SequenceEqual(other.Remarks);

    /// <inheritdoc/>
    public override int GetHashCode() => Figures.GetHashCode();

    /// <summary>The fitted law in the notation.</summary>
    public override string ToString() => Law.ToString() ?? Family.Name;
}
