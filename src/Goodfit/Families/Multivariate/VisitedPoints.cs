namespace Goodfit;

/// <summary>
/// The points that earlier climbs of one search passed through. A climb that comes near one would only follow that path to a
/// maximum that is already known.
/// </summary>
internal sealed class VisitedPoints(int capacity, int size)
{
    // As a share of the point's norm.
    private const double Radius = 0.15;

    private readonly LaneArray[] coordinates = Columns.Create(capacity, size);
    private readonly LaneArray heights = new(capacity);
    private int count, finished;

    public void Clear() => (count, finished) = (0, 0);

    /// <summary>Makes the points added so far count as those of earlier climbs.</summary>
    public void EndClimb() => finished = count;

    public void Add(ReadOnlySpan<double> point, double height)
    {
        if (count == capacity)
            return;
        for (int k = 0; k < point.Length; k++)
            coordinates[k].Padded[count] = point[k];
        heights.Padded[count] = height;
        count++;
    }

    /// <summary>Whether an earlier climb came near the point at more than this height.</summary>
    public bool HasHigherNear(ReadOnlySpan<double> point, double height)
    {
        double squaredRadius = Radius * Radius * SmallMatrix.Dot(point, point);
        var found = Lanes.Zero;
        for (int i = 0; i * Lanes.Count < finished; i++)
        {
            var distances = Lanes.Zero;
            for (int k = 0; k < point.Length; k++)
                distances += Square(coordinates[k][i] - point[k]);
            var earlier = Lanes.Indices < finished - i * Lanes.Count;
            found |= (distances < squaredRadius) & (heights[i] > height) & earlier;
        }
        return Any(found);
    }
}
