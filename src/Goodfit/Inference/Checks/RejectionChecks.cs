namespace Goodfit;

/// <summary>Looks for what could make the tests reject a right family. After a rejection, each finding is a caveat.</summary>
internal static class RejectionChecks
{
    public static IEnumerable<Note> For(TestResult result, DataSample data)
    {
        // A value that the law cannot produce rejects it whatever else is so.
        bool isInDoubt = result.Rejected && !double.IsNegativeInfinity(result.Fit.LogLikelihood);
        var tests = result.Ran.Select(outcome => outcome.Test).ToList();
        Note?[] notes = [result.Fit.Model.Scheme.Grid is null ? Ties.Check(data, tests) : null];
        return notes.OfType<Note>().Select(note => isInDoubt ? note : note with { Caveat = null });
    }
}
