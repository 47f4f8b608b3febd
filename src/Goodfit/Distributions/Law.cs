namespace Goodfit;

/// <summary>
/// A probability law with every parameter known: something to draw samples from. Laws are immutable, and built-in ones are equal
/// when they have the same name and parameters.
/// </summary>
public abstract partial class Law : IEquatable<Law>
{
    private const int BatchSize = 1024;

    private string? streamName;

    private protected Law()
    {
    }

    /// <summary>The number of values in one draw: 1 for a <see cref="Distribution"/>.</summary>
    public abstract int Dimension { get; }

    /// <summary>
    /// The parameters by name, in the notation's order: <c>shape</c>; <c>covariance[0,1]</c> for an entry of a matrix;
    /// <c>law.shape</c> in a shift, and <c>weight[0]</c> and <c>law[0].shape</c> in a mixture. Empty for a law of your own.
    /// </summary>
    public IReadOnlyDictionary<string, double> Parameters =>
        new OrderedDictionary<string, double>(NamedValues.Select(each => KeyValuePair.Create(each.Name, each.Value)));

    internal virtual IEnumerable<(string Name, double Value)> NamedValues => [];

    /// <summary>Text that tells this law from any other, and is the same in every run.</summary>
    internal virtual string Identity => $"{this}";

    /// <summary>Whether two laws are equal.</summary>
    public static bool operator ==(Law? left, Law? right) => Equals(left, right);

    /// <summary>Whether two laws differ.</summary>
    public static bool operator !=(Law? left, Law? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(Law? other) => Equals((object?)other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);

    /// <summary>Fills one array per dimension with independent draws.</summary>
    internal abstract void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch);

    /// <summary>
    /// The draws of a seed in batches, one array per dimension, so that any number can be streamed. Each batch overwrites the
    /// one before, and its first <c>Count</c> values belong to the sample.
    /// </summary>
    internal IEnumerable<(LaneArray[] Columns, int Count)> DrawBatches(long count, long seed) =>
        DrawBatchesByKey(count, KeyOf(seed));

    /// <summary>As from a seed that the generator gives. A small sample is not drawn in a whole batch.</summary>
    private protected IEnumerable<(LaneArray[] Columns, int Count)> DrawBatches(int count, Random generator)
    {
        ArgumentNullException.ThrowIfNull(generator);
        return DrawBatchesByKey(count, KeyOf(generator.NextInt64()), Math.Clamp(count, 1, BatchSize));
    }

    internal IEnumerable<(LaneArray[] Columns, int Count)> DrawBatchesByKey(long count, ulong key, int batchSize = BatchSize)
    {
        var columns = Columns.Create(batchSize, Dimension);
        var scratch = new Scratch(batchSize);
        for (long start = 0; start < count; start += batchSize)
        {
            var random = new RandomStream(key, start / batchSize);
            Draw(ref random, columns, scratch);
            yield return (columns, (int)Math.Min(batchSize, count - start));
        }
    }

    // Laws that shared a stream would turn the same uniforms into perfectly dependent draws.
    private ulong KeyOf(long seed) => RandomStream.Key(seed, streamName ??= $"sample {Identity}");
}
