using System.Text.RegularExpressions;

namespace Goodfit.Toolkit.Input;

/// <summary>One sample as a program or a book prints it: in brackets, with R's indices, or wrapped after a comma.</summary>
internal static partial class PastedSample
{
    /// <summary>Whether a file that starts with these lines is such a sample.</summary>
    public static bool StartsWith(string head)
    {
        const int LongestOpening = 200;

        // Most files are spared the patterns, whose first use costs more than reading a small file does.
        bool hasBracket = head.AsSpan(0, Math.Min(head.Length, LongestOpening)).ContainsAny('[', '(', '{');
        return (hasBracket && (Bracketed().IsMatch(head) || IsIndexed(head))) || IsWrapped(head);
    }

    /// <summary>The bare values in the whole text of such a file, and what separates them.</summary>
    public static (string Values, char Delimiter) Unwrap(string text)
    {
        var bracketed = Bracketed().Match(text);
        if (bracketed.Groups["end"].Success)
            text = bracketed.Groups["values"].Value;
        else if (IsIndexed(text))
            text = WithoutIndices(text);
        else if (!IsWrapped(text))
            throw new InvalidInputException("The file starts as a list of values, but does not end as one. Check its last line.");
        return (text, ";, ".FirstOrDefault(text.Contains, ' '));
    }

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static bool IsIndexed(string text) => Index().IsMatch(text)
        && Array.TrueForAll(Lines(text), line => Index().IsMatch(line) || Prompt().IsMatch(line));

    private static string WithoutIndices(string text)
    {
        if (Index().Matches(text).Count(index => index.Value.Contains("[1]", StringComparison.Ordinal)) > 1)
            throw new InvalidInputException("The file holds more than one of R's vectors. Keep one, or save them as columns.");
        return Index().Replace(Prompt().Replace(text, ""), "");
    }

    // A table whose last column is empty also ends its lines in commas, but all of them, and its lines are equally long.
    private static bool IsWrapped(string text)
    {
        string[] lines = Lines(text);
        if (lines.Length < 2 || !lines.SkipLast(1).All(line => line is [.., not ',', ','] && !line.Contains(",,")))
            return false;
        if (!Array.TrueForAll(lines[0][..^1].Split(','), value => NumberText.Parse(value).Kind != CellKind.Text))
            return false;
        int[] lengths = Array.ConvertAll(lines, line => line.TrimEnd(',').Split(',').Length);
        bool isSpaced = lengths[0] == 1 || lines[0].Contains(", ", StringComparison.Ordinal);
        bool endsShort = lengths[^1] < lengths[0];
        return lines[^1].EndsWith(',') ? isSpaced && lengths.Distinct().Count() > 1 : isSpaced || endsShort;
    }

    // [1, 2], x <- c(1, 2), array([1., 2.], dtype=float32) and the like. The end may lie beyond the text.
    [GeneratedRegex(@"\A\s*([\w.]+\s*(<-|=)\s*)?([\w.]*\(\s*\[?|[\[{])"
        + @"(?<values>\s*""?([-+−.0-9]|NA|(?i:nan|null|none))[^\[\](){}:]*)"
        + @"(?<end>[\])}](,\s*dtype=[\w.']+)?[\s);]*)?\z")]
    private static partial Regex Bracketed();

    // R Markdown puts ## before R's output.
    [GeneratedRegex(@"^(##|#>)? *\[[0-9]+\] ", RegexOptions.Multiline)]
    private static partial Regex Index();

    [GeneratedRegex(@"^>( .*)?$", RegexOptions.Multiline)]
    private static partial Regex Prompt();
}
