using System.IO.Compression;
using System.Text;

namespace Goodfit.Toolkit.Input;

/// <summary>Reads columns of numbers from a user's file. Its first bytes tell the format; its name is never trusted.</summary>
internal static class DataFile
{
    /// <summary>Reads a file's bytes from the stream, which stays open.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or can be read in more than one way.</exception>
    public static NumericTable Read(Stream file, InputOptions options, CancellationToken cancellation)
    {
        // Without the switch, a gzip file that is cut short ends early in silence.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        using var stream = new GuardedStream(file, cancellation);
        byte[] start = stream.PeekStart();
        if (start is not [0x1F, 0x8B, ..])
            return Read(stream, start, options, cancellation);

        using var gzip = new GZipStream(stream, CompressionMode.Decompress);
        using var unpacked = new GuardedStream(gzip, cancellation) { Packed = stream };
        return Read(unpacked, unpacked.PeekStart(), options, cancellation);
    }

    /// <summary>A header may start with PAR1 too, but no control character follows it.</summary>
    public static bool IsParquet(ReadOnlySpan<byte> start) =>
        start is [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20 and not (9 or 10 or 13), ..];

    private static NumericTable Read(Stream stream, byte[] start, InputOptions options, CancellationToken cancellation)
    {
        if (Workbook.Recognises(start))
            return Workbook.Read(Seekable(stream, cancellation), start, options, cancellation);
        if (IsParquet(start))
            return ParquetRows.Open(Seekable(stream, cancellation)).ReadTable(options, cancellation);
        if (options.Sheet is not null)
            throw new InvalidInputException(Phrase.Option("sheet") + " is for workbooks, and this is not one. Leave it out.");
        return TextFile.Read(stream, start, options, cancellation);
    }

    private static Stream Seekable(Stream stream, CancellationToken cancellation)
    {
        if (stream.CanSeek)
            return stream;
        var copy = new MemoryStream();
        var block = new byte[1 << 16];
        int read;
        do
        {
            read = stream.Read(block, 0, block.Length);
            InputLimits.Check(copy.Length + read, InputLimits.BytesInMemory, "bytes to hold in memory");
            copy.Write(block, 0, read);
        }
        while (read > 0);
        copy.Position = 0;
        return new GuardedStream(copy, cancellation);
    }
}
