namespace Goodfit;

/// <summary>
/// Counts statistics in the bins of a null source. The samples are the source's own, or those of an alternative that will be
/// judged by the source's critical values. At warp speed the replicates' columns follow the samples'.
/// </summary>
internal sealed class PooledSimulation(NullSource source, Sampler sampler, long samples) : Simulation(sampler, samples)
{
    public PooledSimulation(NullSource source)
        : this(source, source.Sampler, source.Samples)
    {
    }

    public override NullSource Source => source;

    public override int Columns => FitsPerSample * (Sampler.Tests.Count + Math.Sign(source.Combined.Length));

    protected override int FitsPerSample => source.WarpSpeed ? 2 : 1;

    // Smaller units would spend more on recomputing the pilot than on their own samples.
    protected override long LeastUnit => IsSource ? Pilot.CountFor(source) : 1;

    private bool IsSource => ReferenceEquals(Sampler, source.Sampler);

    public override Tally Run(long first, long end, PilotCache pilots, ReplicateLoop loop)
    {
        int recalled = IsSource ? Pilot.CountFor(source) : 0;
        double pilotShare = pilots.Holds(source)
            ? 0
            : Pilot.CountFor(source) / (Pilot.CountFor(source) + Math.Max(0.0, end - Math.Max(first, recalled)));
        var pilot = pilots.For(source, loop.Part(0, pilotShare));
        var workers = loop.Part(pilotShare, 1).Run(
            Sampler.Key,
            first,
            end,
            () => new Worker(IsSource ? source : source with { Sampler = Sampler }, pilot, recalled),
            static (Worker worker, long index, ref RandomStream random) => worker.Run(index, ref random));
        return Tally.Sum(workers.Select(worker => worker.Tally));
    }

    private sealed class Worker(NullSource rows, Pilot pilot, int recalled)
    {
        private readonly SampleWorker samples = rows.Sampler.CreateWorker();
        private readonly double[] row = new double[rows.RowWidth];

        public Tally Tally { get; } = Tally.Empty(rows.WarpSpeed ? [.. pilot.Bins, .. pilot.Bins] : pilot.Bins);

        public void Run(long index, ref RandomStream random)
        {
            bool inPilot = index < recalled;
            if (!(inPilot ? pilot.Recall((int)index, row) : rows.Draw(samples, ref random, row)))
            {
                Tally.Outside++;
            }
            else if (rows.WarpSpeed)
            {
                Count(row.AsSpan(0, row.Length / 2), 0, amongNull: false);
                Count(row.AsSpan(row.Length / 2), pilot.Bins.Length, inPilot);
            }
            else
            {
                Count(row, 0, inPilot);
            }
        }

        private void Count(ReadOnlySpan<double> statistics, int firstColumn, bool amongNull)
        {
            Tally.Count(statistics, firstColumn);
            if (pilot.Combined is { } combined)
                Tally.Count([combined.Of(statistics, amongNull)], firstColumn + statistics.Length);
        }
    }
}
