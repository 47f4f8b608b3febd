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
        options ??= new AnalysisOptions();
        options.Validate();
        this.options = options with { Tests = options.Tests?.Distinct().ToList() };
        simulator = new NullSimulator(this.options);
    }

    /// <summary>The data that are fitted: all of them, or those that are not zero.</summary>
    public DataSample Prepare(DataSample data)
    {
        if (!options.SeparateZeros)
            return data;
        return data.Dimension == 1
            ? data.WithoutZeros()
            : throw new InvalidInputException(
                Remedies.SeparateZeros + " applies to one column at a time. Leave it out for a multivariate family.");
    }

    public FitResult Fit(
        DataSample data, Family family, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        family = Settle(family);
        QuestionChecks.RequireOneColumn(family, options);
        data = Prepare(data);
        return Intervals.AddTo(FittedData.Create(data, family, [], options).Result, data, options, Loop(progress, cancellation));
    }

    public TestResult Test(
        DataSample data, Family family, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        family = Settle(family);
        var loop = Loop(progress, cancellation);
        var observed = ModelDistance.AddTo(ObservedTests.Create(Prepare(data), family, options), options, loop);
        return new TestRun(observed, options).Finish(simulator, mayStopEarly: false, loop);
    }

    /// <summary>Null families means those that are compared by default on this kind of data.</summary>
    public Comparison Compare(
        DataSample data, IReadOnlyList<Family>? families,
        IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        if (families is null)
        {
            data = data.TakenAs is null ? KindChoice.For([data], options).Mark(data) : data;
            families = Family.ComparedByDefault(data.TakenAs.GetValueOrDefault(), options.Trials);
        }

        // A family named twice would count twice in the weights, and be its own rival.
        families = [.. families.Distinct()];
        if (families.Contains(null))
            throw new InvalidInputException("The list of families holds a null. Leave it out.");
        if (families.Count == 0)
            throw new InvalidInputException("There are no families to compare. Name at least one, or leave them out for all.");
        families = FamilyKinds.Settle(families, options);
        foreach (var family in families)
            QuestionChecks.RequireOneColumn(family, options);

        data = Prepare(data);
        var loop = Loop(progress, cancellation);
        var candidates = families
            .Select((family, i) => Try(data, family, families, loop.Part((double)i / families.Count, (i + 1.0) / families.Count)))
            .ToList();
        var fitted = candidates.Where(candidate => candidate.Result is not null).ToList();
        if (fitted.Count == 0)
            throw new InvalidInputException(candidates.First(candidate => TwinOf(candidate.Family, families) is null).Reason!);

        // Ties go by name, so that the order in which families were given never matters.
        double lowest = fitted.Min(Aic), total = fitted.Sum(Evidence);
        var comparison = new Comparison(
        [
            .. fitted.OrderBy(Aic).ThenBy(candidate => candidate.Family.ToString(), StringComparer.Ordinal)
                .Select(candidate => candidate with { DeltaAic = Delta(candidate), AkaikeWeight = Evidence(candidate) / total }),
            .. candidates.Where(candidate => candidate.Result is null),
        ]);
        return Intervals.AddTo(comparison, data, options, loop);

        static double Aic(Candidate candidate) => candidate.Result!.Fit.Aic;
        double Delta(Candidate candidate) => Aic(candidate) == lowest ? 0 : Aic(candidate) - lowest;
        double Evidence(Candidate candidate) => Math.Exp(-Delta(candidate) / 2);
    }

    private static Family? TwinOf(Family family, IReadOnlyList<Family> all) =>
        family.Definition.TwinOf is { } twin && family.ToString() == family.Name
            && all.Any(other => other.Definition == twin.Definition && other.Free == twin.Free) ? twin : null;

    private Family Settle(Family family)
    {
        ArgumentNullException.ThrowIfNull(family);
        return FamilyKinds.Settle([family], options)[0];
    }

    private Candidate Try(DataSample data, Family family, IReadOnlyList<Family> all, ReplicateLoop loop)
    {
        loop.Cancellation.ThrowIfCancellationRequested();
        if (TwinOf(family, all) is { } twin)
        {
            string reason = $"{family.Name} is {twin} in other coordinates, so it is listed once, as {twin}.";
            return new Candidate(family) { Reason = reason };
        }
        if (FamilyKinds.WhyNotRanked(family, all, options) is { } ofOtherKind)
            return new Candidate(family) { Reason = ofOtherKind };
        try
        {
            return FitAndTest(data, family, loop);
        }
        catch (InvalidInputException reason)
        {
            return new Candidate(family) { Reason = reason.Words, Cause = reason.Cause };
        }
        catch (Exception failure)
            when (!family.IsBuiltIn && failure is not (OperationCanceledException or OutOfMemoryException))
        {
            // A user's own estimator may well throw on data that do not suit it.
            return new Candidate(family) { Reason = $"{family} failed with {failure.GetType().Name}: {failure.Message}" };
        }
    }

    // Leaving out a family that the named tests do not suit would hand the choice to the few that they do.
    private Candidate FitAndTest(DataSample data, Family family, ReplicateLoop loop)
    {
        bool isUnsuited = options.Tests?.Any(test => test.Suits(family)) == false;
        var own = isUnsuited ? options with { Tests = null } : options;
        var observed = ObservedTests.Create(data, family, own);
        if (double.IsPositiveInfinity(observed.Fitted.Result.LogLikelihood))
            return new(family) { Reason = $"The density of {family} is unbounded at an observation, so AIC cannot rank it." };
        var result = new TestRun(observed, own).Finish(simulator, mayStopEarly: true, loop);
        return new Candidate(family) { Result = result, HasDefaultTests = isUnsuited };
    }

    private ReplicateLoop Loop(IProgress<double>? progress, CancellationToken cancellation) =>
        new(options.Threads, progress, cancellation);
}
