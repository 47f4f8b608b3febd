using System.Buffers.Binary;
using Parquet.Meta;

namespace Goodfit.Toolkit.Input;

/// <summary>
/// The file as the Parquet library sees it. The library reads version 1 pages packed with Snappy or Zstandard rightly, and on the
/// caller's thread. With most others it waits for a second thread, which a browser does not have, and some it misreads. So it is
/// shown any other column chunk rewritten in memory, as pages of the first kind.
/// </summary>
internal sealed class ParquetPages(Stream file) : ReadingStream
{
    private Stream shown = file;

    public override bool CanSeek => true;

    public override long Length => shown.Length;

    public override long Position
    {
        get => shown.Position;
        set => shown.Position = value;
    }

    public override int Read(byte[] buffer, int offset, int count) => shown.Read(buffer, offset, count);

    public override long Seek(long offset, SeekOrigin origin) => shown.Seek(offset, origin);

    /// <summary>Makes ready for the library to read a chunk of a flat column, and changes the chunk's description to match.</summary>
    public void Show(ColumnMetaData chunk, SchemaElement column)
    {
        shown = file;
        var pages = FindPages(chunk);
        bool isSafe = chunk.Codec is CompressionCodec.SNAPPY or CompressionCodec.ZSTD && pages.TrueForAll(page =>
            page.Header.DataPageHeaderV2 is null && !NeedsDecoding(page.Header.DataPageHeader?.Encoding, column));
        if (isSafe)
            return;

        // To the library, an offset of 0 means none.
        var rewritten = new MemoryStream();
        rewritten.WriteByte(0);
        foreach (var (header, position) in pages)
            Rewrite(header, Unpack(header, position, chunk.Codec), column, rewritten);
        chunk.Codec = CompressionCodec.SNAPPY;
        chunk.DataPageOffset = 1;
        chunk.DictionaryPageOffset = null;
        chunk.IndexPageOffset = null;
        shown = new GuardedStream(rewritten, CancellationToken.None);
    }

    private static bool NeedsDecoding(Encoding? encoding, SchemaElement column) => (encoding, column.Type)
        is (Encoding.RLE, Parquet.Meta.Type.BOOLEAN) or (Encoding.BYTE_STREAM_SPLIT, Parquet.Meta.Type.FIXED_LEN_BYTE_ARRAY);

    // Each page's header, and the position of its content.
    private List<(PageHeader Header, long Position)> FindPages(ColumnMetaData chunk)
    {
        var pages = new List<(PageHeader, long)>();
        long?[] offsets = [chunk.DictionaryPageOffset, chunk.DataPageOffset];
        file.Position = offsets.Where(offset => offset > 0).Min() ?? 0;
        long values = 0, unpacked = 0;
        while (values < chunk.NumValues)
        {
            var header = ParquetHeaders.ReadPage(file);
            pages.Add((header, file.Position));
            values += checked((uint)(header.DataPageHeader?.NumValues ?? header.DataPageHeaderV2?.NumValues ?? 0));
            unpacked += checked((uint)header.UncompressedPageSize);
            InputLimits.Check(unpacked, InputLimits.BytesInMemory, "bytes in a row group once unpacked");
            file.Position += checked((uint)header.CompressedPageSize);
            if (file.Position > file.Length)
                throw new EndOfStreamException();
        }
        return pages;
    }

    // The content as version 1 has it. There the levels, which mark the nulls, follow their length and are packed with the values.
    private byte[] Unpack(PageHeader header, long position, CompressionCodec codec)
    {
        var packed = new byte[header.CompressedPageSize];
        file.Position = position;
        file.ReadExactly(packed, 0, packed.Length);

        var second = header.DataPageHeaderV2;
        int skipped = second?.RepetitionLevelsByteLength ?? 0;
        int levels = second?.DefinitionLevelsByteLength ?? 0;
        int prefix = levels > 0 ? sizeof(int) : 0;
        var content = new byte[prefix + header.UncompressedPageSize - skipped];
        if (levels > 0)
            BinaryPrimitives.WriteInt32LittleEndian(content, levels);
        packed.AsSpan(skipped, levels).CopyTo(content.AsSpan(prefix));
        ParquetCodecs.Unpack(
            second?.IsCompressed == false ? CompressionCodec.UNCOMPRESSED : codec,
            new ArraySegment<byte>(packed)[(skipped + levels)..],
            content.AsSpan(prefix + levels));
        return content;
    }

    private static void Rewrite(PageHeader header, byte[] content, SchemaElement column, Stream output)
    {
        if (header.DataPageHeaderV2 is { } second)
        {
            var encoding = second.NumNulls == second.NumValues ? Encoding.PLAIN : second.Encoding;
            header.DataPageHeader = new DataPageHeader { NumValues = second.NumValues, Encoding = encoding };
            header.DataPageHeaderV2 = null;
            header.Type = PageType.DATA_PAGE;
        }
        if (header.DataPageHeader is { } data && NeedsDecoding(data.Encoding, column))
            content = Decode(content, data, column);

        byte[] opening = SnappyOpening(content.Length);
        header.UncompressedPageSize = content.Length;
        header.CompressedPageSize = opening.Length + content.Length;
        ParquetHeaders.WritePage(header, output);
        output.Write(opening);
        output.Write(content);
    }

    private static byte[] Decode(byte[] content, DataPageHeader data, SchemaElement column)
    {
        bool hasLevels = column.RepetitionType != FieldRepetitionType.REQUIRED;
        int start = hasLevels ? sizeof(int) + BinaryPrimitives.ReadInt32LittleEndian(content) : 0;
        if (data.Encoding == Encoding.RLE)
        {
            // The library takes the runs without their length, and their width in bits from the column.
            column.TypeLength = 1;
            return [.. content.AsSpan(0, start), .. content.AsSpan(start + sizeof(int))];
        }

        // All the values' first bytes come first, then all their second bytes, and so on.
        data.Encoding = Encoding.PLAIN;
        byte[] joined = [.. content];
        int width = column.TypeLength ?? 1;
        int count = (content.Length - start) / width;
        for (int i = 0; i < count * width; i++)
            joined[start + i] = content[start + (i % width * count) + (i / width)];
        return joined;
    }

    // Snappy holds bytes as they are after their number, seven bits at a time, and a tag for one literal of that many.
    private static byte[] SnappyOpening(int length)
    {
        const byte LongLiteral = 63 << 2;

        var opening = new MemoryStream();
        using var writer = new BinaryWriter(opening);
        writer.Write7BitEncodedInt(length);
        if (length > 0)
        {
            writer.Write(LongLiteral);
            writer.Write(length - 1);
        }
        return opening.ToArray();
    }
}
