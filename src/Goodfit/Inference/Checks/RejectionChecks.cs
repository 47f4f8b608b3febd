namespace Goodfit;

/// <summary>Looks for what could make the tests reject a right family, or pass a wrong one.</summary>
internal static class RejectionChecks
{
    public static IEnumerable<Note> For(TestResult result, DataSample data)
    {
        // A value that the law cannot produce rejects it whatever else is so.
        bool isInDoubt = result.Rejected && !double.IsNegativeInfinity(result.Fit.LogLikelihood);
        var model = result.Fit.Model;
        var ties = Heaping.Check(data) ?? Ties.Check(data, model.Scheme.Grid, [.. result.Ran.Select(each => each.Test)]);
        Note?[] notes =
        [
            result.IsTested ? CaveatOnlyIf(isInDoubt, ties) : null,
            isInDoubt ? CensoringChecks.Assumption(data) : null,
            isInDoubt ? OnShortSearch(result.Fit) : null,
            result.IsTested ? CaveatOnlyIf(result.Passed, CensoringChecks.FewSeen(model)) : null,
        ];
        return notes.OfType<Note>();
    }

    private static Note? OnShortSearch(FitResult fit)
    {
        bool StopsShort(ParameterEstimate parameter, int index) =>
            parameter.IsOnBound && fit.Family.Univariate.StopsShortAt(index, parameter.Estimate);

        if (fit.Family.IsMultivariate || !fit.Parameters.Where(StopsShort).Any())
            return null;
        string words = $"The tests judge {fit.Family.Name} within the bounds of its fit. They also reject its members beyond "
            + "those bounds, so the level does not hold for them.";
        return new Note(NoteKind.Fit, words)
        {
            Caveat = "But the fit ended on a bound, and members beyond it are not ruled out.",
        };
    }

    private static Note? CaveatOnlyIf(bool applies, Note? note) => applies || note is null ? note : note with { Caveat = null };
}
