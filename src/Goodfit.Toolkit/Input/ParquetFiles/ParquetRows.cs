using Parquet;
using Parquet.Meta;
using Parquet.Schema;

namespace Goodfit.Toolkit.Input;

/// <summary>The rows of a Parquet file. A column is unpacked when it is first asked for, one row group at a time.</summary>
internal sealed class ParquetRows : RowSource
{
    private const string Format = "Parquet file";

    private readonly ParquetReader file;
    private readonly IReadOnlyList<Field> fields;
    private readonly Array?[] loaded;
    private readonly Dictionary<(int Group, int Field), Task<Array?>> decodedAhead = [];
    private long bytesLoaded, cellsLoaded;
    private int nextGroup, groupLength, row;

    private ParquetRows(Stream stream)
    {
        ParquetFooter.Check(stream);
        file = ParquetReader.CreateAsync(stream).GetAwaiter().GetResult();
        if (file.Metadata!.Schema.Find(element => element.LogicalType?.FLOAT16 is not null) is { } half)
        {
            throw new InvalidInputException($"Column {Wording.Quote(half.Name)} holds 16-bit floats, and a Parquet file with "
                + "those cannot be read. Write it again with 32 or 64 bits, or export it as CSV.");
        }

        fields = file.Schema.Fields;
        FieldCount = fields.Count > 0 ? fields.Count : throw new InvalidDataException("The schema is empty.");
        loaded = new Array?[FieldCount];
        long rowCount = file.RowGroups.Sum(each => each.RowCount);
        InputLimits.Check(rowCount, InputLimits.Rows, "rows");
        KnownRowCount = rowCount > 0 && rowCount == file.Metadata.NumRows ? (int)rowCount : 0;
    }

    public override bool IsEditable => false;

    public static ParquetRows Open(Stream stream) => Damage.Guard(Format, () => new ParquetRows(stream));

    /// <summary>Decodes every column at once, for a browser, in which the library's work can only be awaited.</summary>
    public async Task DecodeAheadAsync()
    {
        for (int group = 0; group < file.RowGroupCount; group++)
        {
            for (int field = 0; field < FieldCount; field++)
            {
                // A column that cannot be decoded is a fault only if it is used.
                Task decoding = decodedAhead[(group, field)] = DecodeAsync(group, field);
                await decoding.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    public NumericTable ReadTable(InputOptions options, CancellationToken cancellation)
    {
        if (options.Skip > 0 || options.Header == false || options.Sheet is not null)
        {
            throw new InvalidInputException("A Parquet file is one table and names its own columns, so leave out "
                + Phrase.Option("skip") + ", " + Phrase.Option("header") + " and " + Phrase.Option("sheet") + ".");
        }
        string[] headings = [.. fields.Select(field => field.Name)];
        return TableReader.Read(this, new TableLayout(headings, HasHeader: true, 1, null, null), options, [], cancellation);
    }

    public override string? DeclaredContent(int field) => fields[field] switch
    {
        not DataField or DataField { IsArray: true } => "lists or records",
        TimeDataField or DateTimeDataField => ColumnMeaning.Dates,
        DataField flat when flat.ClrType == typeof(bool) => ColumnMeaning.Truths,
        _ => null,
    };

    public override string? UnsupportedFeature(int field) => fields[field] is DataField flat
        ? file.RowGroups.Select(each => FeatureOf(each.GetMetadata(flat)?.MetaData)).OfType<string>().FirstOrDefault()
        : null;

    public override bool IsDearToWatch(int field) => KnownRowCount > Witnesses.MostRowsOfSmallTable
        && fields[field] is DataField flat && (flat.ClrType == typeof(double) || flat.ClrType == typeof(float));

    public override bool Read()
    {
        for (row++; row >= groupLength; row = 0)
        {
            if (nextGroup == file.RowGroupCount)
                return false;
            OpenNextGroup();
        }
        Line++;
        return true;
    }

    public override ReadOnlySpan<char> Text(int field) => StoredValue.Text(ValuesOf(field), row);

    public override Cell Parse(int field) => StoredValue.Parse(ValuesOf(field), row);

    // The library misreads the first two in silence: it gives garbage, and false for every row.
    private static string? FeatureOf(ColumnMetaData? chunk) => chunk switch
    {
        null => null,
        { Codec: CompressionCodec.LZ4 } => "the legacy codec LZ4",
        { Type: Parquet.Meta.Type.BOOLEAN } when !chunk.Encodings.Contains(Encoding.PLAIN)
            || chunk.EncodingStats?.Exists(pages => pages.Encoding == Encoding.RLE) == true => "truth values in runs (RLE)",
        { Codec: CompressionCodec.BROTLI } when OperatingSystem.IsBrowser() => "a codec that browsers lack, Brotli",
        _ when chunk.Codec == CompressionCodec.LZO || !Enum.IsDefined(chunk.Codec) => $"the codec {chunk.Codec}",
        _ when !chunk.Encodings.TrueForAll(Enum.IsDefined) => "an unknown encoding",
        _ => null,
    };

    private void OpenNextGroup()
    {
        long length = file.RowGroups[nextGroup++].RowCount;
        InputLimits.Check(Line + length, InputLimits.Rows, "rows");
        groupLength = (int)length;
        bytesLoaded = 0;
        cellsLoaded = 0;
        Array.Clear(loaded);
    }

    private Array ValuesOf(int field) => loaded[field] ?? Load(field);

    private Array Load(int field)
    {
        var decoding = decodedAhead.GetValueOrDefault((nextGroup - 1, field)) ?? DecodeAsync(nextGroup - 1, field);
        try
        {
            loaded[field] = decoding.GetAwaiter().GetResult();
        }
        catch (Exception failure) when (Damage.IsShownBy(failure))
        {
            throw new InvalidInputException(
                $"Column {Wording.Quote(fields[field].Name)} of the Parquet file is damaged, or of a kind that cannot be read. "
                + "Get a new copy, choose other columns with " + Phrase.Option("column") + ", or export the file as CSV.",
                failure);
        }
        return loaded[field] ??= Enumerable.Repeat("(not a plain value)", groupLength).ToArray();
    }

    private async Task<Array?> DecodeAsync(int groupIndex, int field)
    {
        if (fields[field] is not DataField { IsArray: false } flat)
            return null;
        var group = file.OpenRowGroupReader(groupIndex);
        var chunk = group.GetMetadata(flat)!.MetaData!;
        if (chunk.NumValues != group.RowCount || FeatureOf(chunk) is not null)
            throw new InvalidDataException("The column differs in length from its row group, or is not supported.");

        cellsLoaded += group.RowCount;
        bytesLoaded += chunk.TotalUncompressedSize;
        InputLimits.Check(cellsLoaded, InputLimits.Cells, "cells in the columns to read");
        InputLimits.Check(bytesLoaded, InputLimits.BytesInMemory, "bytes in a row group once unpacked");
        return await ParquetColumn.ReadAsync(group, flat).ConfigureAwait(false);
    }
}
