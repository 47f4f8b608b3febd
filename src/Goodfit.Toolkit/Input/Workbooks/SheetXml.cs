using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Goodfit.Toolkit.Input;

/// <summary>What the workbook library does not tell about a sheet of an xlsx file.</summary>
/// <param name="Rows">The last row that holds a value, rather than only a format.</param>
/// <param name="Columns">The last such column.</param>
/// <param name="UnsavedFormulas">The number of formulas that have no saved value.</param>
/// <param name="FirstUnsaved">The first of those cells, such as B6.</param>
internal sealed record SheetXml(int Rows, int Columns, int UnsavedFormulas, string? FirstUnsaved)
{
    /// <summary>Reads the sheet once more. Null if the workbook is not kept as XML.</summary>
    public static SheetXml? Scan(Stream workbook, string sheetName)
    {
        long position = workbook.Position;
        try
        {
            using var archive = new ZipArchive(workbook, ZipArchiveMode.Read, leaveOpen: true);
            using var part = FindPart(archive, sheetName)?.Open();
            using var xml = part is null ? null : XmlReader.Create(part);
            return xml is null ? null : Scan(xml);
        }
        finally
        {
            workbook.Position = position;
        }
    }

    private static ZipArchiveEntry? FindPart(ZipArchive archive, string sheetName)
    {
        var sheet = Find(archive, "xl/workbook.xml", "sheet", "name", sheetName);
        string? id = sheet?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        string? target = Find(archive, "xl/_rels/workbook.xml.rels", "Relationship", "Id", id)?.Attribute("Target")?.Value;
        if (target is null)
            return null;
        return archive.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}");
    }

    private static XElement? Find(ZipArchive archive, string path, string element, string attribute, string? value)
    {
        using var part = archive.GetEntry(path)?.Open();
        using var xml = part is null ? null : XmlReader.Create(part);
        var elements = xml is null ? [] : XDocument.Load(xml).Descendants();
        return elements.FirstOrDefault(each => each.Name.LocalName == element && each.Attribute(attribute)?.Value == value);
    }

    private static SheetXml Scan(XmlReader xml)
    {
        int row = 0, column = 0, lastRow = 0, lastColumn = 0, unsaved = 0;
        string? firstUnsaved = null;
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : row + 1;
                column = 0;
            }
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
                continue;

            string? address = xml.GetAttribute("r");
            column = address is null ? column + 1 : ColumnOf(address);
            var (hasFormula, hasValue) = ReadCell(xml);
            if (hasValue)
            {
                lastRow = row;
                lastColumn = Math.Max(lastColumn, column);
            }
            else if (hasFormula)
            {
                unsaved++;
                firstUnsaved ??= address ?? $"R{row}C{column}";
            }
        }
        return new SheetXml(lastRow, lastColumn, unsaved, firstUnsaved);
    }

    private static (bool HasFormula, bool HasValue) ReadCell(XmlReader xml)
    {
        // A formula's text result may rightly be empty.
        bool hasValue = xml.GetAttribute("t") == "str";
        bool hasFormula = false, inFormula = false;
        int depth = xml.Depth;
        if (xml.IsEmptyElement)
            return (false, false);
        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
                inFormula = xml.LocalName == "f";
            hasFormula |= inFormula;
            hasValue |= !inFormula && xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA;
        }
        return (hasFormula, hasValue);
    }

    private static int ColumnOf(string address) =>
        address.TakeWhile(char.IsAsciiLetterUpper).Aggregate(0, (column, letter) => (26 * column) + letter - 'A' + 1);
}
