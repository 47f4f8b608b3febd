using System.Buffers.Binary;
using System.IO.Compression;
using K4os.Compression.LZ4;
using Parquet.Meta;

namespace Goodfit.Toolkit.Input;

/// <summary>Unpacks a page of a Parquet file.</summary>
internal static class ParquetCodecs
{
    public static bool CanUnpack(CompressionCodec codec) => Enum.IsDefined(codec) && codec != CompressionCodec.LZO;

    /// <summary>Whether this is a browser, for which .NET lacks the codec.</summary>
    public static bool IsMissingInBrowser(CompressionCodec codec) =>
        OperatingSystem.IsBrowser() && codec == CompressionCodec.BROTLI;

    /// <summary>Fills <paramref name="unpacked"/> exactly, or throws.</summary>
    public static void Unpack(CompressionCodec codec, ArraySegment<byte> packed, Span<byte> unpacked)
    {
        if (unpacked.IsEmpty)
            return;
        int length = codec switch
        {
            CompressionCodec.UNCOMPRESSED => Copy(packed, unpacked),
            CompressionCodec.SNAPPY => Snappier.Snappy.Decompress(packed, unpacked),
            CompressionCodec.GZIP => UnpackGzip(packed, unpacked),
            CompressionCodec.BROTLI => BrotliDecoder.TryDecompress(packed, unpacked, out int written) ? written : -1,
            CompressionCodec.ZSTD => UnpackZstandard(packed, unpacked),

            // Under the legacy name LZ4, some writers mean a bare block. The high half of its first byte counts its literals,
            // and is never zero. Hadoop's frame starts with a big-endian length, in which it is.
            CompressionCodec.LZ4 when packed[0] < 0x10 => UnpackHadoop(packed, unpacked),
            CompressionCodec.LZ4 or CompressionCodec.LZ4_RAW => LZ4Codec.Decode(packed, unpacked),
            _ => -1,
        };
        if (length != unpacked.Length)
            throw new InvalidDataException("A page does not unpack to the length that it declares.");
    }

    private static int Copy(ReadOnlySpan<byte> packed, Span<byte> unpacked)
    {
        packed.CopyTo(unpacked);
        return packed.Length;
    }

    private static int UnpackGzip(ArraySegment<byte> packed, Span<byte> unpacked)
    {
        using var gzip = new GZipStream(new MemoryStream(packed.Array!, packed.Offset, packed.Count), CompressionMode.Decompress);
        return gzip.ReadAtLeast(unpacked, unpacked.Length, throwOnEndOfStream: false);
    }

    private static int UnpackZstandard(ReadOnlySpan<byte> packed, Span<byte> unpacked)
    {
        using var unpacker = new ZstdSharp.Decompressor();
        return unpacker.Unwrap(packed, unpacked);
    }

    // A frame is its unpacked length and then blocks, each after its packed length.
    private static int UnpackHadoop(ReadOnlySpan<byte> packed, Span<byte> unpacked)
    {
        int written = 0, frameEnd = 0;
        while (written < unpacked.Length)
        {
            int length = BinaryPrimitives.ReadInt32BigEndian(packed);
            packed = packed[sizeof(int)..];
            if (written == frameEnd)
            {
                frameEnd += length;
                continue;
            }
            int decoded = LZ4Codec.Decode(packed[..length], unpacked[written..frameEnd]);
            if (decoded < 0)
                return -1;
            written += decoded;
            packed = packed[length..];
        }
        return written;
    }
}
