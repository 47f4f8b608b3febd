using System.Globalization;

namespace Goodfit.Toolkit.Output;

/// <summary>A rootogram on its side: the square root of each frequency as a bar, and that of the fitted one as a dot.</summary>
internal static class TextRootogram
{
    public static void Write(IPage page, Rootogram rootogram)
    {
        var cells = rootogram.Cells;
        double largest = cells.Max(cell => Math.Max(cell.Observed, cell.Expected));
        var bar = new TextBar(cells.Max(cell => cell.Label.Length), Math.Sqrt(largest));
        var table = new Table("value", "count", "fitted", "");
        foreach (var cell in cells)
        {
            table.Add(
                new TableCell(cell.Label, cell.Label), (int)cell.Observed,
                TableCell.Number(cell.Expected, cell.Expected.ToString("N1", CultureInfo.InvariantCulture)),
                bar.Draw(Math.Sqrt(cell.Observed), Math.Sqrt(cell.Expected)));
        }
        page.Heading($"Rootogram: the square roots of the counts ({TextBar.Fill}) and of the fitted counts ({TextBar.Dot})");
        page.Table(table);
    }
}
