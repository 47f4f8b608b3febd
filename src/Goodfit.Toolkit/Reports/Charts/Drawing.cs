using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>A finished chart: SVG elements, and the size of the area that they fill.</summary>
internal sealed record Drawing(int Width, int Height, string Elements)
{
    private const int TitleInset = 8;

    /// <summary>For a page, which gives the title and sets the size.</summary>
    public string Inline(string title) =>
        $"<svg {Attributes(Height)} role=\"img\" aria-label=\"{Html.Escape(title)}\">{Elements}</svg>";

    /// <summary>A file of its own, with the title above the chart.</summary>
    public string Standalone(string title, string description)
    {
        const double WidestBoldLetter = 0.65 * Lettering.Size;

        var lines = Page.Wrap(SafeText.Escape(title), (int)((Width - 2 * TitleInset) / WidestBoldLetter));
        int top = Lettering.LineHeight * lines.Count + TitleInset, height = Height + top;
        string heading = string.Concat(lines.Select((line, i) =>
            $"<text x=\"{TitleInset}\" y=\"{Lettering.LineHeight * (i + 1) + 2}\" fill=\"#000\" font-weight=\"bold\">"
            + $"{Html.Escape(Lettering.Fit(line, Width - 2 * TitleInset))}</text>"));
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height}" {Attributes(height)}>
            <title>{Html.Escape(title)}</title>
            <desc>{Html.Escape(description)}</desc>
            <rect width="{Width}" height="{height}" fill="#fff"/>{heading}
            <g transform="translate(0 {top})">{Elements}</g>
            </svg>

            """;
    }

    private string Attributes(int height) =>
        $"viewBox=\"0 0 {Width} {height}\" font-family=\"{Lettering.Fonts}\" font-size=\"{Lettering.Size}\" fill=\"none\" "
            + "stroke-linejoin=\"round\"";
}
