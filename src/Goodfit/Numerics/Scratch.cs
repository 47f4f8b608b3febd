using System.Runtime.InteropServices;

namespace Goodfit;

/// <summary>
/// One thread's temporary arrays of n values, lent in stack order. It grows on first use and allocates nothing after that.
/// </summary>
internal sealed class Scratch(int count)
{
    private readonly List<LaneArray> arrays = [];
    private int lent;
    private Sorter? sorter;

    /// <summary>Opens a frame. Disposing it returns every array taken since.</summary>
    public Frame Open() => new(this, lent);

    /// <summary>Sorts n values that hold no NaN, and pads them.</summary>
    public void Sort(LaneArray values)
    {
        sorter ??= new Sorter(count);
        sorter.Sort(values.Values);
        values.Pad();
    }

    private ReadOnlySpan<LaneArray> Take(int wanted)
    {
        while (arrays.Count < lent + wanted)
            arrays.Add(new LaneArray(count));
        lent += wanted;
        return CollectionsMarshal.AsSpan(arrays)[(lent - wanted)..lent];
    }

    public readonly ref struct Frame(Scratch owner, int mark)
    {
        /// <summary>An array with arbitrary contents.</summary>
        public LaneArray Take() => owner.Take(1)[0];

        public ReadOnlySpan<LaneArray> Take(int arrays) => owner.Take(arrays);

        public void Dispose() => owner.lent = mark;
    }
}
