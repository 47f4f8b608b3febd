using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>A table without its empty columns. On a narrow screen it drops its minor ones, and then scrolls by itself.</summary>
internal static class HtmlTable
{
    private const int LongestUnbroken = 24;

    public static string Markup(Table table, Func<int, string?> anchorOf)
    {
        int[] columns = [.. Enumerable.Range(0, table.Headings.Count)
            .Where(column => table.Rows.Any(row => row[column].Shown is [_, ..]))];
        string[] styles = Array.ConvertAll(columns, column => Style(table, column));
        var rows = table.Rows.Select((row, index) => Row("td", column =>
            Link(Html.Escape(row[column].Shown ?? ""), column == columns[0] ? anchorOf(index) : null)));
        return $"""
            <div class="table" tabindex="0"><table>
            <thead>{Row("th", column => Html.Escape(table.Headings[column]))}</thead>
            <tbody>{string.Join('\n', rows)}</tbody>
            </table></div>
            """;

        string Row(string tag, Func<int, string> content) =>
            $"<tr>{string.Concat(columns.Select((column, i) => $"<{tag}{styles[i]}>{content(column)}</{tag}>"))}</tr>";
    }

    private static string Link(string markup, string? anchor) => anchor is null ? markup : $"<a href=\"#{anchor}\">{markup}</a>";

    private static string Style(Table table, int column)
    {
        bool isLong = table.Rows.Any(row => row[column].Shown?.Length > LongestUnbroken);
        string text = isLong ? "long" : "";
        string kind = table.IsNumeric(column) ? "n" : text;
        string classes = $"{kind} {(table.MinorColumns.Contains(column) ? "minor" : "")}".Trim();
        return classes.Length == 0 ? "" : $" class=\"{classes}\"";
    }
}
