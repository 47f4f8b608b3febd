using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace Goodfit.Toolkit.Input;

/// <summary>Reads a sheet of an xlsx or xls workbook.</summary>
internal sealed class Workbook
{
    private const string Format = "workbook";
    private const int FewestRowsOfTable = 3;

    private readonly IExcelDataReader book;
    private readonly Stream? archive;
    private readonly InputOptions options;
    private readonly CancellationToken cancellation;
    private readonly List<string> names = [];
    private readonly List<int> visible = [];
    private readonly List<Phrase> notes = [];

    private Workbook(IExcelDataReader book, Stream? archive, InputOptions options, CancellationToken cancellation)
    {
        this.book = book;
        this.archive = archive;
        this.options = options;
        this.cancellation = cancellation;
        do
        {
            if (book.VisibleState is null or "visible" && book.RowCount > 0)
                visible.Add(names.Count);
            names.Add(book.Name ?? "");
        }
        while (book.NextResult());
        options.Glimpse?.Sheets = names;
    }

    /// <summary>Whether a file starts as a zip archive, a compound file, or the bare records of Excel 2 to 4 do.</summary>
    public static bool Recognises(ReadOnlySpan<byte> start) =>
        IsZip(start) || start is [0xD0, 0xCF, 0x11, 0xE0, ..] or [9, 0 or 2 or 4 or 8, 4 or 6 or 8 or 16, 0, ..];

    public static NumericTable Read(Stream stream, byte[] start, InputOptions options, CancellationToken cancellation)
    {
        // The library asks the runtime for code pages. Registering them only adds to what the process can decode.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var archive = IsZip(start) ? stream : null;
        using var book = Damage.Guard(Format, () => Open(stream, archive is not null));
        return Damage.Guard(Format, () => new Workbook(book, archive, options, cancellation)).Read();
    }

    private static bool IsZip(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3, 4, ..];

