namespace Goodfit.Toolkit.Output;

/// <summary>
/// Text for people: headings, paragraphs and tables within a fixed width, one blank line apart. It escapes all that it is given.
/// </summary>
internal sealed class Page(TextWriter output) : IPage
{
    public const int Width = 100;

    private const string Indent = "  ";

    private bool isBlank = true;

    /// <summary>An underlined title.</summary>
    public void Title(string title)
    {
        Gap();
        var lines = Wrap(SafeText.Escape(title), Width);
        lines.ForEach(Write);
        Write(new string('─', lines.Max(SafeText.Width)));
    }

    /// <summary>A paragraph that starts a new block.</summary>
    public void Heading(string text)
    {
        Gap();
        Paragraph(text);
    }

    /// <summary>Wrapped text. Its later lines are indented by the length of <paramref name="lead"/>.</summary>
    public void Paragraph(string text, string lead = "")
    {
        foreach (string line in Wrap(SafeText.Escape(text), Width - lead.Length))
        {
            Write(lead + line);
            lead = new string(' ', lead.Length);
        }
    }

    /// <summary>A heading and a list, or nothing when the list is empty.</summary>
    public void List(string heading, IReadOnlyCollection<string> items)
    {
        if (items.Count > 0)
            Heading(heading);
        foreach (string item in items)
            Paragraph(item, Indent + "- ");
    }

    public void Table(Table table)
    {
        foreach (string line in table.TextLines(Width - Indent.Length))
            Write(line.Length == 0 ? "" : Indent + line);
    }

    /// <summary>Indented remarks, each of which starts a line.</summary>
    public void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Paragraph(line, Indent);
    }

    /// <summary>One blank line, unless the page has just begun or already ends with one.</summary>
    public void Gap()
    {
        if (!isBlank)
            Write("");
    }

    /// <summary>
    /// Breaks text at spaces, and within a word only when the word is longer than a line. It gives at least one line.
    /// </summary>
    public static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        while (true)
        {
            int fits = SafeText.LengthWithin(text, Math.Max(width, 2));
            if (fits >= text.Length)
                break;
            int end = fits;
            while (end > 0 && !CanBreak(text, end))
                end--;
            end = end > 0 ? end : EndWithinWord(text, fits);
            lines.Add(text[..end]);
            text = text[end..].TrimStart(' ');
        }
        lines.Add(text);
        return lines;
    }

    // A long name such as zero-inflated-poisson breaks after a hyphen, unless that leaves most of the line empty.
    private static int EndWithinWord(string text, int fits)
    {
        int afterHyphen = text.AsSpan(0, fits).LastIndexOf('-') + 1;
        return 2 * afterHyphen > fits ? afterHyphen : fits;
    }

    // "p = 0.25" stays on one line.
    private static bool CanBreak(string text, int at) =>
        text[at] == ' ' && text[at - 1] is not ('=' or '<' or '≤') && text.AsSpan(at + 1) is not ['=' or '<' or '≤', ..];

    private void Write(string line)
    {
        output.WriteLine(line.AsSpan().TrimEnd(' '));
        isBlank = line.Length == 0;
    }
}
