using System.Collections.Concurrent;

namespace Goodfit;

/// <summary>
/// Simulates the null distribution of a fit's statistics. Where it is free of the parameters, one simulation is kept and serves
/// every sample of that size.
/// </summary>
internal sealed class NullSimulator(AnalysisOptions options)
{
    /// <summary>Bounds the memory of one simulation.</summary>
    public const long MostValuesSimulated = 100_000_000;

    private const long MostValuesKept = 20_000_000;

    private readonly int replicates = options.Replicates ?? AnalysisOptions.DefaultReplicates;
    private readonly ConcurrentDictionary<Key, Lazy<NullDistribution>> kept = new();
    private long valuesKept;

    /// <param name="calibration">What to simulate.</param>
    /// <param name="source">The fit to draw from, unless there is a pivot.</param>
    /// <param name="stopEarlyFor">The data's statistics, if the simulation may end once their p-value is clear.</param>
    /// <param name="loop">Threads, progress and cancellation.</param>
    public NullDistribution Simulate(Calibration calibration, FitState source, double[]? stopEarlyFor, ReplicateLoop loop)
    {
        int tests = calibration.Tests.Count;
        if (replicates == 0)
            throw new InvalidInputException("A simulated p-value needs replicates. Use at least 99; the default is 9,999.");
        if ((long)replicates * tests > MostValuesSimulated)
        {
            throw new InvalidInputException($"{Text.Whole(replicates)} replicates of {tests} tests exceed the limit of "
                + $"{Text.Whole(MostValuesSimulated)} simulated statistics. Use fewer of either.");
        }

        if (calibration.Pivot is not null)
            return kept.GetOrAdd(Key.Of(calibration), _ => new(() => RunToKeep(calibration, source, loop))).Value;
        var run = new Run(calibration, source, options.Seed, replicates, loop);
        return stopEarlyFor is null || options.Replicates is not null
            ? run.ExtendTo(replicates)
            : EarlyStopping.Run(run.ExtendTo, replicates, stopEarlyFor, options.Alpha);
    }

    private NullDistribution RunToKeep(Calibration calibration, FitState source, ReplicateLoop loop)
    {
        if (Interlocked.Add(ref valuesKept, (long)replicates * calibration.Tests.Count) > MostValuesKept)
        {
            kept.Clear();
            valuesKept = 0;
        }
        return new Run(calibration, source, options.Seed, replicates, loop).ExtendTo(replicates);
    }

    // The options see to it that no two tests share an id.
    private sealed record Key(Model Replicate, int Count, string Tests)
    {
        public static Key Of(Calibration calibration) =>
            new(calibration.ReplicateModel, calibration.Model.Count, string.Join(' ', calibration.Tests));
    }

    private sealed class Run(Calibration calibration, FitState source, long seed, int replicates, ReplicateLoop loop)
    {
        private readonly Tail[] tails = [.. calibration.Tests.Select(test => test.Tail)];
        private readonly double[] rows = new double[replicates * calibration.Tests.Count];
        private int done;
        private long redrawn;

        public NullDistribution ExtendTo(int end)
        {
            var part = loop.Part((double)done / replicates, (double)end / replicates);
            var samplers = part.Run(RandomStream.Key(seed, "null"), done, end, () => new NullSampler(calibration), Replicate);
            redrawn += samplers.Sum(sampler => sampler.Redrawn);
            done = end;
            var simulated = rows.AsSpan(0, end * tails.Length);
            return new NullDistribution(tails, simulated, calibration.Model.TieTolerance) { Redrawn = redrawn };
        }

        private void Replicate(NullSampler sampler, long index, ref RandomStream random) =>
            sampler.Draw(source, ref random, rows.AsSpan((int)index * tails.Length, tails.Length));
    }
}
