namespace Goodfit.Toolkit;

/// <summary>The values of the option <c>format</c>.</summary>
internal enum OutputFormat
{
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
}
