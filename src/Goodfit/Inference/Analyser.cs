namespace Goodfit;

/// <summary>
/// Fits, tests and compares under one set of options. Keep one for a whole run: columns and groups of the same size then share
/// a simulation where they can. It may be called from several threads.
/// </summary>
internal sealed class Analyser
{
    private readonly AnalysisOptions options;
    private readonly NullSimulator simulator;

    public Analyser(AnalysisOptions? options)
    {
        this.options = options ?? new AnalysisOptions();
        this.options.Validate();
        simulator = new NullSimulator(this.options);
    }

    public FitResult Fit(
        DataSample data, Family family, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(family);
        return BootstrapIntervals.AddTo(
            FittedData.Create(data, family, [], options).Result, options, Loop(progress, cancellation));
    }

    public TestResult Test(
        DataSample data, Family family, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(family);
        return new TestRun(data, family, options).Finish(simulator, mayStopEarly: false, Loop(progress, cancellation));
    }

    /// <summary>Every built-in family that suits the number of columns, without reparametrisations.</summary>
    public static IReadOnlyList<Family> DefaultFamilies(int dimension) => Family.ComparedByDefault(dimension);

    /// <summary>Null families means the <see cref="DefaultFamilies"/>.</summary>
    public Comparison Compare(
        DataSample data, IReadOnlyList<Family>? families,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        // A family named twice would count twice in the weights, and be its own rival.
        families = [.. (families ?? DefaultFamilies(data.Dimension))
            .DistinctBy(family => (family.Definition, family.ToString(), family.Estimator))];
        if (families.Count == 0)
            throw new InvalidInputException("There are no families to compare. Name at least one, or leave them out for all.");

        var loop = Loop(progress, cancellation);
        var candidates = families
            .Select((family, i) => Try(data, family, families, loop.Part((double)i / families.Count, (i + 1.0) / families.Count)))
            .ToList();
        var fitted = candidates.Where(candidate => candidate.Result is not null).ToList();
        if (fitted.Count == 0)
            throw new InvalidInputException(candidates.First(candidate => TwinOf(candidate.Family, families) is null).Skipped!);

        // Ties go by name, so that the order in which families were given never matters.
        double lowest = fitted.Min(Aic), total = fitted.Sum(Evidence);
        return new Comparison(
        [
            .. fitted.OrderBy(Aic).ThenBy(candidate => candidate.Family.ToString(), StringComparer.Ordinal)
                .Select(candidate => candidate with { DeltaAic = Delta(candidate), AkaikeWeight = Evidence(candidate) / total }),
            .. candidates.Where(candidate => candidate.Result is null),
        ]);

        static double Aic(Candidate candidate) => candidate.Result!.Fit.Aic;
        double Delta(Candidate candidate) => Aic(candidate) == lowest ? 0 : Aic(candidate) - lowest;
        double Evidence(Candidate candidate) => Math.Exp(-Delta(candidate) / 2);
    }

    private static Family? TwinOf(Family family, IReadOnlyList<Family> all) =>
        family.Definition.TwinOf is { } twin && family.ToString() == family.Name
            && all.Any(other => other.Definition == twin.Definition && other.Free == twin.Free) ? twin : null;

    private Candidate Try(DataSample data, Family family, IReadOnlyList<Family> all, ReplicateLoop loop)
    {
        loop.Cancellation.ThrowIfCancellationRequested();
        if (TwinOf(family, all) is { } twin)
        {
            string reason = $"{family.Name} is {twin} in other coordinates, so it is listed once, as {twin}.";
            return new Candidate(family) { Skipped = reason };
        }
        try
        {
            var run = new TestRun(data, family, options);
            return double.IsPositiveInfinity(run.Fit.LogLikelihood)
                ? new(family) { Skipped = $"The density of {family} is unbounded at an observation, so AIC cannot rank it." }
                : new Candidate(family) { Result = run.Finish(simulator, mayStopEarly: true, loop) };
        }
        catch (InvalidInputException reason)
        {
            return new Candidate(family) { Skipped = reason.Message };
        }
        catch (Exception failure)
            when (!family.IsBuiltIn && failure is not (OperationCanceledException or OutOfMemoryException))
        {
            // A user's own estimator may well throw on data that do not suit it.
            return new Candidate(family) { Skipped = $"{family} failed with {failure.GetType().Name}: {failure.Message}" };
        }
    }

    private ReplicateLoop Loop(IProgress<double>? progress, CancellationToken cancellation) =>
        new(options.Threads, progress, cancellation);
}
