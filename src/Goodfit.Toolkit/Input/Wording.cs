namespace Goodfit.Toolkit.Input;

/// <summary>Pieces of the messages and notes about a file.</summary>
internal static class Wording
{
    private const int MostListed = 8;

    public static Phrase StackAdvice => "If all the numbers are one sample, give " + Phrase.Option("stack") + ".";

    public static string Quote(ReadOnlySpan<char> text) => $"'{Names.Shorten(text.ToString())}'";

    /// <summary>"at line 3", or "the first at line 3" of several.</summary>
    public static string FirstAt(int count, string lineWord, object line) =>
        $"{(count == 1 ? "" : "the first ")}at {lineWord} {line}";

    /// <summary>"'a', 'b' and 3 more".</summary>
    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(MostListed).Select(name => Quote(name)))
        + (names.Count > MostListed ? $" and {names.Count - MostListed} more" : "");
}
