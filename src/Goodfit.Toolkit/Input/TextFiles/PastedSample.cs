using System.Text.RegularExpressions;

namespace Goodfit.Toolkit.Input;

/// <summary>One sample as a program or a book prints it: in brackets, with R's indices, or wrapped after a comma.</summary>
internal static partial class PastedSample
{
    private const int MostTitles = 3;
    private const int LongestOpening = 200;

    /// <summary>Whether a file that starts with these lines is such a sample.</summary>
    public static bool StartsWith(string head)
    {
        string list = SplitTitles(head).List;

        // Most files are spared the patterns, whose first use costs more than reading a small file does.
        bool hasBracket = list.AsSpan(0, Math.Min(list.Length, LongestOpening)).ContainsAny('[', '(', '{');
        return (hasBracket && (Bracketed().IsMatch(list) || IsIndexed(list))) || IsWrapped(list);
    }

    /// <summary>From such a file's whole text: the last title above the list, its bare values, and their delimiter.</summary>
    public static (string Title, string Values, char Delimiter) Unwrap(string text)
    {
        var (title, list) = SplitTitles(text);
        var bracketed = Bracketed().Match(list);
        string values;
        if (bracketed.Groups["end"].Success)
            values = bracketed.Groups["values"].Value;
        else if (IsIndexed(list))
            values = WithoutIndices(list);
        else if (IsWrapped(list))
            values = FullStop().Replace(list, "");
        else
            throw new InvalidInputException("The file starts as a list of values, but does not end as one. Check its last line.");
        return (title, values, ";, ".FirstOrDefault(values.Contains, ' '));
    }

    // A line of words with no delimiter in it cannot be the header of a table.
    private static (string Title, string List) SplitTitles(string text)
    {
        string title = "";
        for (int titles = 0; titles < MostTitles; titles++)
        {
            string[] parts = text.TrimStart('\n').Split('\n', 2);
            if (parts is not [[var first, ..] line, var rest] || !char.IsLetter(first) || line.Any(",;\t|[=".Contains))
                break;
            if (line.AsSpan().Count('(') != line.AsSpan().Count(')') || line.Contains("c(", StringComparison.Ordinal))
                break;
            title = line.TrimEnd(':', ' ');
            text = rest;
        }
        return (title, text);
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

    // A book's list may end a sentence.
    [GeneratedRegex(@"(?<=[0-9])\.\s*\z")]
    private static partial Regex FullStop();

    // R Markdown puts ## before R's output.
    [GeneratedRegex(@"^(##|#>)? *\[[0-9]+\] ", RegexOptions.Multiline)]
    private static partial Regex Index();

    [GeneratedRegex(@"^>( .*)?$", RegexOptions.Multiline)]
    private static partial Regex Prompt();
}
