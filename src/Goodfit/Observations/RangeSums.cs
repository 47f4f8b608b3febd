namespace Goodfit;

/// <summary>
/// Adds amounts to ranges of places. It uses a tree and never subtracts, so amounts of any size can meet without loss of digits.
/// It allocates only when it grows.
/// </summary>
internal sealed class RangeSums
{
    // Node i covers its children 2i and 2i + 1, and the places are the last half.
    private readonly LaneList nodes = new(0);
    private int places;

    public void Reset(int count)
    {
        places = count;
        nodes.Resize(2 * count);
        nodes.Values.Clear();
    }

    /// <summary>Adds to each place from <paramref name="first"/> up to, but without, <paramref name="end"/>.</summary>
    public void Add(int first, int end, double amount)
    {
        var tree = nodes.Values;
        for (int left = first + places, right = end + places; left < right; left = (left + 1) / 2, right /= 2)
        {
            if (left % 2 == 1)
                tree[left] += amount;
            if (right % 2 == 1)
                tree[right - 1] += amount;
        }
    }

    /// <summary>What each place has received. Call it once after a <see cref="Reset"/>.</summary>
    public ReadOnlySpan<double> Totals()
    {
        var tree = nodes.Values;
        for (int node = 2; node < tree.Length; node++)
            tree[node] += tree[node / 2];
        return tree[places..];
    }
}
