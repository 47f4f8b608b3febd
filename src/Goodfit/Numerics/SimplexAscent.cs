namespace Goodfit;

/// <summary>
/// The simplex search of Nelder &amp; Mead (1965), which needs no derivatives and so finishes a climb that a kink has stopped.
/// A buffer for one thread.
/// </summary>
internal sealed class SimplexAscent(int capacity)
{
    private const int MostRestarts = 6, MostStepsPerDimension = 100;

    private readonly double[] vertices = new double[(capacity + 1) * capacity], heights = new double[capacity + 1];
    private readonly double[] centre = new double[capacity], trial = new double[capacity];
    private int size;

    /// <summary>Raises the point and its height, and says whether it came to rest.</summary>
    public bool Climb(ISurface surface, Span<double> point, ref double value, double edge, double tolerance)
    {
        size = point.Length;

        // A simplex can collapse on a ridge short of the top, which a fresh one then finds.
        for (int restart = 0; restart < MostRestarts; restart++)
        {
            Surround(surface, point, value, restart % 2 == 0 ? edge : -edge);
            int best = Contract(surface, tolerance + LocalQuadratic.Noise(value));
            double gain = heights[best] - value;
            Vertex(best).CopyTo(point);
            value = heights[best];
            if (gain < 30 * tolerance + LocalQuadratic.Noise(value))
                return true;
            edge *= 0.3;
        }
        return false;
    }

    private Span<double> Vertex(int index) => vertices.AsSpan(index * size, size);

    private void Surround(ISurface surface, ReadOnlySpan<double> point, double value, double edge)
    {
        point.CopyTo(Vertex(size));
        heights[size] = value;
        for (int i = 0; i < size; i++)
        {
            point.CopyTo(Vertex(i));
            Vertex(i)[i] += edge;
            heights[i] = surface.At(Vertex(i));
        }
    }

    // Moves the worst vertex until all are equally high, and gives the best.
    private int Contract(ISurface surface, double tolerance)
    {
        for (int step = 0; step < MostStepsPerDimension * size; step++)
        {
            var (best, secondWorst, worst) = Rank();
            if (heights[best] - heights[worst] < tolerance)
                break;
            FindCentre(worst);
            bool isReflected = TryMove(surface, worst, -1);
            if (isReflected && heights[worst] > heights[best])
                TryMove(surface, worst, 2);
            else if (heights[worst] <= heights[secondWorst] || !isReflected)
                Retreat(surface, worst, best);
        }
        return Rank().Best;
    }

    private void Retreat(ISurface surface, int worst, int best)
    {
        if (TryMove(surface, worst, 0.5))
            return;
        for (int i = 0; i <= size; i++)
        {
            if (i == best)
                continue;
            SmallMatrix.Scale(Vertex(i), 0.5);
            SmallMatrix.AddScaled(Vertex(i), 0.5, Vertex(best));
            heights[i] = surface.At(Vertex(i));
        }
    }

    // Multiplies a vertex's offset from the centre of the others, if that raises it.
    private bool TryMove(ISurface surface, int index, double factor)
    {
        var moved = trial.AsSpan(0, size);
        for (int i = 0; i < size; i++)
            moved[i] = centre[i] + factor * (Vertex(index)[i] - centre[i]);
        double height = surface.At(moved);
        if (!(height > heights[index]))
            return false;
        moved.CopyTo(Vertex(index));
        heights[index] = height;
        return true;
    }

    private void FindCentre(int without)
    {
        Array.Clear(centre);
        for (int i = 0; i <= size; i++)
        {
            if (i != without)
                SmallMatrix.AddScaled(centre.AsSpan(0, size), 1.0 / size, Vertex(i));
        }
    }

    private (int Best, int SecondWorst, int Worst) Rank()
    {
        int best = 0, worst = 0;
        for (int i = 1; i <= size; i++)
        {
            if (heights[i] > heights[best])
                best = i;
            if (heights[i] <= heights[worst])
                worst = i;
        }
        int secondWorst = best;
        for (int i = 0; i <= size; i++)
        {
            if (i != worst && heights[i] < heights[secondWorst])
                secondWorst = i;
        }
        return (best, secondWorst, worst);
    }
}
