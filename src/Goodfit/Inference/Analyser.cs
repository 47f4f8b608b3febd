namespace Goodfit;

/// <summary>
/// Fits, tests and compares under one set of options. Keep one for a whole run: columns and groups of the same size then share
/// a simulation where they can. It may be called from several threads.
/// </summary>
internal sealed class Analyser
{
    private readonly AnalysisOptions options;
    private readonly NullSimulator simulator;

    // A fit's 0 replicates leave out its intervals, but not its test.
    private readonly AnalysisOptions checkOptions;
    private readonly NullSimulator checkSimulator;

    public Analyser(AnalysisOptions? options)
    {
        options ??= new AnalysisOptions();
        options.Validate();
        this.options = options with { Tests = options.Tests?.Distinct().ToList() };
        simulator = new NullSimulator(this.options);
        checkOptions = options.Replicates == 0 ? this.options with { Replicates = null } : this.options;
        checkSimulator = new NullSimulator(checkOptions);
    }

    public FitResult Fit(
        DataSample data, Family family, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        family = Settle(family);
        QuestionChecks.RequireOneColumn(family, options);
        data = Reading.Of(data, [family], options);
        var loop = Loop(progress, cancellation);
        var fit = Intervals.AddTo(FittedData.Create(data, family, [], options).Result, data, options, loop);
        return fit.Derived.Count == 0 ? fit : FitCheck.AddTo(fit, () => TestBehindFigures(fit, loop with { Progress = null }));
    }

    public TestResult Test(
        DataSample data, Family family, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        family = Settle(family);
        var loop = Loop(progress, cancellation);
        var observed = ObservedTests.Create(Reading.Of(data, [family], options, isTest: true), family, options);
        return new TestRun(ModelDistance.AddTo(observed, options, loop), options).Finish(simulator, Precision.Full, loop);
    }

    /// <summary>Tests the usual family of a sample that a <see cref="KindChoice"/> has marked.</summary>
    public TestResult TestUsual(DataSample data, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        // Counts that are not Poisson may be a normal measurement, which is what a test without a family mostly asks.
        var readings = data.TakenAs == DataKind.Counts ? KindChoice.InTurn(data, options) : [data];
        return Reading.FirstThatFits(readings, TestAsTaken, result => result.Passed);

        TestResult TestAsTaken(DataSample taken) =>
            Test(taken, taken.TakenAs == DataKind.Counts ? Family.Poisson : Family.Normal, progress, cancellation);
    }

    /// <summary>Null families means those that are compared by default on this kind of data.</summary>
    public Comparison Compare(
        DataSample data, IReadOnlyList<Family>? families,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        if (families is null && data.TakenAs is null)
            data = KindChoice.For([data], options).Mark(data);

        // A family named twice would count twice in the weights, and be its own rival.
        families = families?.Distinct().ToList();
        if (families?.Contains(null) == true)
            throw new InvalidInputException("The list of families holds a null. Leave it out.");
        if (families is [])
            throw new InvalidInputException("There are no families to compare. Name at least one, or leave them out for all.");

        var loop = Loop(progress, cancellation);
        var comparison = Reading.FirstThatFits(
            Reading.ForComparison(data, families, options),
            reading => new Contest(reading.Families, options, simulator).Run(reading.Data, loop),
            ranked => ranked.Recommended is not null);
        return Intervals.AddTo(comparison, comparison.Leading.Fit.Data, options, loop);
    }

    private Family Settle(Family family)
    {
        ArgumentNullException.ThrowIfNull(family);
        return FamilyKinds.Settle([family], options)[0];
    }

    private TestResult TestBehindFigures(FitResult fit, ReplicateLoop loop)
    {
        var own = checkOptions.WithTestsSuiting(fit.Family);
        return new TestRun(ObservedTests.Create(fit.Data, fit.Family, own), own).Finish(checkSimulator, Precision.Decisive, loop);
    }

    private ReplicateLoop Loop(IProgress<double>? progress, CancellationToken cancellation) =>
        new(options.Threads, progress, cancellation);
}
