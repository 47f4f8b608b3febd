namespace Goodfit;

/// <summary>Fits and tests each of some families on one reading of a sample, and ranks them.</summary>
internal sealed class Contest(IReadOnlyList<Family> families, AnalysisOptions options, NullSimulator simulator)
{
    private readonly bool isSurvey = Family.CoversDefaults(families);
    private readonly List<Candidate> candidates = [];

    /// <exception cref="InvalidInputException">None of the families can be fitted.</exception>
    public Comparison Run(DataSample data, ReplicateLoop loop)
    {
        foreach (var family in families)
            QuestionChecks.RequireOneColumn(family, options);

        // A common family that passes spares the dearer ones most of their replicates. The order given never matters.
        var inTurn = families
            .OrderBy(family => (family.Definition.Standing != Standing.Common, family.Free.Count))
            .ThenBy(family => family.ToString(), StringComparer.Ordinal);
        foreach (var (index, family) in inTurn.Index())
            candidates.Add(Try(data, family, loop.Part((double)index / families.Count, (index + 1.0) / families.Count)));
        return Ranked([.. families.Select(family => candidates.First(candidate => candidate.Family == family))]);
    }

    private Comparison Ranked(List<Candidate> all)
    {
        var fitted = all.FindAll(candidate => candidate.Result is not null);
        if (fitted.Count == 0)
            throw new InvalidInputException(all.First(candidate => TwinOf(candidate.Family) is null).Reason!);

        // Ties go by name, for the same reason.
        double lowest = fitted.Min(Aic), total = fitted.Sum(Evidence);
        return new Comparison(
        [
            .. fitted.OrderBy(Aic).ThenBy(candidate => candidate.Family.ToString(), StringComparer.Ordinal)
                .Select(candidate => candidate with { DeltaAic = Delta(candidate), AkaikeWeight = Evidence(candidate) / total }),
            .. all.Where(candidate => candidate.Result is null),
        ]);

        static double Aic(Candidate candidate) => candidate.Result!.Fit.Aic;
        double Delta(Candidate candidate) => Aic(candidate) == lowest ? 0 : Aic(candidate) - lowest;
        double Evidence(Candidate candidate) => Math.Exp(-Delta(candidate) / 2);
    }

    private Family? TwinOf(Family family) =>
        family.Definition.TwinOf is { } twin && family.ToString() == family.Name
            && families.Any(other => other.Definition == twin.Definition && other.Free == twin.Free) ? twin : null;

    private Candidate Try(DataSample data, Family family, ReplicateLoop loop)
    {
        loop.Cancellation.ThrowIfCancellationRequested();
        if (TwinOf(family) is { } twin)
        {
            string reason = $"{family.Name} is {twin} in other coordinates, so it is listed once, as {twin}.";
            return new Candidate(family) { Reason = reason };
        }
        if (FamilyKinds.WhyNotRanked(family, families, options) is { } ofOtherKind)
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
        var own = options.WithTestsSuiting(family);
        var observed = ObservedTests.Create(data, family, own);
        var fit = observed.Fitted.Result;
        if (double.IsPositiveInfinity(fit.LogLikelihood))
            return new(family) { Reason = $"The density of {family} is unbounded at an observation, so AIC cannot rank it." };
        var precision = Recommendation.IsOutOfRunning(fit, candidates, isSurvey) ? Precision.Rough : Precision.Decisive;
        var result = new TestRun(observed, own).Finish(simulator, precision, loop);
        return new Candidate(family) { Result = result, HasDefaultTests = own.Tests != options.Tests };
    }
}
