using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>A finished report.</summary>
/// <param name="Title">The page's title.</param>
/// <param name="Body">Everything on the page.</param>
/// <param name="LeftOut">What has no figures, and how to get them; null when everything has.</param>
internal sealed record Report(string Title, Html Body, string? LeftOut)
{
    /// <summary>What every report begins with.</summary>
    public const string Opening = "<!DOCTYPE html>";

    /// <summary>The whole page. Its policy lets a browser load nothing and run nothing.</summary>
    public string Page() => $"""
        {Opening}
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <meta name="generator" content="goodfit {Product.Version}"/>
        <title>{Html.Escape(Title)}</title>
        <style>
        {Resource.Read("report.css")}</style>
        </head>
        <body>
        <main>
        {Body}</main>
        </body>
        </html>

        """;
}
