namespace Goodfit;

/// <summary>One thread's means to draw a <see cref="Sampler"/>'s samples and their replicates.</summary>
internal sealed class SampleWorker(Sampler sampler)
{
    private readonly PlannedSamples? planned =
        sampler.Recording is { } plan ? new(plan, (Distribution)sampler.Law, sampler.Model.Count) : null;

    // What the latest sample's replicates are drawn from, once one is asked for.
    private FitState? source;

    private Workspace Workspace => field ??= Workspace.Create(sampler.Model, sampler.Tests);

    private NullSampler Replicates => field ??= new NullSampler(sampler.Calibration);

    /// <summary>A new sample's statistics, all NaN unless it was fitted.</summary>
    public FitStatus Draw(ref RandomStream random, Span<double> statistics)
    {
        if (sampler.IsNull)
            return Replicates.Draw(source: null, ref random, statistics);
        source = null;
        if (planned is null || sampler.Model.Scheme.IsExact)
            Workspace.Draw(sampler.Law, ref random);
        else
            Workspace.Load(planned.Draw(ref random));
        return Workspace.Measure(statistics);
    }

    /// <summary>The statistics of a bootstrap replicate of the latest sample, all NaN unless it was fitted.</summary>
    public void DrawReplicate(ref RandomStream random, Span<double> statistics)
    {
        source ??= sampler.Calibration.UndoesPenalty ? Workspace.WithoutPenalty() : Workspace.State;
        Replicates.Draw(source, ref random, statistics);
    }
}
