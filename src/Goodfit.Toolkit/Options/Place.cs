namespace Goodfit.Toolkit;

/// <summary>Where in a study file something stands. The default is the request itself.</summary>
internal readonly record struct Place(string? File, int Line)
{
    public InvalidInputException Refusal(Phrase message) => new(File is null ? message : $"{File}, line {Line}: " + message);

    /// <summary>Runs the reader, and puts this place before the message if it refuses.</summary>
    public T Read<T>(Func<T> reader)
    {
        try
        {
            return reader();
        }
        catch (InvalidInputException refusal) when (File is not null)
        {
            throw Refusal(refusal.Words);
        }
    }
}
