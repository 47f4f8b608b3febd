using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Goodfit.Toolkit.Input;

/// <summary>Reads a sheet of an xlsx or xls workbook.</summary>
internal static class Workbook
{
    private const string Format = "workbook";
    private const int FewestRowsOfTable = 3;

    public static NumericTable Read(Stream stream, bool isZip, InputOptions options, CancellationToken cancellation)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var book = Damage.Guard(Format, () => Open(stream, isZip));
        var notes = new List<string>();
        var (index, sample) = Damage.Guard(Format, () => ChooseSheet(book, options, notes, cancellation));
        var layout = LayoutFinder.Find(sample, delimiter: null, options, notes);
        var rows = Damage.Guard(Format, () => RowsOf(book, index, layout.FirstLine - 1, cancellation));
        return TableReader.Read(rows, layout, options, notes, cancellation);
    }

    private static IExcelDataReader Open(Stream stream, bool isZip)
    {
        if (isZip)
        {
            // The archive never unpacks an entry beyond the length that it declares.
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            if (!archive.Entries.Any(entry => entry.FullName.StartsWith("xl", StringComparison.OrdinalIgnoreCase)))
                throw new InvalidInputException("The file is a zip archive, not an Excel workbook. Unpack it, or export CSV.");
            long unpacked = archive.Entries.Sum(entry => entry.Length);
            InputLimits.CheckUnpacking(stream.Length, unpacked);
            InputLimits.Check(unpacked, InputLimits.BytesInMemory, "bytes once unpacked");
            stream.Position = 0;
        }
        try
        {
            return ExcelReaderFactory.CreateReader(stream);
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException failure)
        {
            throw new InvalidInputException("The workbook is protected by a password. Save a copy without one.", failure);
        }
    }

    private static (int Index, TableSample Sample) ChooseSheet(
        IExcelDataReader book, InputOptions options, List<string> notes, CancellationToken cancellation)
    {
        var names = new List<string>();
        var visible = new List<int>();
        do
        {
            if (book.VisibleState is null or "visible" && book.RowCount > 0)
                visible.Add(names.Count);
            names.Add(book.Name ?? "");
        }
        while (book.NextResult());

        TableSample SampleOf(int index) => new(RowsOf(book, index, options.Skip ?? 0, cancellation));
        if (options.Sheet is { } wanted)
        {
            int named = names.FindIndex(name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
            int index = (named >= 0 ? named : ColumnNames.Position(wanted, names.Count))
                ?? throw new InvalidInputException(Names.Unknown("sheet", wanted, names));
            return SampleOf(index) is { Rows.Count: > 0 } sample
                ? (index, sample)
                : throw new InvalidInputException($"Sheet {Wording.Quote(names[index])} has no data.");
        }
        if (visible.Count == 0)
            throw new InvalidInputException($"No visible sheet has data. --sheet picks one of {Wording.List(names)}.");

        var (best, bestSample) = visible.Select(index => (index, sample: SampleOf(index)))
            .MaxBy(sheet => Promise(sheet.sample, options));
        if (visible.Count > 1)
        {
            string others = Wording.List([.. visible.Where(index => index != best).Select(index => names[index])]);
            notes.Add($"Read sheet {Wording.Quote(names[best])}. --sheet picks another: {others}.");
        }
        return (best, bestSample);
    }

    // The first sheet with the columns asked for and a table of numbers wins, so a cover sheet is passed over.
    private static int Promise(TableSample sample, InputOptions options)
    {
        int asked = options.Columns.Append(options.By)
            .Count(name => sample.Rows.Exists(row => row.Texts.Contains(name, StringComparer.OrdinalIgnoreCase)));
        return (asked * (FewestRowsOfTable + 1)) + Math.Min(sample.Rows.Count(sample.HoldsData), FewestRowsOfTable);
    }

    private static SheetRows RowsOf(IExcelDataReader book, int index, int skip, CancellationToken cancellation)
    {
        book.Reset();
        for (int i = 0; i < index; i++)
            book.NextResult();
        InputLimits.Check(book.FieldCount, InputLimits.Columns, "columns");
        InputLimits.Check(book.RowCount, InputLimits.Rows, "rows");
        InputLimits.Check((long)book.RowCount * book.FieldCount, InputLimits.Cells, "cells between a sheet's first and last");
        var rows = new SheetRows(book, cancellation);
        while (rows.Line < skip && rows.Read())
            continue;
        return rows;
    }

    private sealed class SheetRows(IExcelDataReader sheet, CancellationToken cancellation) : RowSource
    {
        private readonly Func<bool> next = sheet.Read;
        private readonly HashSet<int> percentFields = [];

        public override bool Read()
        {
            // Empty rows take no bytes, so the stream would not notice.
            cancellation.ThrowIfCancellationRequested();
            (Line, FieldCount) = (Line + 1, sheet.FieldCount);
            return Damage.Guard(Format, next);
        }

        public override ReadOnlySpan<char> Text(int field) => StoredValue.Text(ValueAt(field));

        public override Cell Parse(int field)
        {
            object? value = ValueAt(field);
            if (value is double && sheet.GetNumberFormatString(field) is [.., not '\\', '%'])
                percentFields.Add(field);
            return StoredValue.Parse(value);
        }

        public override IEnumerable<string> NotesOn(IReadOnlyList<ColumnBuilder> columns) => columns
            .Where(column => percentFields.Contains(column.Field))
            .Select(column => $"Read the percent cells in column {Wording.Quote(column.Name)} as stored: 12% is 0.12.");

        private object? ValueAt(int field) => field < FieldCount ? sheet.GetValue(field) : null;
    }
}
