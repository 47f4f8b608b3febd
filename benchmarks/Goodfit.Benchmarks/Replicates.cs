using System.Diagnostics;
using System.Globalization;

namespace Goodfit.Benchmarks;

/// <summary>Whole bootstrap replicates (draw, refit, statistics) of one family fitted to the women of ais.csv.</summary>
internal sealed class Replicates
{
    public const string DataFile = "examples/data/ais.csv";

    private const double RunSeconds = 0.05;
    private const int Runs = 15, Pairs = 15;

    private readonly FitResult fit;
    private readonly Model model;
    private readonly IReadOnlyList<Statistic> tests;

    /// <param name="family">
    /// Fitted to BMI; to BMI, Bfat and LBM if multivariate; to Bfat as a share if it cannot take BMI. A family of counts is
    /// fitted to absences.csv, or to saxony.csv if it has trials.
    /// </param>
    /// <param name="testIds">Null for the family's defaults at this size.</param>
    /// <param name="count">The size of each replicate.</param>
    public Replicates(string family, string? testIds = null, int count = 100)
    {
        var parsed = Family.Parse(family);
        fit = new Analyser(new AnalysisOptions { Replicates = 0 }).Fit(DataSample.From(DataFor(parsed)), parsed);
        model = fit.Model with { Count = count };
        tests = testIds is null ? DefaultTests.For(model) : StatisticCatalogue.ParseList([testIds], parsed);
    }

    /// <summary>Every family, with the trials of saxony.csv where it needs them.</summary>
    public static IEnumerable<string> Families =>
        Family.All.Select(family => (family.LacksTrials ? family.Fix("trials", 12) : family).ToString());

    public Law Law => fit.Law;

    public static double[] Women(string column)
    {
        var rows = File.ReadLines(DataFile).Select(line => line.Split(',')).ToList();
        int index = Array.IndexOf(rows[0], column);
        return [.. rows.Where(row => row[0] == "female").Select(row => double.Parse(row[index], CultureInfo.InvariantCulture))];
    }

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

    public double BytesAllocated()
    {
        const int Count = 200;

        var worker = CreateWorker();
        long before = 0;
        for (int index = 0; index < 2 * Count; index++)
        {
            before = index == Count ? GC.GetAllocatedBytesForCurrentThread() : before;
            var random = new RandomStream(0, index);
            worker.Replicate(ref random);
        }
        return (GC.GetAllocatedBytesForCurrentThread() - before) / (double)Count;
    }

    private static double[][] DataFor(Family family) => family.Kind switch
    {
        DataKind.Vectors => [Women("BMI"), Women("Bfat"), Women("LBM")],
        DataKind.Counts => [OnlyColumn(family.Counts.Kernel.Trials is null ? "absences.csv" : "saxony.csv")],
        _ when family.Fitter.Admits(family.FixedValues, family.Free).Upper <= 1 =>
            [[.. Women("Bfat").Select(percent => percent / 100)]],
        _ => [Women("BMI")],
    };

    private static double[] OnlyColumn(string file) =>
        [.. File.ReadLines($"examples/data/{file}").Skip(1).Select(line => double.Parse(line, CultureInfo.InvariantCulture))];

    // Lets the JIT finish, and gives the number of replicates that fill one run.
    private long WarmUp()
    {
        long count = 4;
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 0.6;)
            count = (long)Math.Clamp(RunSeconds * count / Run(count, 1), 4, 8 * count);
        return count;
    }

    private double Run(long count, int threads)
    {
        long start = Stopwatch.GetTimestamp();
        new ReplicateLoop(threads)
            .Run(0, 0, count, CreateWorker, (Worker worker, long _, ref RandomStream random) => worker.Replicate(ref random));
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
