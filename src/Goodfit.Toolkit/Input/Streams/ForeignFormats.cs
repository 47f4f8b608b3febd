using System.IO.Compression;

namespace Goodfit.Toolkit.Input;

/// <summary>Names the formats that are not read, since "damaged" or "no numbers" would send the user the wrong way.</summary>
internal static class ForeignFormats
{
    private const string SaveAs = "Open it in a spreadsheet program, and save it as xlsx or CSV.";

    /// <summary>Refuses a file whose first lines, read as text, are no table.</summary>
    public static void RefuseText(string head)
    {
        var start = head.AsSpan(0, Math.Min(head.Length, 2000)).TrimStart();
        if (MarkupFormat(start) is { } format)
            throw new InvalidInputException($"The file is {format}, whatever its name, and that is not read. {SaveAs}");
        if (IsNestedJson(start))
            throw new InvalidInputException("The file is JSON or a nested list, but only a flat list is read. Export it as CSV.");

        int controls = 0;
        foreach (char letter in start)
            controls += letter is < '\t' or CellText.Invisible or (> '\r' and < '\u001A') ? 1 : 0;
        if (controls > 2 + (start.Length / 100) || start.StartsWith("%PDF"))
        {
            throw new InvalidInputException("The file is not text, a workbook, Parquet or gzip. Export it as CSV, or give "
                + Phrase.Option("encoding") + " if it is text.");
        }
    }

    /// <summary>Refuses a zip archive that is no Excel workbook.</summary>
    public static void RefuseArchive(ZipArchive archive)
    {
        if (archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
            return;
        throw new InvalidInputException(archive.GetEntry("content.xml") is null
            ? "The file is a zip archive, not an Excel workbook. Unpack it, or export CSV."
            : $"The file is an OpenDocument file (ods), and that is not read. {SaveAs}");
    }

    private static string? MarkupFormat(ReadOnlySpan<char> start)
    {
        const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;

        if (start is not ['<', ..])
            return null;
        if (start.Contains("urn:schemas-microsoft-com:office:spreadsheet", AnyCase))
            return "an XML Spreadsheet 2003";
        if (start.Contains("<html", AnyCase) || start.Contains("<table>", AnyCase) || start.StartsWith("<table ", AnyCase))
            return "a web page (HTML)";
        return start.StartsWith("<?xml", AnyCase) ? "XML" : null;
    }

    private static bool IsNestedJson(ReadOnlySpan<char> start) => start switch
    {
        ['{', .. var rest] => rest.TrimStart() is ['"', ..] && rest.Contains("\":", StringComparison.Ordinal),
        ['[', .. var rest] => rest.TrimStart() is ['{' or '[', ..],
        _ => start.StartsWith("array([["),
    };
}
