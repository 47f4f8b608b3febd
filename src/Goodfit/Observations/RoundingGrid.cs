namespace Goodfit;

/// <summary>The points Origin + k · Step to which measurements were rounded.</summary>
internal readonly record struct RoundingGrid(double Origin, double Step)
{
    // How far from a grid point a value may lie, in steps.
    private const double Slack = 0.01;

    // With finer grids than this over the data's range, chance alone could put values near grid points.
    private const double MostCells = 1e7;

    /// <summary>The coarsest grid that holds every value, or null when the data have no ties or no such grid.</summary>
    public static RoundingGrid? Detect(ReadOnlySpan<double> sorted)
    {
        if (sorted.IsEmpty)
            return null;
        double smallestGap = double.PositiveInfinity, range = sorted[^1] - sorted[0];
        bool tied = false;
        for (int i = 1; i < sorted.Length; i++)
        {
            double gap = sorted[i] - sorted[i - 1];
            tied |= gap == 0;
            smallestGap = gap > 0 ? Math.Min(smallestGap, gap) : smallestGap;
        }

        // The step divides the smallest gap. Spanning the whole range with it removes that gap's rounding error.
        for (int parts = 1; tied && parts <= 10 && range / smallestGap * parts < MostCells; parts++)
        {
            var grid = new RoundingGrid(sorted[0], Tidy(range / Math.Round(range / smallestGap * parts)));
            if (grid.FirstOff(sorted) is null)
                return grid;
        }
        return null;
    }

    /// <summary>The first value that is not on the grid, or null.</summary>
    public double? FirstOff(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            double position = (value - Origin) / Step;
            if (!(Math.Abs(position - Math.Round(position)) <= Slack))
                return value;
        }
        return null;
    }

    public RoundingGrid ToStandard(Units units) => new(units.ToStandard(Origin), Step / units.Spread);

    /// <summary>
    /// Rounds ascending values to the grid, then spreads the k values of each cell evenly across it, at shares (j − ½)/k.
    /// A cell is cut at the edge of <paramref name="support"/>; one that lies wholly outside is left as it is.
    /// </summary>
    public void RoundAndSpread(Span<double> sorted, Interval support)
    {
        for (int start = 0, end; start < sorted.Length; start = end)
        {
            (double cell, end) = CellAt(sorted, start);
            double low = Math.Max(Origin + (cell - 0.5) * Step, support.Lower);
            double high = Math.Min(Origin + (cell + 0.5) * Step, support.Upper);
            for (int i = start; i < end && low < high; i++)
                sorted[i] = low + (high - low) * (i - start + 0.5) / (end - start);
        }
    }

    /// <summary>The cells that hold any of the ascending values, and how many.</summary>
    public List<(double Low, double High, int Count)> Cells(ReadOnlySpan<double> sorted)
    {
        List<(double, double, int)> cells = [];
        for (int start = 0, end; start < sorted.Length; start = end)
        {
            (double cell, end) = CellAt(sorted, start);
            cells.Add((Origin + (cell - 0.5) * Step, Origin + (cell + 0.5) * Step, end - start));
        }
        return cells;
    }

    /// <summary>From the top of the first value's cell to the bottom of the last value's.</summary>
    public Interval Inner(ReadOnlySpan<double> sorted) =>
        new(Origin + (CellOf(sorted[0]) + 0.5) * Step, Origin + (CellOf(sorted[^1]) - 0.5) * Step);

    // 0.1 rather than 0.09999999999999999.
    private static double Tidy(double step)
    {
        double rounded = double.Parse(Text.Rounded(step, 4), System.Globalization.CultureInfo.InvariantCulture);
        return Math.Abs(rounded - step) < 1e-6 * step ? rounded : step;
    }

    // The cell of the value at start, and the position of the first value beyond it.
    [MethodImpl(Inline)]
    private (double Cell, int End) CellAt(ReadOnlySpan<double> sorted, int start)
    {
        double cell = CellOf(sorted[start]);
        int end = start + 1;
        while (end < sorted.Length && CellOf(sorted[end]) == cell)
            end++;
        return (cell, end);
    }

    private double CellOf(double value) => Math.Round((value - Origin) / Step);
}
