namespace Goodfit;

/// <summary>
/// Lets a family hand the subsets of its parameters that its own solver does not cover to the <see cref="LikelihoodFitter"/>.
/// That starts from <see cref="Fitter.FindStart"/>, which must then cover them.
/// </summary>
internal sealed class FallbackFit
{
    // A scratch belongs to one thread and one family, so these buffers can too.
    private static readonly ConditionalWeakTable<Scratch, FallbackFit> Buffers = [];

    private readonly Fitter fitter;
    private readonly LikelihoodFitter likelihood;
    private readonly RecordedSample sample;

    private FallbackFit(Fitter fitter, int count)
    {
        this.fitter = fitter;
        likelihood = new LikelihoodFitter(new Family(fitter));
        sample = new RecordedSample(count, 0);
    }

    public static FitOutcome Run(Fitter fitter, in FitProblem problem, Span<double> parameters)
    {
        if (!Buffers.TryGetValue(problem.Scratch, out var fit) || fit.fitter != fitter)
        {
            fit = new FallbackFit(fitter, problem.Sorted.Count);
            Buffers.AddOrUpdate(problem.Scratch, fit);
        }

        fit.sample.Clear(double.NegativeInfinity, double.PositiveInfinity);
        foreach (double value in problem.Sorted.Values)
            fit.sample.AddExact(value, 1);
        var restriction = new Restriction(problem.Free) { KeepsPenalty = problem.KeepsPenalty };
        var outcome = fit.likelihood.Fit(fit.sample, restriction, parameters);
        return outcome.Succeeded ? outcome : FitOutcome.Failed;
    }
}
