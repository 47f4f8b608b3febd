namespace Goodfit;

/// <summary>A probability law with every parameter known: something to draw samples from. Laws are immutable.</summary>
public abstract partial class Law
{
    private protected Law()
    {
    }

    /// <summary>The number of values in one draw: 1 for a <see cref="Distribution"/>.</summary>
    public abstract int Dimension { get; }

    /// <summary>Fills one array per dimension with independent draws.</summary>
    internal abstract void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch);

    /// <summary>
    /// The draws of a seed in batches, one array per dimension, so that any number can be streamed. Each batch overwrites the
    /// one before, and its first <c>Count</c> values belong to the sample.
    /// </summary>
    internal IEnumerable<(LaneArray[] Columns, int Count)> DrawBatches(long count, long seed)
    {
        const int BatchSize = 1024;

        LaneArray[] columns = [.. Enumerable.Range(0, Dimension).Select(_ => new LaneArray(BatchSize))];
        var scratch = new Scratch(BatchSize);
        ulong key = RandomStream.Key(seed, "sample");
        for (long start = 0; start < count; start += BatchSize)
        {
            var random = new RandomStream(key, start / BatchSize);
            Draw(ref random, columns, scratch);
            yield return (columns, (int)Math.Min(BatchSize, count - start));
        }
    }
}
