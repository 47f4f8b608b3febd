using System.Globalization;

namespace Goodfit;

/// <summary>Finds the grid to which data were rounded.</summary>
internal static class GridSearch
{
    // How far from a grid point a value may lie, in steps.
    private const double Slack = 0.01;

    // With finer grids than this over the data's range, chance alone could put values near grid points.
    private const double MostCells = 1e7;

    // The step is sought among the smallest gap's halves, thirds and so on, up to this many parts.
    private const int MostParts = 10;

    private const int MostDigits = 6;

    /// <summary>The chance of a coincidence, below which a coarser grid is believed.</summary>
    public const double Coincidence = 1e-3;

    /// <summary>The coarsest grid that holds every value, or null when there is none.</summary>
    public static RoundingGrid? Detect(ReadOnlySpan<double> sorted)
    {
        if (sorted.IsEmpty || sorted[0] == sorted[^1])
            return null;
        double[] distinct = Distinct(sorted);
        var even = Even(distinct);
        double? written = even?.Step ?? LastDecimalPlace(distinct);
        if (written is not { } step)
            return null;
        var decimals = distinct[^1] - distinct[0] < MostCells * step ? new RoundingGrid(0, step) : (RoundingGrid?)null;
        return SignificantDigits(distinct, step) ?? ConvertedGrid.Detect(distinct, step) ?? even ?? decimals;
    }

    /// <summary>A grid with this step that holds every value, or null.</summary>
    public static RoundingGrid? WithStep(ReadOnlySpan<double> sorted, double step)
    {
        double range = sorted[^1] - sorted[0];
        var grid = new RoundingGrid(sorted[0], step);
        if (range > 0 && range <= step / 2)
            return null;
        if (FirstOff(grid, sorted) is null)
            return grid;
        double[] distinct = Distinct(sorted);
        double? written = Even(distinct)?.Step ?? LastDecimalPlace(distinct);
        return written is { } place ? ConvertedGrid.WithStep(distinct, place, step) : null;
    }

    /// <summary>The first value that is not on the grid, or null.</summary>
    public static double? FirstOff(RoundingGrid grid, ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!(Math.Abs(value - grid.Round(value)) <= Slack * grid.StepAt(value)))
                return value;
        }
        return null;
    }

    public static double SmallestGap(double[] distinct) => distinct.Zip(distinct.Skip(1), (low, high) => high - low).Min();

    private static double[] Distinct(ReadOnlySpan<double> sorted)
    {
        var distinct = new List<double>();
        foreach (double value in sorted)
        {
            if (distinct.Count == 0 || value != distinct[^1])
                distinct.Add(value);
        }
        return [.. distinct];
    }

    // The step divides the smallest gap. Spanning the whole range with it removes that gap's rounding error.
    private static RoundingGrid? Even(double[] distinct)
    {
        double range = distinct[^1] - distinct[0], gaps = range / SmallestGap(distinct);
        for (int parts = 1; parts <= MostParts && gaps * parts < MostCells; parts++)
        {
            var grid = new RoundingGrid(distinct[0], Tidy(range / Math.Round(gaps * parts)));
            if (FirstOff(grid, distinct) is null)
                return grid;
        }
        return null;
    }

    // The largest power of ten that divides every value, unless it is beyond the digits that a double holds.
    private static double? LastDecimalPlace(double[] distinct)
    {
        const int Places = 12;

        double decade = Math.Floor(Math.Log10(Math.Max(-distinct[0], distinct[^1])));
        for (int place = 0; place < Places; place++)
        {
            double step = Math.Pow(10, decade - place);
            if (SmallestGap(distinct) > step / 2 && FirstOff(new RoundingGrid(0, step), distinct) is null)
                return step;
        }
        return null;
    }

    // Each value that ends in more zeros than the written step calls for is evidence of a limit on the digits.
    private static RoundingGrid? SignificantDigits(double[] distinct, double written)
    {
        for (int digits = 1; digits <= MostDigits; digits++)
        {
            var grid = new RoundingGrid(0, written) { Digits = digits };
            if (Array.TrueForAll(distinct, value => Math.Abs(value - grid.Round(value)) <= Slack * written))
                return distinct.Sum(value => Math.Log(written / grid.StepAt(value))) < Math.Log(Coincidence) ? grid : null;
        }
        return null;
    }

    // 0.1 rather than 0.09999999999999999.
    private static double Tidy(double step)
    {
        double rounded = double.Parse(Text.Rounded(step, 4), CultureInfo.InvariantCulture);
        return Math.Abs(rounded - step) < 1e-6 * step ? rounded : step;
    }
}
