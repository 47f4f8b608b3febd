namespace Goodfit.Toolkit.Output;

/// <summary>One table for people to read, with its words.</summary>
/// <param name="Title">Above everything.</param>
/// <param name="Caption">What the figures are.</param>
/// <param name="Table">The figures.</param>
/// <param name="Labels">How many columns at the left name the row, and are repeated when the table is split.</param>
/// <param name="Notes">Below the table.</param>
internal sealed record StudySection(string Title, string Caption, Table Table, int Labels, IReadOnlyList<string> Notes)
{
    // Longer names of laws are wrapped, so as to leave room for the figures.
    private const int WidestLabel = 44;

    public static void Write(IEnumerable<StudySection> sections, OutputFormat format, TextWriter output)
    {
        var page = new Page(output);
        foreach (var (index, section) in sections.Index())
        {
            if (format == OutputFormat.Text)
            {
                section.WriteText(page);
                continue;
            }
            if (index > 0)
                output.WriteLine();
            foreach (string line in format == OutputFormat.Markdown ? section.Markdown() : section.Latex())
                output.WriteLine(line);
        }
    }

    private IEnumerable<string> Markdown() =>
    [
        $"### {Markup.MarkdownText(Title)}", "", Markup.MarkdownText(Caption), "", .. Table.MarkdownLines(),
        .. Notes.Take(1).Select(_ => ""), .. Notes.Select(note => $"- {Markup.MarkdownText(note)}"),
    ];

    private IEnumerable<string> Latex() =>
    [
        @"\begin{table}", @"\centering", $@"\caption{{{Markup.LatexText(string.Join(' ', [$"{Title}.", Caption, .. Notes]))}}}",
        .. Table.LatexLines(), @"\end{table}",
    ];

    public void WriteText(IPage page)
    {
        page.Title(Title);
        page.Paragraph(Caption);
        foreach (var columns in ColumnsThatFit())
        {
            var part = new Table([.. columns.Select(column => Table.Headings[column])]);
            foreach (var row in Table.Rows)
                part.Add([.. columns.Select(column => row[column])]);
            page.Gap();
            page.Table(part);
        }
        page.List("Notes", Notes);
    }

    private IEnumerable<List<int>> ColumnsThatFit()
    {
        List<int> columns = [.. Enumerable.Range(0, Labels)];
        foreach (int column in Enumerable.Range(Labels, Table.Headings.Count - Labels))
        {
            if (columns.Count > Labels && columns.Append(column).Sum(WidthOf) > Page.Width)
            {
                yield return columns;
                columns = columns[..Labels];
            }
            columns.Add(column);
        }
        yield return columns;
    }

    // With the two spaces before it.
    private int WidthOf(int column) =>
        2 + Math.Min(
            WidestLabel, Table.Rows.Select(row => row[column].Shown ?? "").Append(Table.Headings[column]).Max(SafeText.Width));
}
