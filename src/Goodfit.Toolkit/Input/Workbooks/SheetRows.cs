using System.Globalization;
using ExcelDataReader;

namespace Goodfit.Toolkit.Input;

/// <summary>The rows of a workbook's current sheet, all of one width.</summary>
internal sealed class SheetRows(IExcelDataReader sheet, int width, CancellationToken cancellation) : RowSource
{
    // Programs that write workbooks leave it to Excel to work out the formulas, and store nothing or 0 for them.
    private const string Recalculate =
        "If it holds formulas, open the workbook in a spreadsheet program, recalculate it and save it.";

    private readonly Func<bool> next = sheet.Read;
    private readonly HashSet<int> percentFields = [];
    private long cells;
    private int hiddenRows;

    public override string CauseOfEmptyColumn => Recalculate;

    /// <summary>Reads the first rows, to find the last column that holds a value rather than only a format.</summary>
    public int WidthOfTop()
    {
        int widest = 0;
        for (int filled = 0; filled < TableSample.MostRows && Read();)
        {
            int extent = sheet.FieldCount;
            while (extent > 0 && sheet.IsDBNull(extent - 1))
                extent--;
            widest = Math.Max(widest, extent);
            filled += Math.Sign(extent);
        }
        return widest;
    }

    public override bool Read()
    {
        // Empty rows take no bytes, so the stream would not notice.
        cancellation.ThrowIfCancellationRequested();
        FieldCount = width;
        Line++;
        if (!Damage.Guard("workbook", next))
            return false;

        cells += sheet.FieldCount;
        InputLimits.Check(cells, InputLimits.Cells, "cells in one sheet, counting those that have only a format");
        hiddenRows += sheet.RowHeight == 0 && !IsBlankFrom(0) ? 1 : 0;
        return true;
    }

    /// <summary>Moves past this line, without counting the rows on the way.</summary>
    public void SkipTo(int line)
    {
        while (Line < line && Read())
            hiddenRows = 0;
    }

    public override ReadOnlySpan<char> Text(int field) => StoredValue.Text(ValueAt(field));

    public override Cell Parse(int field)
    {
        object? value = ValueAt(field);
        if (value is double && IsPercent(sheet.GetNumberFormatString(field, CultureInfo.InvariantCulture)))
            percentFields.Add(field);
        return StoredValue.Parse(value);
    }

    public override IEnumerable<Phrase> NotesOn(IReadOnlyList<ColumnBuilder> columns)
    {
        if (hiddenRows > 0)
            yield return $"Read {Goodfit.Text.Count(hiddenRows, "hidden or filtered row")} too. To leave them out, delete them.";
        foreach (var column in columns)
        {
            if (percentFields.Contains(column.Field))
                yield return $"Read the percent cells in column {Wording.Quote(column.Name)} as stored: 12% is 0.12.";
            if (Array.TrueForAll(column.Values, value => value == 0))
                yield return $"Column {Wording.Quote(column.Name)} is all 0. {Recalculate}";
        }
    }

    // A percent sign that is escaped or quoted is only shown, and does not scale the value.
    private static bool IsPercent(string? format) =>
        format?.IndexOf('%') is > 0 and int sign && format[sign - 1] is not ('\\' or '"');

    private object? ValueAt(int field) => field < FieldCount && field < sheet.FieldCount ? sheet.GetValue(field) : null;
}
