namespace Goodfit;

/// <summary>Draws samples from a law, fits the family to each, and computes the statistics.</summary>
/// <param name="Model">The family and the size of a sample.</param>
/// <param name="Law">What to draw from.</param>
/// <param name="Tests">The statistics.</param>
/// <param name="Seed">The study's seed.</param>
/// <param name="IsNull">
/// Whether the samples serve for critical values, and so must be independent of those that are tested.
/// </param>
internal sealed record Sampler(Model Model, Law Law, IReadOnlyList<Statistic> Tests, long Seed, bool IsNull)
{
    /// <summary>Depends on nothing else in the study, so that neither does a cell.</summary>
    public ulong Key =>
        RandomStream.Key(Seed, FormattableString.Invariant($"study {(IsNull ? "null" : "sample")} {Law} {Model.Count}"));

    public string Name => FormattableString.Invariant(
        $"{Model.Family} by {Model.Family.Estimator.Name()} {(IsNull ? "under" : "against")} {Law}, n = {Model.Count}");

    public Workspace CreateWorkspace() => Workspace.Create(Model, Tests);

    /// <summary>A new sample's statistics, all NaN unless it was fitted.</summary>
    public FitStatus Draw(Workspace workspace, ref RandomStream random, Span<double> statistics)
    {
        workspace.Draw(Law, ref random);
        return Measure(workspace, statistics);
    }

    /// <summary>The statistics of a bootstrap replicate, all NaN unless it was fitted.</summary>
    public static void DrawReplicate(Workspace workspace, FitState fit, ref RandomStream random, Span<double> statistics)
    {
        workspace.DrawFromFit(fit, ref random);
        Measure(workspace, statistics);
    }

    // One undefined statistic leaves the others standing, so that no test's figures depend on another's presence.
    private static FitStatus Measure(Workspace workspace, Span<double> statistics)
    {
        var outcome = workspace.Fit();
        if (outcome.Succeeded)
            workspace.Compute(statistics);
        else
            statistics.Fill(double.NaN);
        return outcome.Status;
    }
}
