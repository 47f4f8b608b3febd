namespace Goodfit;

/// <summary>P(X = k + 1)/P(X = k), as a smooth function of k. Implement it as a struct, so that it is inlined.</summary>
internal interface IMassRatios
{
    Lanes RatioAt(Lanes k);
}

/// <summary>
/// The masses and tails of a count law, in adjoining cells that cover all but its farthest tails. A cell is one value, except
/// in a law whose spread is in the hundreds or more: there the cells widen, so that no table has more than a few thousand. The
/// masses of wide cells come from the midpoint rule, and are right to about four digits.
/// </summary>
internal sealed class MassTable
{
    /// <summary>A table leaves out tails below e^−28, or 7e-13, unless a sample reaches into them.</summary>
    public const double UsualDepth = 28;

    // No wide cell exceeds this share of the law's spread, or of its distance from an end of the support.
    private const int CellsPerSpread = 128;

    private const int Capacity = 64;

    public int Count => Starts.Count;

    /// <summary>Whether every cell that has mass is a single value.</summary>
    public bool IsExact { get; private set; }

    /// <summary>The least value of each cell.</summary>
    public LaneList Starts { get; } = new(Capacity);

    /// <summary>The number of values in each cell.</summary>
    public LaneList Widths { get; } = new(Capacity);

    public LaneList Masses { get; } = new(Capacity);

    /// <summary>The mass of each cell and those before it. The padding is zero.</summary>
    public LaneList Lower { get; } = new(Capacity);

    /// <summary>The mass of the cells after each. The padding is zero.</summary>
    public LaneList Upper { get; } = new(Capacity);

    public static MassTable Of(CountKernel kernel, ReadOnlySpan<double> parameters)
    {
        var table = new MassTable();
        kernel.Tabulate(parameters, UsualDepth, table);
        return table;
    }

    /// <summary>The cell that holds a value, or the nearest.</summary>
    public int CellOf(double k) => Math.Max(0, OrderStatistics.CountAtMost(Starts.Values, k) - 1);

    /// <summary>P(X ≤ k) and P(X &gt; k) for any whole k, with a wide cell's mass spread evenly over it.</summary>
    public (double Lower, double Upper) TailsAt(double k)
    {
        int cell = CellOf(k);
        double share = Math.Clamp((k + 1 - Starts.Values[cell]) / Widths.Values[cell], 0, 1);
        double before = cell == 0 ? 0 : Lower.Values[cell - 1];
        return (before + share * Masses.Values[cell], Upper.Values[cell] + (1 - share) * Masses.Values[cell]);
    }

    /// <summary>Lays out the cells from <paramref name="first"/> to <paramref name="last"/>. Fill them next.</summary>
    /// <param name="first">A whole number.</param>
    /// <param name="last">A whole number.</param>
    /// <param name="spread">The distance over which the masses change much, away from the ends of the support.</param>
    /// <param name="maximum">The upper end of the support.</param>
    public void Divide(double first, double last, double spread, double maximum)
    {
        IsExact = spread < 2 * CellsPerSpread;
        if (IsExact)
        {
            DivideIntoValues(first, (int)(last - first) + 1);
            return;
        }

        Starts.Clear();
        Widths.Clear();
        long end = (long)Math.Min(maximum, long.MaxValue / 2);
        for (long start = (long)first; start <= (long)last;)
        {
            long room = Math.Min(Math.Min(start, end - start), (long)spread);
            long width = Math.Max(1, room / CellsPerSpread);
            Starts.Add(start);
            Widths.Add(width);
            start += width;
        }
        Starts.Pad();
        Widths.Pad();
    }

    /// <summary>Fills the cells from the ratios of neighbouring masses, and then moves a share of the whole to 0.</summary>
    public void Fill<TLaw>(TLaw law, double inflation = 0)
        where TLaw : struct, IMassRatios
    {
        ResizeToCells();

        // The tails lend their room until they are due.
        Span<Lanes> steps = Lower.Blocks, logs = Upper.Blocks;
        Span<Lanes> starts = Starts.Blocks, widths = Widths.Blocks, masses = Masses.Blocks;
        for (int i = 0; i < steps.Length; i++)
            steps[i] = widths[i] * Log(law.RatioAt(starts[i] + 0.5 * (widths[i] - 1)));
        double peak = Cumulate(Lower.Values, Upper.Values);
        Upper.Pad();
        for (int i = 0; i < masses.Length; i++)
        {
            var toMiddle = IsExact ? Lanes.Zero : (0.5 * (1 - 1 / widths[i]) * steps[i]) & (widths[i] > 1);
            masses[i] = widths[i] * Exp(logs[i] + toMiddle - peak);
        }

        ScaleTo(1 - inflation);
        if (inflation > 0)
            AddAtZero(inflation);
        SumTails();
    }

    /// <summary>Fills the cells from the mass between their first and last values.</summary>
    public void Fill(Func<double, double, double> between)
    {
        ResizeToCells();
        for (int i = 0; i < Count; i++)
            Masses.Values[i] = between(Starts.Values[i], Starts.Values[i] + Widths.Values[i] - 1);
        SumTails();
    }

    // Writes the sum before each step, and returns the greatest of those.
    private static double Cumulate(ReadOnlySpan<double> steps, Span<double> sums)
    {
        double sum = 0, greatest = 0;
        for (int i = 0; i < steps.Length; i++)
        {
            sums[i] = sum;
            greatest = double.MaxNative(greatest, sum);
            sum += steps[i];
        }
        return greatest;
    }

    private static void Prepend(LaneList list, double value)
    {
        list.Resize(list.Count + 1);
        list.Values[..^1].CopyTo(list.Values[1..]);
        list.Values[0] = value;
    }

    private void DivideIntoValues(double first, int count)
    {
        Starts.Resize(count);
        Widths.Resize(count);
        Widths.Blocks.Fill(Lanes.One);
        var starts = Starts.Blocks;
        for (int i = 0; i < starts.Length; i++)
            starts[i] = Lanes.Indices + (first + i * Lanes.Count);
    }

    private void ResizeToCells()
    {
        Masses.Resize(Count);
        Lower.Resize(Count);
        Upper.Resize(Count);
    }

    private void ScaleTo(double total)
    {
        Masses.PadWith(0);
        var sum = Lanes.Zero;
        foreach (var masses in Masses.Blocks)
            sum += masses;
        double factor = total / Sum(sum);
        foreach (ref var masses in Masses.Blocks)
            masses *= factor;
    }

    private void AddAtZero(double mass)
    {
        if (Starts.Values[0] > 1)
            PrependEmptyCell(1);
        if (Starts.Values[0] > 0)
            PrependEmptyCell(0);
        Masses.Values[0] += mass;
    }

    private void PrependEmptyCell(double start)
    {
        Prepend(Widths, Starts.Values[0] - start);
        Prepend(Starts, start);
        Prepend(Masses, 0);
    }

    private void SumTails()
    {
        ResizeToCells();
        Span<double> masses = Masses.Values, lower = Lower.Values, upper = Upper.Values;
        double below = 0, above = 0;
        for (int i = 0; i < masses.Length; i++)
        {
            below += masses[i];
            lower[i] = below;
            upper[^(i + 1)] = above;
            above += masses[^(i + 1)];
        }
        Lower.PadWith(0);
        Upper.PadWith(0);
    }
}
