using System.Collections.Concurrent;
using System.Diagnostics;

namespace Goodfit.Benchmarks;

/// <summary>Whole bootstrap replicates (draw, refit, statistics) of one family fitted to one sample.</summary>
internal sealed class Replicates
{
    private const double RunSeconds = 0.03;
    private const int Runs = 11, Pairs = 11;

    private readonly FitResult fit;
    private readonly Model model;
    private readonly IReadOnlyList<Statistic> tests;

    // A run of large samples holds only a few replicates, so new buffers for each would take half of its time.
    private readonly ConcurrentStack<Worker> idle = new();

    /// <param name="family">What is fitted.</param>
    /// <param name="data">What it is fitted to, and how replicates are recorded.</param>
    /// <param name="testIds">Null for the family's defaults at this size.</param>
    /// <param name="count">The size of each replicate; null for the data's.</param>
    /// <param name="resolution">The step to which the data were rounded.</param>
    public Replicates(Family family, DataSample data, string? testIds = null, int? count = null, double? resolution = null)
    {
        fit = new Analyser(new AnalysisOptions { Replicates = 0, Resolution = resolution }).Fit(data, family);
        model = fit.Model with { Count = count ?? data.Count };
        tests = testIds is null ? DefaultTests.For(model) : StatisticCatalogue.ParseList([testIds], family);
    }

    /// <summary>Every family, with the trials of saxony.csv where it needs them.</summary>
    public static IEnumerable<string> Families =>
        Family.All.Select(family => (family.LacksTrials ? family.Fix("trials", 12) : family).ToString());

    public Law Law => fit.Law;

    /// <summary>The family on the data that <see cref="Examples.For"/> gives it.</summary>
    public static Replicates Of(string family, string? testIds = null, int? count = 100)
    {
        var parsed = Family.Parse(family);
        return new Replicates(parsed, Examples.For(parsed), testIds, count);
    }

    /// <summary>The family on a sample that is drawn from its fit to the example data, and recorded by a scheme.</summary>
    public static Replicates Recorded(Family family, Func<Distribution, RecordingPlan> scheme, int count)
    {
        var law = (Distribution)new Replicates(family, Examples.For(family)).Law;
        var plan = scheme(law);
        var random = new RandomStream(0, 0);
        return new Replicates(family, new PlannedSamples(plan, law, count).Draw(ref random), resolution: plan.Resolution);
    }

    /// <summary>At most 1 where the time grows no faster than n ln n.</summary>
    public static double GrowthOverNLogN(int small, double smallSeconds, int large, double largeSeconds) =>
        largeSeconds / (large * Math.Log(large)) / (smallSeconds / (small * Math.Log(small)));

    public Worker CreateWorker() => new(Workspace.Create(model, tests), fit.State, new double[tests.Count]);

    /// <summary>Wall-clock seconds per replicate on one thread: the best run, as a shared machine is slow in spells.</summary>
    public double Seconds()
    {
        long count = WarmUp();
        return Enumerable.Range(0, Runs).Min(_ => Run(count, 1) / count);
    }

    /// <summary>The speed of two threads over that of one: the median of paired runs, which meet the same spells.</summary>
    public double GainFromSecondThread()
    {
        long count = WarmUp();
        var gains = Enumerable.Range(0, Pairs).Select(_ => 2 * Run(count, 1) / Run(2 * count, 2));
        return OrderStatistics.Median([.. gains.Order()]);
    }

    /// <summary>On a second pass over the same replicates, when the buffers have grown to hold the largest.</summary>
    public double BytesAllocated()
    {
        const int Count = 200;

        var worker = CreateWorker();
        long before = 0;
        for (int index = 0; index < 2 * Count; index++)
        {
            before = index == Count ? GC.GetAllocatedBytesForCurrentThread() : before;
            var random = new RandomStream(0, index % Count);
            worker.Replicate(ref random);
        }
        return (GC.GetAllocatedBytesForCurrentThread() - before) / (double)Count;
    }

    // Lets the JIT finish, and gives the number of replicates that fill one run.
    private long WarmUp()
    {
        long count = 4;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 0.3;)
            count = (long)Math.Clamp(RunSeconds * count / Run(count, 1), 4, 8 * count);
        return count;
    }

    private double Run(long count, int threads)
    {
        long start = Stopwatch.GetTimestamp();
        var workers = new ReplicateLoop(threads).Run(
            0,
            0,
            count,
            () => idle.TryPop(out var worker) ? worker : CreateWorker(),
            (Worker worker, long _, ref RandomStream random) => worker.Replicate(ref random));
        idle.PushRange([.. workers]);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    internal sealed class Worker(Workspace workspace, FitState fit, double[] statistics)
    {
        public bool Replicate(ref RandomStream random)
        {
            workspace.DrawFromFit(fit, ref random);
            return workspace.FitAndCompute(statistics);
        }
    }
}
