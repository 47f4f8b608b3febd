namespace Goodfit.Toolkit.Input;

/// <summary>Turns a format library's failure into a message.</summary>
internal static class Damage
{
    /// <summary>Makes a call into a library, which meets a damaged file with exceptions of every type.</summary>
    public static T Guard<T>(string format, Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception failure) when (failure is not (InvalidInputException or OperationCanceledException))
        {
            throw Of(format, failure);
        }
    }

    /// <summary>Makes a call that damage can send into an endless loop, and abandons it when cancelled or out of time.</summary>
    public static T Guard<T>(string format, Func<Task<T>> call, TimeSpan patience, CancellationToken cancellation) =>
        Guard(format, () => Task.Run(call, cancellation).WaitAsync(patience, cancellation).GetAwaiter().GetResult());

    public static InvalidInputException Of(string format, Exception failure) => new(
        $"The {format} is damaged, cut short or of a kind that cannot be read. Get a new copy, or export it as CSV.", failure);
}
