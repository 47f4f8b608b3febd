namespace Goodfit;

/// <summary>One thread's means to draw samples of counts as frequencies. A large sample costs by its distinct values.</summary>
/// <param name="size">The number of observations in a sample.</param>
internal sealed class FrequencySampler(int size)
{
    // A binomial draw for a cell costs about as much as placing this many observations one by one.
    private const int ObservationsPerCell = 6;

    private LaneArray Values => field ??= new LaneArray(size);

    private Scratch Scratch => field ??= new Scratch(size);

    public void Draw(CountDistribution law, ref RandomStream random, Frequencies sample)
    {
        if (law.Table is { } table)
        {
            Draw(table, ref random, sample);
            return;
        }
        law.DrawSorted(ref random, Values, Scratch);
        sample.Clear();
        foreach (double value in Values.Values)
            sample.Add(value, 1);
    }

    /// <summary>The values of a wide cell are taken to be equally likely.</summary>
    public void Draw(MassTable table, ref RandomStream random, Frequencies sample)
    {
        sample.Clear();
        if (size > ObservationsPerCell * table.Count)
            DrawByCell(table, ref random, sample);
        else
            DrawByObservation(table, ref random, sample);
    }

    // Halves a cell until each part is one value or holds one observation.
    private static void Scatter(double start, double width, double count, ref RandomStream random, Frequencies sample)
    {
        if (count == 0)
            return;
        if (width == 1 || count == 1)
        {
            sample.Add(width == 1 ? start : start + Math.Floor(width * random.NextUniform()), count);
            return;
        }
        double half = Math.Floor(width / 2);
        double below = BinomialVariate.Draw(ref random, count, half, width - half);
        Scatter(start, half, below, ref random, sample);
        Scatter(start + half, width - half, count - below, ref random, sample);
    }

    // Given those before it, each cell's count is binomial.
    private void DrawByCell(MassTable table, ref RandomStream random, Frequencies sample)
    {
        for (int cell = 0; cell < table.Count && sample.Size < size; cell++)
        {
            double left = size - sample.Size;
            double count = BinomialVariate.Draw(ref random, left, table.Masses.Values[cell], table.Upper.Values[cell]);
            Scatter(table.Starts.Values[cell], table.Widths.Values[cell], count, ref random, sample);
        }
    }

    private void DrawByObservation(MassTable table, ref RandomStream random, Frequencies sample)
    {
        using var frame = Scratch.Open();
        Variates.SortedUniform(ref random, Values, frame.Take());
        ReadOnlySpan<double> lower = table.Lower.Values, starts = table.Starts.Values;
        int cell = 0;
        foreach (double uniform in Values.Values)
        {
            while (cell < lower.Length - 1 && lower[cell] < uniform)
                cell++;
            sample.Add(table.IsExact ? starts[cell] : starts[cell] + PlaceWithin(table, cell, uniform), 1);
        }
    }

    private static double PlaceWithin(MassTable table, int cell, double uniform)
    {
        double width = table.Widths.Values[cell];
        double share = 1 - (table.Lower.Values[cell] - uniform) / table.Masses.Values[cell];
        return Math.Clamp(Math.Floor(share * width), 0, width - 1);
    }
}
