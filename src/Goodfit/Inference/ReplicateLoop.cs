using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace Goodfit;

/// <summary>Runs one replicate, with the random stream that belongs to its index.</summary>
internal delegate void Replicate<in TWorker>(TWorker worker, long index, ref RandomStream random);

/// <summary>
/// The one loop behind every p-value, interval, critical value and power. Replicate j always draws from stream j of the key,
/// so a result that is gathered by index, or in counts, does not depend on the threads.
/// </summary>
/// <param name="Threads">Null for one per core.</param>
/// <param name="Progress">Receives the share done, on the calling thread.</param>
/// <param name="Cancellation">Checked before every replicate.</param>
internal sealed record ReplicateLoop(
    int? Threads = null, IProgress<double>? Progress = null, CancellationToken Cancellation = default)
{
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>The same loop, reporting its progress as the given stretch of a larger job.</summary>
    public ReplicateLoop Part(double start, double end) =>
        Progress is null ? this : this with { Progress = new PartialProgress(Progress, start, end) };

    /// <summary>Runs the replicates from <paramref name="first"/> up to, but without, <paramref name="end"/>.</summary>
    /// <returns>Each thread's worker, for results that were gathered in it.</returns>
    public IReadOnlyList<TWorker> Run<TWorker>(
        ulong key, long first, long end, Func<TWorker> createWorker, Replicate<TWorker> replicate)
    {
        var workers = new TWorker[Math.Clamp(end - first, 1, Threads ?? Environment.ProcessorCount)];

        // Small enough to balance the threads, large enough that they seldom meet at the counter.
        long batch = Math.Clamp((end - first) / (64 * workers.Length), 1, 256);
        long next = first, done = 0;
        ExceptionDispatchInfo? failure = null;

        var helpers = Enumerable.Range(1, workers.Length - 1)
            .Select(slot => new Thread(() => Work(slot)) { IsBackground = true }).ToList();
        helpers.ForEach(thread => thread.Start());
        Work(0);
        helpers.ForEach(thread => thread.Join());
        failure?.Throw();
        Progress?.Report(1);
        return workers;

        void Work(int slot)
        {
            try
            {
                var worker = createWorker();
                workers[slot] = worker;
                long lastReport = Stopwatch.GetTimestamp();
                while (failure is null)
                {
                    long start = Interlocked.Add(ref next, batch) - batch;
                    if (start >= end)
                        break;
                    long stop = Math.Min(start + batch, end);
                    RunBatch(worker, key, start, stop, replicate);
                    long finished = Interlocked.Add(ref done, stop - start);
                    if (slot == 0 && Progress is not null && Stopwatch.GetElapsedTime(lastReport) > ReportInterval)
                    {
                        Progress.Report((double)finished / (end - first));
                        lastReport = Stopwatch.GetTimestamp();
                    }
                }
            }
            catch (Exception exception)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        }
    }

    private void RunBatch<TWorker>(TWorker worker, ulong key, long start, long stop, Replicate<TWorker> replicate)
    {
        for (long index = start; index < stop; index++)
        {
            Cancellation.ThrowIfCancellationRequested();
            var random = new RandomStream(key, index);
            replicate(worker, index, ref random);
        }
    }

    private sealed class PartialProgress(IProgress<double> whole, double start, double end) : IProgress<double>
    {
        public void Report(double value) => whole.Report(start + value * (end - start));
    }
}