    private static IExcelDataReader Open(Stream stream, bool isZip)
    {
        if (isZip)
        {
            // The archive never unpacks an entry beyond the length that it declares.
            using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            ForeignFormats.RefuseArchive(archive);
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

    private NumericTable Read()
    {
        var (index, sample) = Damage.Guard(Format, ChooseSheet);
        try
        {
            if (sample.Rows.Count == 0)
                throw new InvalidInputException($"Sheet {Wording.Quote(names[index])} has no data.");
            var layout = LayoutFinder.Find(sample, delimiter: null, options, notes);
            var rows = Damage.Guard(Format, () => RowsOf(index, layout.FirstLine - 1));
            var table = TableReader.Read(rows, layout, options, notes, cancellation);
            string? note = rows.HasEmptyCell ? UnsavedFormulas(index) : null;
            return note is null ? table : table with { Notes = [.. table.Notes, note] };
        }
        catch (InvalidInputException refusal)
        {
            throw new InvalidInputException(Phrase.Join(refusal.Words, UnsavedFormulas(index)), refusal);
        }
    }

    // Programs that write workbooks leave it to Excel to work out the formulas.
    private string? UnsavedFormulas(int index)
    {
        if (Damage.Guard(Format, () => Scan(index)) is not { UnsavedFormulas: > 0 } sheet)
            return null;
        return $"The sheet has {Text.Count(sheet.UnsavedFormulas, "formula")} with no saved value, "
            + $"{Wording.FirstAt(sheet.UnsavedFormulas, "cell", sheet.FirstUnsaved!)}, and such cells count as empty. "
            + "Open the workbook in a spreadsheet program, recalculate it and save it.";
    }

    private SheetXml? Scan(int index) => archive is null ? null : SheetXml.Scan(archive, names[index]);

    private (int Index, TableSample Sample) ChooseSheet()
    {
        (int Index, TableSample Sample) Sampled(int index) => (index, new TableSample(RowsOf(index, options.Skip ?? 0)));
        if (options.Sheet is { } wanted)
        {
            int named = names.FindIndex(name => ColumnNames.AreAlike(name, wanted));
            int? index = named >= 0 ? named : ColumnNames.Position(wanted, names.Count);
            return Sampled(index ?? throw new InvalidInputException(Names.Unknown("sheet", wanted, names)));
        }
        if (visible.Count == 0)
        {
            throw new InvalidInputException(
                "No visible sheet has data. " + Phrase.Option("sheet") + $" picks one of {Wording.List(names)}.");
        }

        var best = visible.Select(Sampled).MaxBy(sheet => Promise(sheet.Sample));
        if (visible.Count > 1)
        {
            string others = Wording.List([.. visible.Where(index => index != best.Index).Select(index => names[index])]);
            notes.Add($"Read sheet {Wording.Quote(names[best.Index])}. " + Phrase.Option("sheet") + $" picks another: {others}.");
        }
        return best;
    }

    // The first sheet with the columns asked for and a table of numbers wins, so a cover sheet is passed over.
    private int Promise(TableSample sample)
    {
        int asked = options.NamedColumns.Count(
            name => sample.Rows.Exists(row => Array.Exists(row.Texts, text => ColumnNames.AreAlike(text, name))));
        return (asked * (FewestRowsOfTable + 1)) + Math.Min(sample.Rows.Count(sample.HoldsData), FewestRowsOfTable);
    }

    private SheetRows RowsOf(int index, int skip)
    {
        book.Reset();
        for (int i = 0; i < index; i++)
            book.NextResult();

        // One formatted cell far away stretches the range that the library reports, and it pays for every cell of each row.
        bool isVast = (long)book.RowCount * book.FieldCount > InputLimits.Cells;
        var filled = isVast ? Scan(index) : null;
        int rowCount = filled?.Rows ?? book.RowCount;
        InputLimits.Check(book.FieldCount, InputLimits.Columns, "columns");
        InputLimits.Check(rowCount, InputLimits.Rows, "rows");
        if ((long)rowCount * book.FieldCount > InputLimits.Cells)
        {
            throw new InvalidInputException($"Sheet {Wording.Quote(names[index])} spans {Text.Count(rowCount, "row")} and "
                + $"{Text.Count(book.FieldCount, "column")}, above the limit of {Text.Whole(InputLimits.Cells)} cells. "
                + "Delete the rows and columns beyond the table, or copy the table to a new workbook.");
        }

        var rows = new SheetRows(book, rowCount, filled?.Columns ?? book.FieldCount, cancellation);
        while (rows.Line < skip && rows.Read())
            continue;
        return rows;
    }

    private sealed class SheetRows(IExcelDataReader sheet, int rowCount, int width, CancellationToken cancellation) : RowSource
    {
        private readonly Func<bool> next = sheet.Read;
        private readonly HashSet<int> percentFields = [];

        public bool HasEmptyCell { get; private set; }

        public override bool Read()
        {
            // Empty rows take no bytes, so the stream would not notice.
            cancellation.ThrowIfCancellationRequested();
            FieldCount = width;
            Line++;
            return Line <= rowCount && Damage.Guard(Format, next);
        }

        public override ReadOnlySpan<char> Text(int field) => StoredValue.Text(ValueAt(field));

        public override Cell Parse(int field)
        {
            object? value = ValueAt(field);
            if (value is double && sheet.GetNumberFormatString(field, CultureInfo.InvariantCulture) is [.., not '\\', '%'])
                percentFields.Add(field);
            return StoredValue.Parse(value);
        }

        public override IEnumerable<Phrase> NotesOn(IReadOnlyList<ColumnBuilder> columns) => columns
            .Where(column => percentFields.Contains(column.Field))
            .Select(Phrase (column) => $"Read the percent cells in column {Wording.Quote(column.Name)} as stored: 12% is 0.12.");

        private object? ValueAt(int field)
        {
            object? value = field < FieldCount ? sheet.GetValue(field) : null;
            HasEmptyCell |= value is null or "";
            return value;
        }
    }
}
