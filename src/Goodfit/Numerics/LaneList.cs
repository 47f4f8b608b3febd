using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>
/// A list of doubles that can be read as whole vectors: a <see cref="LaneArray"/> whose length changes from one replicate to
/// the next. It allocates only when it outgrows its capacity.
/// </summary>
internal sealed class LaneList(int capacity)
{
    private Lanes[] blocks = new Lanes[BlocksFor(capacity)];

    public int Count { get; private set; }

    public Span<double> Values
    {
        [MethodImpl(Inline)]
        get => MemoryMarshal.Cast<Lanes, double>(blocks.AsSpan())[..Count];
    }

    /// <summary>The vectors that hold the values. The lanes past the last value are arbitrary until they are padded.</summary>
    public Span<Lanes> Blocks
    {
        [MethodImpl(Inline)]
        get => blocks.AsSpan(0, BlocksFor(Count));
    }

    public void Clear() => Count = 0;

    [MethodImpl(Inline)]
    public void Add(double value)
    {
        Resize(Count + 1);
        Values[^1] = value;
    }

    /// <summary>Keeps the values that remain. New ones are arbitrary.</summary>
    [MethodImpl(Inline)]
    public void Resize(int count)
    {
        if (count > blocks.Length * Lanes.Count)
            Array.Resize(ref blocks, BlocksFor(2 * count));
        Count = count;
    }

    /// <summary>Holds this many zeros.</summary>
    public void Reset(int count)
    {
        Resize(count);
        Values.Clear();
    }

    /// <summary>Takes these values, and pads them.</summary>
    public void CopyFrom(ReadOnlySpan<double> values)
    {
        Resize(values.Length);
        values.CopyTo(Values);
        Pad();
    }

    /// <summary>Repeats the last value in the padding.</summary>
    public void Pad()
    {
        if (Count > 0)
            PadWith(Values[^1]);
    }

    public void PadWith(double value)
    {
        var all = MemoryMarshal.Cast<Lanes, double>(Blocks);
        for (int i = Count; i < all.Length; i++)
            all[i] = value;
    }

    /// <summary>The sum of the terms, with these values as their weights. The padding must be zero.</summary>
    public double WeightedSum(ReadOnlySpan<Lanes> terms)
    {
        var weights = Blocks;
        var sum = Lanes.Zero;
        for (int i = 0; i < weights.Length; i++)
            sum += (weights[i] * terms[i]) & (weights[i] > 0);
        return Sum(sum);
    }

    [MethodImpl(Inline)]
    private static int BlocksFor(int count) => (int)((uint)(count + Lanes.Count - 1) / (uint)Lanes.Count);
}
