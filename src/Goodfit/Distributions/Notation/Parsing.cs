using System.Diagnostics.CodeAnalysis;

namespace Goodfit;

/// <summary>What the TryParse methods share.</summary>
internal static class Parsing
{
    public static bool Try<T>([NotNullWhen(true)] string? notation, Func<string, T> parse, [NotNullWhen(true)] out T? result)
        where T : class
    {
        try
        {
            result = notation is null ? null : parse(notation);
        }
        catch (InvalidInputException)
        {
            result = null;
        }
        return result is not null;
    }
}
