namespace Goodfit.Toolkit.Input;

/// <summary>Turns a format library's failure into a message.</summary>
internal static class Damage
{
    /// <summary>Makes a call into a library, which meets a damaged file with exceptions of every type.</summary>
    public static T Guard<T>(string format, Func<T> call) =>
        FailureOf(call, out var result) is { } failure ? throw Of(format, failure) : result;

    /// <summary>Whether the file's content is to blame, rather than the disk, the memory or the user.</summary>
    public static bool IsShownBy(Exception failure) =>
        failure is not (InvalidInputException or OperationCanceledException or OutOfMemoryException or ReadFailure);

    public static InvalidInputException Of(string format, Exception failure) => new(
        $"The {format} is damaged, cut short or of a kind that cannot be read. Get a new copy, or export it as CSV.", failure);

    // The handler uses no argument: compiled to WebAssembly, it would find null in one that the rest of the method does not use.
    private static Exception? FailureOf<T>(Func<T> call, out T result)
    {
        result = default!;
        try
        {
            result = call();
            return null;
        }
        catch (Exception failure) when (IsShownBy(failure))
        {
            return failure;
        }
    }
}

/// <summary>A failure of the disk or the pipe, as opposed to the IOException with which a library reports damage.</summary>
internal sealed class ReadFailure(IOException cause) : IOException(cause.Message, cause);
