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
    private readonly ConcurrentDictionary<Key, Run> kept = new();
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

        var run = calibration.Pivot is null ? new Run(calibration, source, options.Seed) : KeptRun(calibration, source);
        return stopEarlyFor is null || options.Replicates is not null
            ? First(replicates)
            : EarlyStopping.Run(First, replicates, stopEarlyFor, options.Alpha, areDear: !calibration.Model.Scheme.IsExact);

        NullDistribution First(int count) => run.First(count, loop, replicates);
    }

    private Run KeptRun(Calibration calibration, FitState source)
    {
        var key = Key.Of(calibration);
        if (kept.TryGetValue(key, out var run))
            return run;
        if (Interlocked.Add(ref valuesKept, (long)replicates * calibration.Tests.Count) > MostValuesKept)
        {
            kept.Clear();
            valuesKept = 0;
        }
        return kept.GetOrAdd(key, new Run(calibration, source, options.Seed));
    }

    // The options see to it that no two tests share an id.
    private sealed record Key(Model Replicate, int Count, string Tests)
    {
        public static Key Of(Calibration calibration) =>
            new(calibration.ReplicateModel, calibration.Model.Count, string.Join(' ', calibration.Tests));
    }

    // One series of replicates, drawn as far as anyone has asked.
    private sealed class Run(Calibration calibration, FitState source, long seed)
    {
        private readonly Tail[] tails = [.. calibration.Tests.Select(test => test.Tail)];
        private readonly ulong key = RandomStream.Key(seed, "null");
        private readonly SortedList<int, NullDistribution> known = [];
        private readonly Lock gate = new();
        private double[] rows = [];

        /// <param name="count">How many replicates to rank.</param>
        /// <param name="loop">Threads, progress and cancellation.</param>
        /// <param name="most">The count that would complete the progress.</param>
        public NullDistribution First(int count, ReplicateLoop loop, int most)
        {
            lock (gate)
            {
                if (known.TryGetValue(count, out var simulated))
                    return simulated;
                var (done, before) = known.LastOrDefault(each => each.Key < count);
                Array.Resize(ref rows, Math.Max(rows.Length, count * tails.Length));
                var part = loop.Part((double)done / most, (double)count / most);
                var samplers = part.Run(key, done, count, () => new NullSampler(calibration), Replicate);
                known[count] = new NullDistribution(tails, rows.AsSpan(0, count * tails.Length), calibration.Model.TieTolerance)
                {
                    Redrawn = (before?.Redrawn ?? 0) + samplers.Sum(sampler => sampler.Redrawn),
                };
                return known[count];
            }
        }

        private void Replicate(NullSampler sampler, long index, ref RandomStream random) =>
            sampler.Draw(source, ref random, rows.AsSpan((int)index * tails.Length, tails.Length));
    }
}
