namespace Goodfit;

/// <summary>Sets the test of a family beside the quantiles and shares of its fit, which are only as good as the family.</summary>
internal static class FitCheck
{
    /// <summary>The fit with its test, whose outcome leads the notes and the verdict.</summary>
    public static FitResult AddTo(FitResult fit, Func<TestResult> test)
    {
        try
        {
            var result = test();
            var onTest = result.Remarks.Except(fit.Remarks).Where(note => note.Caveat is not null);
            return fit with { Test = result, Remarks = [.. Doubt(result), .. fit.Remarks, .. onTest] };
        }
        catch (InvalidInputException reason)
        {
            var words = "Nothing checks the figures of this fit, as it could not be tested. " + reason.Words;
            return fit with { Remarks = [new Note(NoteKind.Check, words) { Caveat = words }, .. fit.Remarks] };
        }
    }

    private static Note[] Doubt(TestResult result)
    {
        if (result.Passed)
            return [];
        var words = result.Rejected
            ? "Do not use the figures of this fit. " + result.Conclusion + " Compare families to find one that fits."
            : "Nothing checks the figures of this fit. " + result.Conclusion;
        return [new Note(NoteKind.Check, words) { Caveat = words }];
    }
}
