namespace Goodfit;

/// <summary>
/// Finds the facet of the convex hull of whitened points that is nearest to the origin, exactly.
/// </summary>
/// <remarks>
/// A facet with inward normal u at distance t is a vertex v = u/t of the polar polytope {v: −zⱼ·v ≤ 1}, so the nearest facet is
/// the farthest vertex. Start from a simplex around that polytope, and keep cutting off the farthest vertex with the constraint
/// that it breaks most. The first to break none is the answer, and most of the hull is never built.
/// </remarks>
internal sealed class NearestFacet
{
    /// <summary>Beyond this, the vertices multiply about fivefold with every further column.</summary>
    public const int MostDimensions = 6;

    private const double Tolerance = 1e-10;

    private readonly int dimension;

    // Each vertex lies on d constraints, known by random keys. Its k-th neighbour shares all of them but the k-th.
    private readonly double[] positions;
    private readonly long[] keys;
    private readonly int[] neighbours;

    // By how much a vertex broke the constraint that cut it off; zero while it stands.
    private readonly double[] excesses;
    private readonly PriorityQueue<int, double> farthest;
    private readonly Stack<int> cutOff;

    // New edges of which one end is known, by the sum of their constraints' keys.
    private readonly Dictionary<long, int> openEdges;
    private int count;
    private double leastSquaredNorm;

    public NearestFacet(int dimension)
    {
        int capacity = Math.Max(4096, 32 << (2 * dimension));
        this.dimension = dimension;
        positions = new double[capacity * dimension];
        keys = new long[capacity * dimension];
        neighbours = new int[capacity * dimension];
        excesses = new double[capacity];
        farthest = new(capacity);
        cutOff = new(capacity / 8);
        openEdges = new(capacity / 8);
    }

    /// <param name="z">The whitened points.</param>
    /// <param name="limit">Only facets nearer than this are of interest.</param>
    /// <param name="normal">Receives the inward normal, at any length.</param>
    /// <param name="scratch">Temporary arrays.</param>
    /// <returns>Whether there is such a facet; null if the search ran out of room or precision.</returns>
    public bool? Find(ReadOnlySpan<LaneArray> z, double limit, Span<double> normal, Scratch scratch)
    {
        var random = new RandomStream(0, 0);
        leastSquaredNorm = 1 / (limit * limit);
        Enclose(z, ref random, scratch);
        Span<double> point = stackalloc double[dimension];
        while (farthest.TryDequeue(out int vertex, out _))
        {
            if (excesses[vertex] > 0)
                continue;
            var (index, depth) = Columns.Deepest(z, Position(vertex), scratch);
            if (depth - 1 <= Tolerance)
            {
                Position(vertex).CopyTo(normal);
                return true;
            }
            Columns.CopyPoint(z, index, point);
            excesses[vertex] = depth - 1;
            if (!Cut(vertex, point, NextKey(ref random)))
                return null;
        }
        return false;
    }

    private static long NextKey(ref RandomStream random) => BitConverter.DoubleToInt64Bits(1 + random.NextUniform());

    private Span<double> Position(int vertex) => positions.AsSpan(vertex * dimension, dimension);

    // Unit variance in every direction puts each facet at least 1/max|z| away, so the simplex must hold a ball of radius max|z|.
    private void Enclose(ReadOnlySpan<LaneArray> z, ref RandomStream random, Scratch scratch)
    {
        using var frame = scratch.Open();
        var norms = frame.Take();
        Columns.SquaredNorms(z, norms);
        double radius = 1.1 * Math.Sqrt(Columns.Largest(norms));
        Span<long> sides = stackalloc long[dimension + 1];
        foreach (ref long side in sides)
            side = NextKey(ref random);

        farthest.Clear();
        for (count = 0; count <= dimension; count++)
        {
            for (int k = 0; k < dimension; k++)
            {
                int other = k < count ? k : k + 1;
                positions[count * dimension + k] = k == count ? 2 * dimension * radius : -radius;
                keys[count * dimension + k] = sides[other];
                neighbours[count * dimension + k] = other;
            }
            Enqueue(count);
        }
    }

    private void Enqueue(int vertex)
    {
        excesses[vertex] = 0;
        double squaredNorm = SmallMatrix.Dot(Position(vertex), Position(vertex));
        if (squaredNorm > leastSquaredNorm)
            farthest.Enqueue(vertex, -squaredNorm);
    }

    // Removes every vertex beyond the constraint of a point, and puts a new one on each edge that crosses it.
    private bool Cut(int first, ReadOnlySpan<double> point, long key)
    {
        cutOff.Clear();
        openEdges.Clear();
        cutOff.Push(first);
        while (cutOff.TryPop(out int outside))
        {
            for (int slot = 0; slot < dimension; slot++)
            {
                int other = neighbours[outside * dimension + slot];
                if (excesses[other] > 0)
                    continue;
                double excess = -SmallMatrix.Dot(point, Position(other)) - 1;
                if (excess > Tolerance)
                {
                    excesses[other] = excess;
                    cutOff.Push(other);
                }
                else if (count == excesses.Length || !Split(outside, slot, Math.Max(0, -excess), key))
                {
                    return false;
                }
            }
        }
        return openEdges.Count == 0;
    }

    private bool Split(int outside, int slot, double slack, long key)
    {
        int inside = neighbours[outside * dimension + slot];
        int vertex = count;
        int start = vertex * dimension;
        count++;
        double share = slack / (slack + excesses[outside]);
        long sum = 0;
        for (int k = 0; k < dimension; k++)
        {
            positions[start + k] = (1 - share) * positions[inside * dimension + k] + share * positions[outside * dimension + k];
            keys[start + k] = k == slot ? key : keys[outside * dimension + k];
            sum += keys[start + k];
        }
        Enqueue(vertex);

        int back = neighbours.AsSpan(inside * dimension, dimension).IndexOf(outside);
        if (back < 0)
            return false;
        neighbours[inside * dimension + back] = vertex;
        neighbours[start + slot] = inside;
        for (int k = 0; k < dimension; k++)
        {
            if (k == slot)
                continue;
            if (openEdges.Remove(sum - keys[start + k], out int end))
                (neighbours[start + k], neighbours[end]) = (end / dimension, vertex);
            else
                openEdges[sum - keys[start + k]] = start + k;
        }
        return true;
    }
}
