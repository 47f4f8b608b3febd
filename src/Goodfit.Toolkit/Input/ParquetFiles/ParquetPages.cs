using System.Buffers.Binary;
using Parquet.Meta;

namespace Goodfit.Toolkit.Input;

/// <summary>
/// The file as the Parquet library sees it. The library reads version 1 pages packed with Snappy or Zstandard rightly, and on the
/// caller's thread. With most others it waits for a second thread, which a browser does not have, and some it misreads. So it is
/// shown the pages of any other column chunk rewritten as pages of the first kind, one at a time.
/// </summary>
internal sealed class ParquetPages : ReadingStream
{
    private readonly Stream file;
    private readonly MemoryStream page = new();
    private Queue<(PageHeader Header, long Position)>? waiting;
    private SchemaElement column = new();
    private CompressionCodec codec;
    private long pageStart;
    private byte[] packed = [], content = [];

    public ParquetPages(Stream file) => this.file = file;

    public override bool CanSeek => true;

    public override long Length => file.Length;

    public override long Position
    {
        get => waiting is null ? file.Position : pageStart + page.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (waiting is null)
            return file.Read(buffer, offset, count);
        if (page.Position >= page.Length && count > 0)
            RewriteNextPage(waiting);
        return page.Read(buffer, offset, count);
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        if (waiting is null)
            return file.Seek(offset, origin);
        long withinPage = origin == SeekOrigin.Begin ? offset - pageStart : offset;
        return pageStart + page.Seek(withinPage, origin);
    }

    protected override void Dispose(bool disposing)
    {
        page.Dispose();
        base.Dispose(disposing);
    }

    /// <summary>Makes ready for the library to read a chunk of a flat column, and changes its description to match.</summary>
    public void Show(ColumnMetaData chunk, SchemaElement element)
    {
        column = element;
        codec = chunk.Codec;
        chunk.IndexPageOffset = null;
        var pages = FindPages(chunk);
        bool isSafe = codec is CompressionCodec.SNAPPY or CompressionCodec.ZSTD && pages.TrueForAll(
            each => each.Header.DataPageHeaderV2 is null && !NeedsDecoding(each.Header.DataPageHeader?.Encoding));
        waiting = isSafe ? null : new(pages);
        if (isSafe)
            return;
        chunk.Codec = CompressionCodec.SNAPPY;
        pageStart = StartOf(chunk);
        page.SetLength(0);
    }

    // Some writers put 0 for "none".
    private static long StartOf(ColumnMetaData chunk) =>
        Array.FindAll([chunk.DictionaryPageOffset ?? 0, chunk.DataPageOffset], offset => offset > 0).Min();

    private bool NeedsDecoding(Encoding? encoding) => (encoding, column.Type)
        is (Encoding.RLE, Parquet.Meta.Type.BOOLEAN) or (Encoding.BYTE_STREAM_SPLIT, Parquet.Meta.Type.FIXED_LEN_BYTE_ARRAY);

    // Each page's header, and the position of its content.
    private List<(PageHeader Header, long Position)> FindPages(ColumnMetaData chunk)
    {
        var pages = new List<(PageHeader, long)>();
        file.Position = StartOf(chunk);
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

    private void RewriteNextPage(Queue<(PageHeader Header, long Position)> pages)
    {
        var (header, position) = pages.Dequeue();
        var bytes = Unpack(header, position);
        if (header.DataPageHeaderV2 is { } second)
        {
            var encoding = second.NumNulls == second.NumValues ? Encoding.PLAIN : second.Encoding;
            header.DataPageHeader = new DataPageHeader { NumValues = second.NumValues, Encoding = encoding };
            header.DataPageHeaderV2 = null;
            header.Type = PageType.DATA_PAGE;
        }
        if (header.DataPageHeader is { } data && NeedsDecoding(data.Encoding))
            bytes = Decode(bytes, data);

        header.UncompressedPageSize = bytes.Length;
        header.CompressedPageSize = SnappyLiterals.SizeOf(bytes.Length);
        pageStart += page.Length;
        page.SetLength(0);
        ParquetHeaders.WritePage(header, page);
        SnappyLiterals.Write(bytes, page);
        page.Position = 0;
    }

    // The content as version 1 has it, where the levels that mark the nulls follow their length and are packed with the values.
    private Span<byte> Unpack(PageHeader header, long position)
    {
        var stored = Room(ref packed, header.CompressedPageSize);
        file.Position = position;
        file.ReadExactly(packed, 0, stored.Count);

        var second = header.DataPageHeaderV2;
        int skipped = second?.RepetitionLevelsByteLength ?? 0;
        int levels = second?.DefinitionLevelsByteLength ?? 0;
        int prefix = levels > 0 ? sizeof(int) : 0;
        Span<byte> bytes = Room(ref content, prefix + header.UncompressedPageSize - skipped);
        if (levels > 0)
            BinaryPrimitives.WriteInt32LittleEndian(bytes, levels);
        stored.AsSpan(skipped, levels).CopyTo(bytes[prefix..]);
        var used = second?.IsCompressed == false ? CompressionCodec.UNCOMPRESSED : codec;
        ParquetCodecs.Unpack(used, stored[(skipped + levels)..], bytes[(prefix + levels)..]);
        return bytes;
    }

    private static ArraySegment<byte> Room(ref byte[] buffer, int length)
    {
        if (buffer.Length < length)
            buffer = new byte[length];
        return new ArraySegment<byte>(buffer, 0, length);
    }

    private byte[] Decode(ReadOnlySpan<byte> bytes, DataPageHeader data)
    {
        bool hasLevels = column.RepetitionType != FieldRepetitionType.REQUIRED;
        int start = hasLevels ? sizeof(int) + BinaryPrimitives.ReadInt32LittleEndian(bytes) : 0;
        if (data.Encoding == Encoding.RLE)
        {
            // The library takes the runs without their length, and their width in bits from the column.
            column.TypeLength = 1;
            return [.. bytes[..start], .. bytes[(start + sizeof(int))..]];
        }

        // All the values' first bytes come first, then all their second bytes, and so on.
        data.Encoding = Encoding.PLAIN;
        byte[] joined = [.. bytes];
        int width = column.TypeLength ?? 1;
        int count = (bytes.Length - start) / width;
        for (int i = 0; i < count * width; i++)
            joined[start + i] = bytes[start + (i % width * count) + (i / width)];
        return joined;
    }
}
