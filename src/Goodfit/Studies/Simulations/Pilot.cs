namespace Goodfit;

/// <summary>
/// The first samples of a <see cref="NullSource"/>, which fix the bins and the combined test's ranks. Every shard recomputes
/// them, so shards agree without talking. The rows are kept, and not drawn again when their turn comes.
/// </summary>
internal sealed class Pilot
{
    private const int SamplesForBins = 500;
    private const int SamplesForRanks = 100_000;
    private const int WarpSpeedSamplesForRanks = 20_000;

    private readonly double[] rows;
    private readonly bool[] admitted;

    public Pilot(NullSource source, ReplicateLoop loop)
    {
        Source = source;
        Count = CountFor(source);
        rows = new double[Count * source.RowWidth];
        admitted = new bool[Count];
        loop.Run(
            source.Sampler.Key,
            0,
            Count,
            source.Sampler.CreateWorker,
            (SampleWorker worker, long index, ref RandomStream random) =>
                admitted[index] = source.Draw(worker, ref random, Row((int)index)));

        var tests = source.Sampler.Tests;
        int firstNull = source.RowWidth - tests.Count;
        var earliest = Enumerable.Range(0, Math.Min(Count, SamplesForBins));
        Bins = [.. tests.Select((_, test) => Goodfit.Bins.Around(earliest.Select(index => Row(index)[firstNull + test])))];
        if (source.Combined.Length == 0)
            return;

        var tally = Tally.Empty(Bins);
        for (int index = 0; index < Count; index++)
            tally.Count(Row(index)[firstNull..], 0);
        bool hasTies = source.Sampler.HasTies && !source.WarpSpeed;
        Combined = new SmallestPValue(
            [.. source.Combined.Select(test => (test, tests[test].Tail, tally.Histogram(test, hasTies)))]);
        Bins = [.. Bins, Goodfit.Bins.ForProbabilities];
    }

    public NullSource Source { get; }

    public int Count { get; }

    /// <summary>One per test, and last that of the combined test if there is one.</summary>
    public Bins[] Bins { get; }

    public SmallestPValue? Combined { get; }

    public static int CountFor(NullSource source)
    {
        int forRanks = source.WarpSpeed ? WarpSpeedSamplesForRanks : SamplesForRanks;
        return (int)Math.Min(source.Samples, source.Combined.Length == 0 ? SamplesForBins : forRanks);
    }

    /// <summary>What <see cref="NullSource.Draw"/> gave for this sample.</summary>
    public bool Recall(int index, Span<double> row)
    {
        Row(index).CopyTo(row);
        return admitted[index];
    }

    private Span<double> Row(int index) => rows.AsSpan(index * Source.RowWidth, Source.RowWidth);
}

/// <summary>Keeps the latest pilot. A plan puts the simulations that share one next to each other.</summary>
internal sealed class PilotCache
{
    private Pilot? latest;

    public bool Holds(NullSource source) => ReferenceEquals(latest?.Source, source);

    public Pilot For(NullSource source, ReplicateLoop loop)
    {
        if (!Holds(source))
            latest = new Pilot(source, loop);
        return latest!;
    }
}
