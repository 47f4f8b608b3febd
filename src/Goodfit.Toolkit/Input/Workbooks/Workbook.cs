using System.IO.Compression;
using ExcelDataReader;

namespace Goodfit.Toolkit.Input;

/// <summary>Reads a sheet of an xlsx or xls workbook.</summary>
internal sealed class Workbook
{
    private const string Format = "workbook";
    private const int FewestRowsOfTable = 3;

    private readonly IExcelDataReader book;
    private readonly InputOptions options;
    private readonly CancellationToken cancellation;
    private readonly List<string> names = [];
    private readonly List<int> visible = [];
    private readonly List<Phrase> notes = [];

    private Workbook(IExcelDataReader book, InputOptions options, CancellationToken cancellation)
    {
        this.book = book;
        this.options = options;
        this.cancellation = cancellation;
        do
        {
            if (book.VisibleState is null or "visible" && book.Read())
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
        using var book = Damage.Guard(Format, () => Open(stream, IsZip(start)));
        return Damage.Guard(Format, () => new Workbook(book, options, cancellation)).Read();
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
            return ExcelReaderFactory.CreateReader(stream, new ExcelReaderConfiguration { SinglePassMode = true });
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException failure)
        {
            throw new InvalidInputException("The workbook is protected by a password. Save a copy without one.", failure);
        }
    }

    private NumericTable Read()
    {
        var (index, sample) = Damage.Guard(Format, ChooseSheet);
        if (sample.Rows.Count == 0)
            throw new InvalidInputException($"Sheet {Wording.Quote(names[index])} has no data.");
        var layout = LayoutFinder.Find(sample, delimiter: null, options, notes);
        var rows = Damage.Guard(Format, () => RowsOf(index, layout.FirstLine - 1, layout.Headings.Length));
        return TableReader.Read(rows, layout, options, notes, cancellation);
    }

    private (int Index, TableSample Sample) ChooseSheet()
    {
        (int Index, TableSample Sample) Sampled(int index)
        {
            int skip = options.Skip ?? 0, width = RowsOf(index, skip, width: 0).WidthOfTop();
            return (index, new TableSample(RowsOf(index, skip, width)));
        }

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

    private SheetRows RowsOf(int index, int skip, int width)
    {
        book.Reset();
        for (int i = 0; i < index; i++)
            book.NextResult();

        var rows = new SheetRows(book, width, cancellation);
        rows.SkipTo(skip);
        return rows;
    }
}
