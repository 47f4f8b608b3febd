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

    private readonly ConcurrentDictionary<Key, Run> kept = new();
    private long valuesKept;

    /// <param name="calibration">What to simulate.</param>
    /// <param name="source">The fit to draw from, unless there is a pivot.</param>
    /// <param name="observed">The data's statistics.</param>
    /// <param name="precision">How soon it may end.</param>
    /// <param name="loop">Threads, progress and cancellation.</param>
    public NullDistribution Simulate(
        Calibration calibration, FitState source, double[] observed, Precision precision, ReplicateLoop loop)
    {
        // The replicates of a pivot are cheap, and shared.
        if (precision == Precision.Rough && calibration.Pivot is not null)
            precision = Precision.Decisive;
        int tests = calibration.Tests.Count, replicates = ReplicateBudget.For(options, tests, precision);
        if (replicates == 0)
            throw new InvalidInputException("A simulated p-value needs replicates. Use at least 99; the default is 9,999.");
        if ((long)replicates * tests > MostValuesSimulated)
        {
            throw new InvalidInputException($"{Text.Whole(replicates)} replicates of {tests} tests exceed the limit of "
                + $"{Text.Whole(MostValuesSimulated)} simulated statistics. Use fewer of either.");
        }

        var run = calibration.Pivot is null ? new Run(calibration, source, options.Seed) : KeptRun(calibration, source);
        if (options.Replicates is not null)
            return First(replicates);
        var looks = EarlyStopping.Looks.Where(look => precision != Precision.Full || look >= AnalysisOptions.DefaultReplicates);
        return EarlyStopping.Run(First, replicates, observed, options.Alpha, areDear: !calibration.Model.Scheme.IsExact, looks);

        NullDistribution First(int count) => run.First(count, loop, replicates);
    }

    private Run KeptRun(Calibration calibration, FitState source)
    {
        var key = Key.Of(calibration);
        if (kept.TryGetValue(key, out var run))
            return run;
        int tests = calibration.Tests.Count;
        if (Interlocked.Add(ref valuesKept, (long)ReplicateBudget.For(options, tests) * tests) > MostValuesKept)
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
