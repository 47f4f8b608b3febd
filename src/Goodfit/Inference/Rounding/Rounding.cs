namespace Goodfit;

/// <summary>Decides whether data are treated as rounded, and what to tell the user about it.</summary>
internal static class Rounding
{
    public static RoundingGrid? GridFor(DataSample data, AnalysisOptions options)
    {
        if (options is { Resolution: null, DetectResolution: false })
            return null;
        if (data.Dimension > 1)
        {
            throw new InvalidInputException(
                Remedies.Resolution() + " applies to one column at a time. Leave it out for a multivariate family.");
        }
        if (options.Resolution is not { } step)
            return data.DetectedGrid;

        var grid = new RoundingGrid(data.Sorted[0], step);
        double range = data.Sorted[^1] - data.Sorted[0];
        if (grid.FirstOff(data.Sorted) is null && (range == 0 || range > step / 2))
            return grid;
        var advice = data.DetectedGrid is { } found
            ? "Use " + Remedies.Resolution(found.Step) + "."
            : "Leave " + Remedies.Resolution() + " out.";
        throw new InvalidInputException($"The data are not rounded to steps of {Text.Exact(step)}: {Text.Exact(grid.Origin)} and "
            + $"{Text.Exact(grid.FirstOff(data.Sorted) ?? data.Sorted[^1])} are not a whole number of steps apart. " + advice);
    }

    public static string? Describe(RoundingGrid? grid, AnalysisOptions options) => grid is { } used
        ? $"The data are treated as rounded to steps of {Text.Exact(used.Step)}, and so is every replicate."
        : options.DetectResolution ? "No rounding step was found, so the data are treated as exact." : null;
}
