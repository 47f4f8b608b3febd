using Goodfit.Toolkit.Reports;

namespace Goodfit.Toolkit;

/// <summary>A finished report: one page, and the figures on it.</summary>
public sealed class Report
{
    private readonly string title;
    private readonly Html body;

    internal Report(string title, Html body, string? leftOut)
    {
        this.title = title;
        this.body = body;
        LeftOut = leftOut;
    }

    /// <summary>What has no figures, and how to get them; null when everything has.</summary>
    public string? LeftOut { get; }

    /// <summary>Each figure as an SVG document that stands alone, under a name that is safe for a file.</summary>
    public IReadOnlyDictionary<string, string> ToSvg()
    {
        var figures = new OrderedDictionary<string, string>();
        foreach (var (index, plot) in body.Plots.GroupBy(plot => plot.Name).SelectMany(alike => alike.Index()))
            figures.Add(index == 0 ? plot.Name : $"{plot.Name}.{index + 1}", plot.Drawing.Standalone(plot.Title, plot.Caption));
        return figures;
    }

    /// <summary>The whole page. Its policy lets a browser load nothing and run nothing.</summary>
    public string ToHtml() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <meta name="generator" content="goodfit {Product.Version}"/>
        <title>{Html.Escape(title)}</title>
        <style>
        {Resource.Read("report.css")}</style>
        </head>
        <body>
        <main>
        {body}</main>
        </body>
        </html>

        """;
}
