using System.Net;
using System.Text;
using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>A figure: what it is called in a file name and on the page, and what to look for in it.</summary>
internal sealed record Plot(string Name, string Title, string Caption, Drawing Drawing);

/// <summary>A stretch of a report, and the figures in it. It escapes all the text that it is given.</summary>
/// <param name="subject">What the figures are of, for their titles when they stand alone.</param>
/// <param name="prefix">What their file names start with.</param>
internal sealed class Html(string subject = "", string prefix = "") : IPage
{
    private readonly StringBuilder markup = new();
    private readonly List<Plot> plots = [];

    /// <summary>The figures, named and titled to stand alone.</summary>
    public IReadOnlyList<Plot> Plots => plots;

    public int Length => markup.Length;

    /// <summary>Text that stays text in HTML and in SVG, within an element or a quoted attribute.</summary>
    public static string Escape(string text) =>
        WebUtility.HtmlEncode(SafeText.Escape(text).Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD'));

    public override string ToString() => markup.ToString();

    /// <summary>An element that holds text. The tag and the attributes are the tool's own.</summary>
    public void Element(string tag, string text, string attributes = "") =>
        Markup($"{Open(tag, attributes)}{Escape(text)}</{tag}>");

    /// <summary>An element around whatever <paramref name="content"/> writes.</summary>
    public void Element(string tag, string attributes, Action content)
    {
        Markup(Open(tag, attributes));
        content();
        Markup($"</{tag}>");
    }

    public void Title(string title) => Element("h2", title);

    public void Heading(string text) => Element("h3", text);

    public void Paragraph(string text, string lead = "") => Element("p", lead + text);

    /// <summary>Smaller text that explains what is beside it.</summary>
    public void Aside(string text) => Element("p", text, "class=\"aside\"");

    public void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Aside(line);
    }

    public void List(string heading, IReadOnlyCollection<string> items)
    {
        if (items.Count > 0)
            Element("h4", heading);
        Items(items, "notes");
    }

    /// <summary>A list with no heading, or nothing when it is empty.</summary>
    public void Items(IReadOnlyCollection<string> items, string style)
    {
        if (items.Count > 0)
            Markup($"<ul class=\"{style}\">{string.Concat(items.Select(item => $"<li>{Escape(item)}</li>"))}</ul>");
    }

    /// <summary>The conclusion, in a box whose colour follows <paramref name="rejected"/>; neutral for null.</summary>
    public void Verdict(string headline, IEnumerable<string> paragraphs, bool? rejected) =>
        Element("div", $"class=\"verdict{rejected switch { true => " rejected", false => " kept", null => "" }}\"", () =>
        {
            Element("strong", headline);
            foreach (string paragraph in paragraphs)
                Paragraph(Unbroken(paragraph));
        });

    /// <summary>Hides long content behind a line that opens it. Without a <paramref name="summary"/> it stays in view.</summary>
    public void Folded(string? summary, Action content)
    {
        Markup(summary is null ? "" : $"<details><summary>{Escape(summary)}</summary>");
        content();
        Markup(summary is null ? "" : "</details>");
    }

    // The style sheet does the spacing.
    void IPage.Gap()
    {
    }

    public void Table(Table table) => Table(table, _ => null);

    /// <summary>A table, given for a row's index the id that its first cell links to, if any.</summary>
    public void Table(Table table, Func<int, string?> anchorOf) => Markup(HtmlTable.Markup(table, anchorOf));

    /// <summary>Figures side by side, each with its caption.</summary>
    /// <remarks>One that would stand alone in the last row has its caption at its side.</remarks>
    public void Captioned(IReadOnlyList<Plot> figures)
    {
        Grid("figures", figures.SkipLast(figures.Count % 2), captioned: true);
        if (figures.Count % 2 == 1)
            Beside(figures[^1]);
    }

    /// <summary>One figure, with its caption at its side where there is room.</summary>
    public void Beside(Plot figure) => Grid("beside", [figure], captioned: true);

    /// <summary>Small figures of one kind, under the caption that they share.</summary>
    public void Panels(IReadOnlyList<Plot> figures)
    {
        foreach (string caption in figures.Select(figure => figure.Caption).Distinct())
            Aside(caption);
        Grid(
            figures.Any(figure => figure.Drawing.Width > ChartSize.Small.Width) ? "figures" : "panels",
            figures,
            captioned: false);
    }

    public void Append(Html part)
    {
        markup.Append(part.markup);
        plots.AddRange(part.plots);
    }

    // Letters and digits in lower case, joined by hyphens: safe in any file system and shell.
    private static string Stem(string name)
    {
        const int Longest = 36;

        string spaced = string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' '));
        string stem = string.Join('-', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        return stem.Length <= Longest ? stem : stem[..Longest].TrimEnd('-');
    }

    // Keeps "p = 0.05" on one line.
    private static string Unbroken(string text) =>
        text.Replace(" = ", "\u00A0=\u00A0").Replace(" < ", "\u00A0<\u00A0").Replace(" ≤ ", "\u00A0≤\u00A0");

    private static string Open(string tag, string attributes) => attributes.Length == 0 ? $"<{tag}>" : $"<{tag} {attributes}>";

    private void Markup(string line) => markup.Append(line).Append('\n');

    private void Grid(string style, IEnumerable<Plot> figures, bool captioned) => Element("div", $"class=\"{style}\"", () =>
    {
        foreach (var figure in figures)
        {
            string caption = captioned ? $"<figcaption>{Escape(Unbroken(figure.Caption))}</figcaption>" : "";
            Markup(
                $"<figure><p class=\"title\">{Escape(figure.Title)}</p>{figure.Drawing.Inline(figure.Title)}{caption}</figure>");
            plots.Add(figure with
            {
                Name = $"{Stem(prefix)}-{Stem(figure.Name)}".TrimStart('-'),
                Title = subject.Length == 0 ? figure.Title : $"{subject}: {figure.Title}",
            });
        }
    });
}
