namespace Goodfit;

/// <summary>
/// How the p-values of some tests are obtained. It is decided here alone: an analysis and a power study obey it, and a report's
/// methods paragraph prints it.
/// </summary>
internal sealed record Calibration
{
    private Calibration(Model model, IReadOnlyList<Statistic> tests, IReadOnlyList<PValueMethod> methods)
    {
        Model = model;
        Tests = tests;
        Methods = methods;
        UndoesPenalty = MustUndoPenalty(model, tests);
        Pivot = model.Pivot(tests.All(test => test.UsesOnlyProbabilities));
    }

    public Model Model { get; }

    public IReadOnlyList<Statistic> Tests { get; }

    /// <summary>Where each test's own p-value comes from.</summary>
    public IReadOnlyList<PValueMethod> Methods { get; private init; }

    /// <summary>
    /// Whether the null distribution is simulated, and the smallest p-value referred to it. If not, every test has a formula,
    /// and several are combined by <see cref="Bonferroni"/>.
    /// </summary>
    public bool Simulates { get; private init; }

    /// <summary>The size of the replicates, where it is less than the sample's. Their statistics are then rescaled.</summary>
    public int? StandInCount { get; init; }

    /// <summary>The standard family and law to draw replicates from; null where they are drawn from each sample's fit.</summary>
    public (Family Family, Law Law)? Pivot { get; init; }

    /// <summary>
    /// A penalty draws a fit towards tamer shapes than the data have, and replicates from it would reject a right family too
    /// often. They are then drawn with the penalty undone, and still fitted with it.
    /// </summary>
    public bool UndoesPenalty { get; init; }

    /// <summary>What is fitted to each replicate.</summary>
    public Model ReplicateModel => Model with { Family = Pivot?.Family ?? Model.Family, Count = StandInCount ?? Model.Count };

    /// <param name="model">The family and the samples.</param>
    /// <param name="tests">The tests that run together.</param>
    /// <param name="policy">The user's choice of method.</param>
    /// <param name="replicatesGiven">Whether the user named a number of replicates, and so expects a simulation.</param>
    public static Calibration For(Model model, IReadOnlyList<Statistic> tests, PValuePolicy policy, bool replicatesGiven = false)
    {
        PValueMethod[] methods = [.. tests.Select(test => MethodFor(test, model, policy))];
        bool savesTime = model.IsLarge && policy != PValuePolicy.Simulate;

        // Bonferroni's bound loses a little power, which is a fair price only where simulation is dear or unwanted.
        bool formulasSuffice = tests.Count == 1 || policy == PValuePolicy.Formula || (savesTime && !replicatesGiven);
        if (formulasSuffice && !methods.Contains(PValueMethod.Simulation))
            return new Calibration(model, tests, methods);
        var simulation = OfSimulation(model, tests);
        return simulation with { Methods = methods, StandInCount = savesTime ? simulation.StandInCount : null };
    }

    /// <summary>Every test by simulation, with a stand-in where all of them can take one.</summary>
    public static Calibration OfSimulation(Model model, IReadOnlyList<Statistic> tests) =>
        new(model, tests, [.. tests.Select(_ => PValueMethod.Simulation)])
        {
            Simulates = true,
            StandInCount = tests.All(test => HasLimit(test, model)) ? model.StandInCount : null,
        };

    /// <summary>See <see cref="UndoesPenalty"/>. With several columns, only a test that reads the slant is misled.</summary>
    public static bool MustUndoPenalty(Model model, IReadOnlyList<Statistic> tests)
    {
        var family = model.Family;
        if (family.Estimator != Estimator.Penalised || family.Free.IsEmpty)
            return false;
        return !family.IsMultivariate
            || (model.Count < UnpenalisedSlant.LeastCountWithoutNeed && tests.Any(test => test.ReadsSlant));
    }

    /// <summary>Whether a smaller sample can stand in for this test.</summary>
    public static bool HasLimit(Statistic test, Model model) => test.LimitScale(model.Count) is not null;

    /// <summary>One p-value for several tests, from the smallest of theirs. It errs on the large side.</summary>
    public static double Bonferroni(double smallest, int tests) => Math.Min(1, tests * smallest);

    /// <summary>For each test, what takes a replicate's statistic to the scale of the sample's.</summary>
    public double[] Factors() => StandInCount is { } count
        ? [.. Tests.Select(test => test.LimitScale(count)!.Value / test.LimitScale(Model.Count)!.Value)]
        : [.. Tests.Select(_ => 1.0)];

    // No formula allows for rounding or censoring.
    private static PValueMethod MethodFor(Statistic test, Model model, PValuePolicy policy)
    {
        const double AnyStatistic = 0.5;

        bool isWanted = policy == PValuePolicy.Formula || (policy == PValuePolicy.Auto && test.TrustsFormula(model));
        bool exists = isWanted && model.Scheme.IsExact && test.FormulaPValue(AnyStatistic, model) is not null;
        return exists ? PValueMethod.Formula : PValueMethod.Simulation;
    }
}
