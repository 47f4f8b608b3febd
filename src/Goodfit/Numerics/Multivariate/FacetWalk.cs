namespace Goodfit;

/// <summary>
/// A bounded search for the hull facet nearest to the origin, for when <see cref="NearestFacet"/> costs too much. It pivots
/// along the edges of the same polar polytope, as the simplex method does, until no neighbouring vertex lies farther out.
/// </summary>
internal sealed class FacetWalk(int count, int dimension)
{
    private const int MostPivotsPerDimension = 10;
    private const double LeastSlack = 1e-9;
    private const double LeastGain = 1e-7;

    private readonly double[] axes = new double[dimension * dimension];
    private readonly double[] edges = new double[dimension * dimension];
    private readonly double[] vertex = new double[dimension];

    // An edge that no constraint pins yet may be followed both ways.
    private readonly bool[] free = new bool[dimension];

    // How fast each edge uses up each constraint's slack.
    private readonly LaneArray[] rates = Columns.Create(count, dimension);
    private readonly LaneArray slack = new(count);
    private readonly LaneArray closeness = new(count);

    /// <summary>Walks from each row of <paramref name="starts"/>, and gives the best inward normal, at any length.</summary>
    public void Search(ReadOnlySpan<LaneArray> z, ReadOnlySpan<double> starts, Span<double> normal, Scratch scratch)
    {
        // First steps along the coordinate axes would make the result depend on the order of the columns.
        SmallMatrix.SetIdentity(axes, dimension);
        Columns.AlignWithKurtosis(z, axes, scratch);
        normal.Clear();
        for (int start = 0; start < starts.Length / dimension; start++)
        {
            Begin(z, starts.Row(start, dimension), scratch);
            for (int pivot = 0; pivot < MostPivotsPerDimension * dimension; pivot++)
            {
                if (!Advance(mustPin: pivot < dimension))
                    break;
            }
            if (SmallMatrix.Norm(vertex) > SmallMatrix.Norm(normal))
                vertex.CopyTo(normal);
        }
    }

    private Span<double> Edge(int k) => edges.AsSpan(k * dimension, dimension);

    private void Begin(ReadOnlySpan<LaneArray> z, ReadOnlySpan<double> direction, Scratch scratch)
    {
        const double ShareOfWayOut = 0.9;

        direction.CopyTo(vertex);
        SmallMatrix.Scale(vertex, ShareOfWayOut / Columns.Deepest(z, direction, scratch).Depth);
        Columns.Project(z, vertex, slack);
        Columns.ShiftAndScale(slack, 1, 1);
        axes.CopyTo(edges);
        Array.Fill(free, true);
        for (int k = 0; k < dimension; k++)
        {
            Columns.Project(z, Edge(k), rates[k]);
            Columns.ShiftAndScale(rates[k], 0, -1);
        }
    }

    private bool Advance(bool mustPin)
    {
        for (int i = 0; i < slack.Blocks; i++)
            closeness[i] = 1 / Max(slack[i], LeastSlack);

        double leastGain = mustPin ? double.NegativeInfinity : LeastGain * SmallMatrix.Dot(vertex, vertex);
        var best = (Gain: leastGain, Edge: -1, Pace: 0.0);
        for (int k = 0; k < dimension; k++)
        {
            if (free[k] != mustPin)
                continue;
            double along = SmallMatrix.Dot(vertex, Edge(k)), squared = SmallMatrix.Dot(Edge(k), Edge(k));
            var (forward, backward) = Paces(rates[k]);
            foreach (double pace in (ReadOnlySpan<double>)[forward, mustPin ? backward : forward])
            {
                double gain = (2 * along + squared / pace) / pace;
                best = gain > best.Gain && double.IsFinite(gain) ? (gain, k, pace) : best;
            }
        }
        if (best.Edge >= 0)
            Pivot(best.Edge, best.Pace);
        return best.Edge >= 0;
    }

    // The reciprocals of the longest steps along an edge and against it.
    private (double Forward, double Backward) Paces(ReadOnlySpan<Lanes> rate)
    {
        Lanes most = default, least = default;
        for (int i = 0; i < rate.Length; i++)
        {
            var pace = rate[i] * closeness[i];
            (most, least) = (Max(most, pace), Min(least, pace));
        }
        return (LargestLane(most), -LargestLane(-least));
    }

    private void Pivot(int edge, double pace)
    {
        var rate = rates[edge];
        Columns.Multiply(rate, closeness, closeness);
        int blocking = closeness.Values.IndexOf(pace);
        double pivot = rate.Values[blocking], step = slack.Values[blocking] / pivot;
        SmallMatrix.AddScaled(vertex, step, Edge(edge));
        Columns.AddScaled(slack, -step, rate);

        // From here this edge leads away from the blocking constraint, and the others run along it.
        SmallMatrix.Scale(Edge(edge), -1 / pivot);
        Columns.ShiftAndScale(rate, 0, -1 / pivot);
        free[edge] = false;
        for (int k = 0; k < dimension; k++)
        {
            if (k == edge)
                continue;
            double crossing = rates[k].Values[blocking];
            SmallMatrix.AddScaled(Edge(k), crossing, Edge(edge));
            Columns.AddScaled(rates[k], crossing, rate);
        }
    }
}
