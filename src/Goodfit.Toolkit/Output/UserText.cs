using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit;

/// <summary>For a host's own messages, so that they quote the user's text as the toolkit's do.</summary>
public static class UserText
{
    /// <summary>Writes out, as <c>\u001B</c>, each character that would act on a terminal or reorder the line.</summary>
    public static string Escape(string text) => SafeText.Escape(text);

    /// <summary>Cuts the text to a length that a message can quote.</summary>
    public static string Shorten(string text) => Names.Shorten(text);

    /// <summary>The choice that the user most likely meant, or null when none is close.</summary>
    public static string? Nearest(string typed, IEnumerable<string> choices) => Names.Nearest(typed, choices);
}
