namespace Goodfit;

/// <summary>Why one of several samples has no result.</summary>
/// <param name="Words">For the user.</param>
/// <param name="Defect">Null unless the cause lies in the program, and not in the sample.</param>
internal sealed record SampleFailure(Phrase Words, Exception? Defect = null);

/// <summary>Analyses one of several samples, so that whatever befalls it, the others keep their results.</summary>
internal static class SampleAttempt
{
    public static (T? Result, SampleFailure? Failure) Run<T>(Func<T> analyse)
        where T : class
    {
        try
        {
            return (analyse(), null);
        }
        catch (InvalidInputException reason)
        {
            return (null, new SampleFailure(reason.Words));
        }
        catch (Exception defect) when (defect is not (OperationCanceledException or OutOfMemoryException))
        {
            return (null, new SampleFailure($"The analysis failed with {defect.GetType().Name}: {defect.Message}", defect));
        }
    }
}
