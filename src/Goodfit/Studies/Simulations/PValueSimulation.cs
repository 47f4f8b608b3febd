namespace Goodfit;

/// <summary>Gives every sample its own p-values, as an analysis of real data would, and counts the rejections.</summary>
/// <param name="sampler">The samples.</param>
/// <param name="samples">How many.</param>
/// <param name="levels">The alphas, ascending.</param>
/// <param name="combined">The positions of the tests that the combined test covers; empty if it is not studied.</param>
/// <param name="replicates">The size of each sample's bootstrap; 0 for p-values from formulas.</param>
internal sealed class PValueSimulation(Sampler sampler, long samples, double[] levels, int[] combined, int replicates)
    : Simulation(sampler, samples)
{
    public override int Columns => Sampler.Tests.Count + Math.Sign(combined.Length);

    protected override int FitsPerSample => 1 + replicates;

    public override Tally Run(long first, long end, PilotCache pilots, ReplicateLoop loop)
    {
        var workers = loop.Run(
            Sampler.Key,
            first,
            end,
            () => new Worker(Sampler.CreateWorker(), Tally.Empty(Columns, levels.Length), Sampler.Tests.Count, replicates),
            (Worker worker, long _, ref RandomStream random) => Decide(worker, ref random, loop.Cancellation));
        return Tally.Sum(workers.Select(worker => worker.Tally));
    }

    private void Decide(Worker worker, ref RandomStream random, CancellationToken cancellation)
    {
        var status = worker.Samples.Draw(ref random, worker.Observed);
        if (status == FitStatus.OutsideSupport)
            worker.Tally.Outside++;
        if (status != FitStatus.Fitted)
            return;

        if (replicates == 0)
            FromFormulas(worker.Observed, worker.PValues);
        else
            FromBootstrap(worker, ref random, cancellation);
        worker.Tally.CountRejections(worker.PValues.AsSpan(0, Columns), levels);
    }

    // The combined test is then Bonferroni's.
    private void FromFormulas(double[] observed, double[] pValues)
    {
        for (int test = 0; test < observed.Length; test++)
        {
            pValues[test] = double.IsNaN(observed[test])
                ? double.NaN
                : Sampler.Tests[test].FormulaPValue(observed[test], Sampler.Model) ?? double.NaN;
        }
        double smallest = 1;
        foreach (int test in combined)
            smallest = Math.Min(smallest, pValues[test]);
        pValues[^1] = Calibration.Bonferroni(smallest, combined.Length);
    }

    private void FromBootstrap(Worker worker, ref RandomStream random, CancellationToken cancellation)
    {
        int tests = worker.Observed.Length;
        for (int replicate = 0; replicate < replicates; replicate++)
        {
            cancellation.ThrowIfCancellationRequested();
            worker.Samples.DrawReplicate(ref random, worker.Replicates.AsSpan(replicate * tests, tests));
        }
        for (int test = 0; test < tests; test++)
            worker.PValues[test] = PValue(worker, [test]);
        if (combined.Length > 0)
            worker.PValues[^1] = PValue(worker, combined);
    }

    private double PValue(Worker worker, int[] tests)
    {
        double[] observed = [.. tests.Select(test => worker.Observed[test])];
        if (observed.Any(double.IsNaN))
            return double.NaN;

        var rows = worker.Chosen.AsSpan(0, replicates * tests.Length);
        for (int replicate = 0; replicate < replicates; replicate++)
        {
            var row = rows.Slice(replicate * tests.Length, tests.Length);
            for (int i = 0; i < tests.Length; i++)
                row[i] = worker.Replicates[replicate * worker.Observed.Length + tests[i]];
        }
        Tail[] tails = [.. tests.Select(test => Sampler.Tests[test].Tail)];
        var simulated = new NullDistribution(tails, rows, Sampler.Model.TieTolerance);
        return simulated.Failed > simulated.Replicates ? double.NaN : simulated.CombinedPValue(observed);
    }

    private sealed class Worker(SampleWorker samples, Tally tally, int tests, int replicates)
    {
        public SampleWorker Samples => samples;

        public Tally Tally => tally;

        public double[] Observed { get; } = new double[tests];

        public double[] PValues { get; } = new double[tests + 1];

        public double[] Replicates { get; } = new double[replicates * tests];

        public double[] Chosen { get; } = new double[replicates * tests];
    }
}
