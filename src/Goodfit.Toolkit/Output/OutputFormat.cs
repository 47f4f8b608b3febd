namespace Goodfit.Toolkit.Output;

/// <summary>The values of <c>--format</c>.</summary>
internal enum OutputFormat
{
    Text,
    Json,
    Csv,
    Markdown,
    Latex,
}
