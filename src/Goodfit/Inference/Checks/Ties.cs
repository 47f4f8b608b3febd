namespace Goodfit;

/// <summary>Warns of ties that distort one of the tests, where the data are taken to be finer than they are.</summary>
internal static class Ties
{
    public static Note? Check(DataSample data, RoundingGrid? assumed, IReadOnlyList<Statistic> tests)
    {
        bool isAllowedFor = assumed is { } grid && !(data.DetectedGrid?.Step > 1.5 * grid.Step);
        if (isAllowedFor || Warning(data, tests) is not { } words)
            return null;
        var caveat = "But rounding alone can cause a rejection: first check with " + Remedies.Resolution()
            + ", as the note says.";
        return new Note(NoteKind.Ties, words) { Caveat = caveat };
    }

    private static Phrase? Warning(DataSample data, IReadOnlyList<Statistic> tests)
    {
        if (data.Dimension > 1 || data.MostTies == 1)
            return null;
        var distorted = tests.Where(test => test.UsesSpacings && Rounding.DistortsSpacings(data));
        string onSpacings = Text.List(distorted.Select(test => test.Id));
        if (data.DetectedGrid is not { } grid)
        {
            return onSpacings.Length == 0
                ? null
                : $"The data have ties, which distort {onSpacings}. If they were rounded, give the step with "
                    + Remedies.Resolution() + ".";
        }

        string misled = Rounding.IsCoarse(grid, data) ? "the tests" : onSpacings;
        return misled.Length == 0
            ? null
            : $"The data look rounded to {grid}, and {misled} can mistake the ties for misfit. Use "
                + Rounding.RemedyFor(grid) + " to allow for it.";
    }
}
