namespace Goodfit.Toolkit.Output;

/// <summary>A <see cref="Table"/> in Markdown and in LaTeX, with the user's text kept as text.</summary>
internal static class Markup
{
    /// <summary>A pipe table, as in GitHub's Markdown.</summary>
    public static IEnumerable<string> MarkdownLines(this Table table) =>
    [
        Row(table.Headings.Select(MarkdownText)),
        Row(table.Headings.Select((_, column) => table.IsNumeric(column) ? "---:" : "---")),
        .. table.Rows.Select(row => Row(row.Select(cell => MarkdownText(cell.Shown ?? "")))),
    ];

    /// <summary>A tabular environment that needs no package.</summary>
    public static IEnumerable<string> LatexLines(this Table table) =>
    [
        $@"\begin{{tabular}}{{{string.Concat(table.Headings.Select((_, column) => table.IsNumeric(column) ? 'r' : 'l'))}}}",
        @"\hline",
        LatexRow(table.Headings),
        @"\hline",
        .. table.Rows.Select(row => LatexRow(row.Select(cell => cell.Shown ?? ""))),
        @"\hline",
        @"\end{tabular}",
    ];

    public static string MarkdownText(string text) =>
        string.Concat(SafeText.Escape(text).Select(symbol => @"\`*_[]<>|&~$#!".Contains(symbol) ? $@"\{symbol}" : $"{symbol}"));

    // Brackets and stars are braced because they would be read as arguments of the \\ before them.
    public static string LatexText(string text) => string.Concat(SafeText.Escape(text).Select(symbol => symbol switch
    {
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' or '>' or '|' => $"${symbol}$",
        '[' or ']' or '*' => $"{{{symbol}}}",
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $@"\{symbol}",
        _ => $"{symbol}",
    }));

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    private static string LatexRow(IEnumerable<string> cells) => $@"{string.Join(" & ", cells.Select(LatexText))} \\";
}
