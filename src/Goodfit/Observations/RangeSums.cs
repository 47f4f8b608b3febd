namespace Goodfit;

/// <summary>
/// Adds amounts to ranges of places. It never subtracts, so amounts of any size can meet without loss of digits. Ranges that
/// reach either end, as those of open rows do, go into running sums, and the others into a tree. It allocates only when it grows.
/// </summary>
internal sealed class RangeSums
{
    // Node i covers its children 2i and 2i + 1, and the places are the last half.
    private readonly LaneList nodes = new(0);

    // What is added from each place on, and up to each place.
    private readonly LaneList onwards = new(0), upTo = new(0);
    private int places;

    public void Reset(int count)
    {
        places = count;
        nodes.Reset(2 * count);
        onwards.Reset(count);
        upTo.Reset(count);
    }

    /// <summary>Adds to each place from <paramref name="first"/> up to, but without, <paramref name="end"/>.</summary>
    [MethodImpl(Inline)]
    public void Add(int first, int end, double amount)
    {
        if (first >= end)
            return;
        if (end == places)
            onwards.Values[first] += amount;
        else if (first == 0)
            upTo.Values[end - 1] += amount;
        else
            AddToTree(first, end, amount);
    }

    /// <summary>What each place has received. Call it once after a <see cref="Reset"/>.</summary>
    public ReadOnlySpan<double> Totals()
    {
        Span<double> tree = nodes.Values, fromBelow = onwards.Values, fromAbove = upTo.Values;
        for (int node = 2; node < tree.Length; node++)
            tree[node] += tree[node / 2];

        var totals = tree[places..];
        double rising = 0, falling = 0;
        for (int low = 0, high = places - 1; low < places; low++, high--)
        {
            rising += fromBelow[low];
            falling += fromAbove[high];
            totals[low] += rising;
            totals[high] += falling;
        }
        return totals;
    }

    private void AddToTree(int first, int end, double amount)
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
}
