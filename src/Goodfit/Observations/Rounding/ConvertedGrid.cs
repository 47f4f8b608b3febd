using System.Globalization;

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

    // A trial step is first held to this many values, which a wrong one hardly ever passes. So few trials need a search.
    private const int MostProbes = 40, MostSearches = 10;

    // A point halfway between two written values may be written as either. More such pairs than this share are no accident.
    private const double MostHalfwayShare = 0.1;

    // Allows for the errors of floating-point numbers, in written steps.
    private const double Margin = 1.001;

    /// <summary>The coarsest such grid, if chance would hardly have given one.</summary>
    /// <param name="distinct">At least two values, ascending.</param>
    /// <param name="written">The step to which they are written.</param>
    public static RoundingGrid? Detect(double[] distinct, double written)
    {
        distinct = WithHalfwayPairsJoined(distinct, written);
        double range = distinct[^1] - distinct[0], gap = GridSearch.SmallestGap(distinct);
        double fewest = Math.Max(1, Math.Floor(range / (gap + written)));
        double most = Math.Min(MostCells, range / Math.Max(LeastRatio * written, gap / MostParts));

        // Two values place the grid, and each other one falls on it with the chance written/step.
        double logAllowed = Math.Log(GridSearch.Coincidence / (most * Square((double)distinct.Length)));
        most = Math.Min(most, range / written * Math.Exp(logAllowed / (distinct.Length - 2)));

        int stride = (distinct.Length + MostProbes - 1) / MostProbes, searches = 0;
        double[] probes = [.. distinct.Where((_, index) => index % stride == 0)];
        for (double cells = fewest; cells <= most && searches < MostSearches; cells++)
        {
            if (!CouldHold(probes, written, range / cells))
                continue;
            if (Through(distinct, written, range / cells) is { } grid)
                return grid;
            searches++;
        }
        return null;
    }

    /// <summary>The grid with this step, if every value is within half a written step of it.</summary>
    public static RoundingGrid? WithStep(double[] distinct, double written, double step)
    {
        distinct = WithHalfwayPairsJoined(distinct, written);
        if (step < LeastRatio * written || Indices(distinct, written, step) is not { } indices)
            return null;

        // The step may have been typed with a few digits only, as 0.556 for 5/9.
        double allowance = 1e-3 * step * indices[^1];
        var (lowest, highest) = Residuals(distinct, indices, step);
        bool holds = highest - lowest <= Math.Min(Margin * written + allowance, step / LeastRatio);
        return holds ? new RoundingGrid(lowest / 2 + highest / 2, step) : null;
    }

    private static double[] WithHalfwayPairsJoined(double[] distinct, double written)
    {
        var joined = new List<double>(distinct.Length);
        for (int i = 0; i < distinct.Length; i++)
        {
            bool startsPair = i + 1 < distinct.Length && distinct[i + 1] - distinct[i] <= Margin * written;
            joined.Add(startsPair ? distinct[i] / 2 + distinct[++i] / 2 : distinct[i]);
        }
        return distinct.Length - joined.Count <= MostHalfwayShare * distinct.Length ? [.. joined] : distinct;
    }

    // Every two values confine the step, as their distance is a whole number of steps to within one written step.
    private static bool CouldHold(double[] ascending, double written, double roughStep)
    {
        Span<double> indices = stackalloc double[MostProbes];
        double least = 0, greatest = double.PositiveInfinity;
        for (int i = 0; i < ascending.Length && least <= greatest; i++)
        {
            indices[i] = Math.Round((ascending[i] - ascending[0]) / roughStep);
            for (int j = 0; j < i; j++)
            {
                double distance = ascending[i] - ascending[j], steps = indices[i] - indices[j];
                least = Math.Max(least, (distance - Margin * written) / steps);
                greatest = Math.Min(greatest, (distance + Margin * written) / steps);
            }
        }
        return least <= greatest && double.IsFinite(least);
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
        double simplest = SimplestBetween(least, greatest);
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

    // Factors of conversion are simple fractions, as 5/9 is, or short decimals, as 0.254 is.
    private static double SimplestBetween(double low, double high)
    {
        const int LargestDenominator = 20, MostDigits = 15;

        double middle = low / 2 + high / 2;
        var fractions = Enumerable.Range(1, LargestDenominator).Select(parts => Math.Round(middle * parts) / parts);
        var decimals = Enumerable.Range(1, MostDigits)
            .Select(digits => double.Parse(Text.Rounded(middle, digits), CultureInfo.InvariantCulture));
        return fractions.Concat(decimals).FirstOrDefault(step => low <= step && step <= high, middle);
    }
}
