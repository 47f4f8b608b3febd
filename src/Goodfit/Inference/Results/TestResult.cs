namespace Goodfit;

/// <summary>A family fitted to data and tested.</summary>
public sealed record TestResult
{
    internal TestResult(FitResult fit, IReadOnlyList<TestOutcome> tests, double combinedPValue, double alpha)
    {
        Fit = fit;
        Tests = tests;
        CombinedPValue = combinedPValue;
        Alpha = alpha;
    }

    /// <summary>The fit that was tested.</summary>
    public FitResult Fit { get; internal init; }

    /// <summary>One outcome per test, in the order asked for.</summary>
    public IReadOnlyList<TestOutcome> Tests { get; internal init; }

    /// <summary>
    /// One valid p-value for all the tests together: the chance of a smallest p-value this small if the family were right. It is
    /// NaN if incomplete data tell too few values apart for any test.
    /// </summary>
    public double CombinedPValue { get; }

    /// <summary>The Monte Carlo standard error of <see cref="CombinedPValue"/>; null when it was not simulated.</summary>
    public double? CombinedPValueError { get; internal init; }

    /// <summary>The level of the test.</summary>
    public double Alpha { get; }

    /// <summary>Whether <see cref="CombinedPValue"/> is at most <see cref="Alpha"/>.</summary>
    public bool Rejected => CombinedPValue <= Alpha;

    /// <summary>
    /// Whether the tests could have rejected the family, and did not. It is false, as <see cref="Rejected"/> is, where the data
    /// leave nothing to test or the replicates are too few for the level.
    /// </summary>
    public bool Passed => IsTested && !Rejected && !LacksReplicates;

    /// <summary>The number of replicates behind the simulated p-values; 0 when none was simulated.</summary>
    public int Replicates => Simulation?.Replicates ?? 0;

    /// <summary>The number of further replicates that were left out because their fit failed.</summary>
    public int FailedReplicates => Simulation?.Failed ?? 0;

    /// <summary>How often a replicate was drawn again because it told too few values apart to be tested.</summary>
    public long RedrawnReplicates => Simulation?.Redrawn ?? 0;

    /// <summary>What a reader should know about the fit and the tests, in plain words.</summary>
    public IReadOnlyList<string> Notes => [.. Remarks.Select(note => note.ToString())];

    /// <summary>The conclusion, and any reason to doubt it. A test can rule a family out, but never prove it.</summary>
    public string Verdict => VerdictWords.ToString();

    /// <summary>The <see cref="Notes"/>, with their kinds and remedies.</summary>
    internal IReadOnlyList<Note> Remarks { get; init; } = [];

    internal IEnumerable<Phrase> Caveats => Remarks.Select(note => note.Caveat).OfType<Phrase>();

    /// <summary>The <see cref="Verdict"/>, with its remedies.</summary>
    internal Phrase VerdictWords => Phrase.Join([Conclusion, .. Caveats]);

    internal bool IsTested => !double.IsNaN(CombinedPValue);

    /// <summary>Whether the family is rejected; null where there is no verdict.</summary>
    internal bool? Decision => Rejected || Passed ? Rejected : null;

    /// <summary>Whether the p-value may be above the level only because so few replicates cannot give a smaller one.</summary>
    internal bool LacksReplicates => !Rejected && Simulation is { } run && (PValueIsLimit || (run.Planned + 1) * Alpha < 1);

    /// <summary>The tests that were not skipped.</summary>
    internal IEnumerable<TestOutcome> Ran => Tests.Where(outcome => outcome.Reason is null);

    /// <summary>How the p-values were obtained; null where a value that the law cannot produce made them needless.</summary>
    internal Calibration? Calibration { get; init; }

    /// <summary>Whether the data hold a value that the law cannot produce, which rejects it whatever else is so.</summary>
    internal bool IsImpossible => Rejected && Calibration is null;

    /// <summary>The first sentence of the verdict, with the way out where there is none.</summary>
    internal Phrase Conclusion => this switch
    {
        { IsTested: false } => $"These data cannot test {Subject}.",
        { Rejected: true } => $"The data depart from {Subject} by more than chance explains ({PValueText}, {Level}).",
        { Passed: true } =>
            $"The tests find no clear evidence against {Subject} ({PValueText}, {Level}); that does not prove it right.",
        _ => $"There is no verdict on {Subject} ({PValueText}): " + Shortage,
    };

    /// <summary>Why a result that <see cref="LacksReplicates"/> has no verdict, and the way out.</summary>
    internal Phrase Shortage => $"{Text.Count(Replicates, "replicate")} cannot reject at {Level}. "
        + ReplicateBudget.Advice(Alpha, Ran.Count());

    private string Level => $"level {Text.Percent(Alpha)}";

    /// <summary>
    /// The simulated statistics, for the tests that ran, in their order and on the scale of the data's statistics.
    /// </summary>
    internal NullDistribution? Null { get; init; }

    /// <summary>
    /// Null when nothing was simulated. Unlike <see cref="Null"/>, it is small enough to keep for every sample.
    /// </summary>
    internal SimulationSummary? Simulation { get; init; }

    /// <summary>The combined p-value is only a limit as soon as one test is beyond the simulation's reach.</summary>
    internal bool PValueIsLimit => Simulation is { Replicates: var replicates }
        && (CombinedPValue <= 1 / (replicates + 1.0) || Tests.Any(outcome => outcome.IsBeyond(replicates)));

    internal string PValueText => CombinedPValue switch
    {
        double.NaN => "not tested",
        < 1e-4 when Rejected && Alpha >= 1e-4 => "p < 0.0001",
        _ => $"p {(PValueIsLimit ? '≤' : '=')} {Text.Rounded(CombinedPValue, 2)}",
    };

    private (FitResult, double, double, SimulationSummary?) Figures => (Fit, CombinedPValue, Alpha, Simulation);

    private string Subject => Fit.Family.Free.IsEmpty ? $"the law {Fit.Family}" : $"the {Fit.Family} family";

    /// <summary>The outcome of the test with this id.</summary>
    /// <exception cref="InvalidInputException">No such test was asked for.</exception>
    public TestOutcome Test(string id) => Tests.FirstOrDefault(outcome => outcome.Id == id)
        ?? throw new InvalidInputException(Names.Unknown("test", id, Tests.Select(outcome => outcome.Id)));

    /// <summary>Whether the two report the same fit, tests and notes.</summary>
    public bool Equals(TestResult? other) => other is not null
        && Figures.Equals(other.Figures)
        && Tests.SequenceEqual(other.Tests)
        && Remarks.SequenceEqual(other.Remarks);

    /// <inheritdoc/>
    public override int GetHashCode() => Figures.GetHashCode();

    /// <summary>The <see cref="Verdict"/>.</summary>
    public override string ToString() => Verdict;
}

/// <summary>How many replicates were used, how many more failed or were drawn again, and why the simulation ended.</summary>
internal sealed record SimulationSummary(int Replicates, int Failed, long Redrawn, Stop Stop)
{
    /// <summary>The replicates that a p-value near the level would have had.</summary>
    public int Planned { get; init; } = Replicates;
}
