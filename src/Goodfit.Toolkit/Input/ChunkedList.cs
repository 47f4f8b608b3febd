namespace Goodfit.Toolkit.Input;

/// <summary>A list that grows without copying, so that a long column leaves no discarded arrays behind.</summary>
internal sealed class ChunkedList<T>
    where T : unmanaged
{
    private const int LargestChunk = 1 << 16;
    private readonly List<T[]> full = [];
    private T[] current = new T[16];
    private int used;

    public int Count { get; private set; }

    public void Add(T item)
    {
        if (used == current.Length)
        {
            full.Add(current);
            (current, used) = (new T[Math.Min(Count, LargestChunk)], 0);
        }
        current[used++] = item;
        Count++;
    }

    /// <summary>Moves the items into an array and leaves the list empty.</summary>
    public T[] Drain()
    {
        var all = GC.AllocateUninitializedArray<T>(Count);
        int copied = 0;
        foreach (var chunk in full)
        {
            chunk.CopyTo(all, copied);
            copied += chunk.Length;
        }
        Array.Copy(current, 0, all, copied, used);
        full.Clear();
        (Count, used, current) = (0, 0, new T[16]);
        return all;
    }
}
