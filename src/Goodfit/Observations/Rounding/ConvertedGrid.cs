namespace Goodfit;

/// <summary>
/// The grid of values that were rounded, converted to other units and rounded again, as whole °F saved to 0.1 °C are. Each
/// then lies within half a written step of a coarser grid.
/// </summary>
internal static class ConvertedGrid
{
    // Below this many written steps, the second rounding hides which point a value belongs to.
    private const double LeastRatio = 2;

    private const int MostCells = 100_000, MostParts = 10, Bisections = 60;

    // Allows for the errors of floating-point numbers, in written steps.
    private const double Margin = 1.001;

    /// <summary>The coarsest such grid, if chance would hardly have given one.</summary>
    /// <param name="distinct">At least two values, ascending.</param>
    /// <param name="written">The step to which they are written.</param>
    public static RoundingGrid? Detect(double[] distinct, double written)
    {
        double range = distinct[^1] - distinct[0], gap = GridSearch.SmallestGap(distinct);
        double fewest = Math.Max(1, Math.Floor(range / (gap + written)));
        double most = Math.Min(MostCells, range / Math.Max(LeastRatio * written, gap / MostParts));
        for (double cells = fewest; cells <= most; cells++)
        {
            // Two values place the grid, and each other one had this chance to fall on it.
            double logChance = (distinct.Length - 2) * Math.Log(written * cells / range);
            if (logChance + Math.Log(most * Square((double)distinct.Length)) > Math.Log(GridSearch.Coincidence))
                return null;
            if (Through(distinct, written, range / cells) is { } grid)
                return grid;
        }
        return null;
    }

    /// <summary>The grid with this step, if every value is within half a written step of it.</summary>
    public static RoundingGrid? WithStep(double[] distinct, double written, double step)
    {
        if (step < LeastRatio * written || Indices(distinct, written, step) is not { } indices)
            return null;

        // The step may have been typed with a few digits only, as 0.556 for 5/9.
        double allowance = 1e-3 * step * indices[^1];
        var (lowest, highest) = Residuals(distinct, indices, step);
        bool holds = highest - lowest <= Math.Min(Margin * written + allowance, step / LeastRatio);
        return holds ? new RoundingGrid(lowest / 2 + highest / 2, step) : null;
    }

    private static RoundingGrid? Through(double[] distinct, double written, double roughStep)
    {
        if (Indices(distinct, written, roughStep) is not { } indices)
            return null;

        // Any two values confine the step. Their limits are met where the band of residuals is one written step wide.
        double reach = 2 * written / indices[^1];
        double best = Narrowest(Width, roughStep - reach, roughStep + reach);
        if (Width(best) > Margin * written)
            return null;
        double least = Roots.FirstWhere(step => Width(step) <= Margin * written, best - reach, best);
        double greatest = Roots.FirstWhere(step => Width(step) > Margin * written, best, best + reach);
        double simplest = SimplestBetween(least, greatest, depth: 0);
        var (low, high) = Residuals(distinct, indices, simplest);
        return new RoundingGrid(low / 2 + high / 2, simplest);

        double Width(double step)
        {
            var (lowest, highest) = Residuals(distinct, indices, step);
            return highest - lowest;
        }
    }

    // Each value's number of steps above the first; null if one is too far from a whole number, or two share it.
    private static double[]? Indices(double[] distinct, double written, double step)
    {
        var indices = new List<double> { 0 };
        for (int i = 1; i < distinct.Length; i++)
        {
            double gap = distinct[i] - distinct[i - 1], steps = Math.Round(gap / step);
            if (steps == 0 || Math.Abs(gap - steps * step) > 2 * written)
                return null;
            indices.Add(indices[^1] + steps);
        }
        return [.. indices];
    }

    private static (double Lowest, double Highest) Residuals(double[] distinct, double[] indices, double step)
    {
        var residuals = distinct.Zip(indices, (value, index) => value - index * step).ToList();
        return (residuals.Min(), residuals.Max());
    }

    // The minimum of a convex function, by thirds.
    private static double Narrowest(Func<double, double> width, double low, double high)
    {
        for (int round = 0; round < Bisections; round++)
        {
            double third = (high - low) / 3;
            (low, high) = width(low + third) < width(high - third) ? (low, high - third) : (low + third, high);
        }
        return low / 2 + high / 2;
    }

    // The fraction with the smallest denominator, by continued fractions: factors of conversion are simple ones.
    private static double SimplestBetween(double low, double high, int depth)
    {
        const int MostTerms = 20;

        if (Math.Ceiling(low) <= high || depth == MostTerms)
            return Math.Clamp(Math.Round(low / 2 + high / 2), Math.Ceiling(low), Math.Max(Math.Ceiling(low), Math.Floor(high)));
        double whole = Math.Floor(low);
        return whole + 1 / SimplestBetween(1 / (high - whole), 1 / (low - whole), depth + 1);
    }
}
