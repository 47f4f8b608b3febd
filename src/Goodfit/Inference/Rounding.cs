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

        var values = data.SortedExact;
        return values.IsEmpty ? null : GridSearch.WithStep(values, step) ?? throw OffGrid(data, step);
    }

    /// <summary>The option that treats data as rounded to this grid.</summary>
    public static Phrase RemedyFor(RoundingGrid grid) =>
        grid.Digits is null && grid.IsStepShort ? Remedies.Resolution(grid.Step) : Remedies.DetectResolution;

    public static string? Describe(RoundingGrid? grid, AnalysisOptions options)
    {
        if (grid is not null)
            return $"The data are treated as rounded to {grid}, and so is every replicate.";
        if (options.Resolution is not null)
            return "No value is exact, so none is treated as rounded.";
        return options.DetectResolution ? "No rounding step was found, so the data are treated as exact." : null;
    }

    private static InvalidInputException OffGrid(DataSample data, double step)
    {
        var values = data.SortedExact;
        double other = GridSearch.FirstOff(new RoundingGrid(values[0], step), values) ?? values[^1];
        var advice = data.DetectedGrid is { } found
            ? "Use " + RemedyFor(found) + "."
            : "Leave " + Remedies.Resolution() + " out.";
        return new InvalidInputException($"The data are not rounded to steps of {Text.Exact(step)}: {Text.Exact(values[0])} and "
            + $"{Text.Exact(other)} are not a whole number of steps apart. " + advice);
    }
}
