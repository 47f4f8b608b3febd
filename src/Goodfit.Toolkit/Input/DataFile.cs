using System.IO.Compression;

namespace Goodfit.Toolkit.Input;

/// <summary>Reads columns of numbers from a user's file. Its first bytes tell the format; its name is never trusted.</summary>
internal static class DataFile
{
    /// <summary>Reads a file's bytes from the stream, which stays open.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or can be read in more than one way.</exception>
    public static NumericTable Read(Stream file, InputOptions options, CancellationToken cancellation)
    {
        using var stream = new GuardedStream(file, packed: null, cancellation);
        byte[] start = stream.PeekStart();
        return start is [0x1F, 0x8B, ..] ? ReadGzip(stream, options, cancellation) : Read(stream, start, options, cancellation);
    }

    private static NumericTable ReadGzip(GuardedStream packed, InputOptions options, CancellationToken cancellation)
    {
        // Without this switch a truncated file simply ends early.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        try
        {
            using var gzip = new GZipStream(packed, CompressionMode.Decompress);
            using var stream = new GuardedStream(gzip, packed, cancellation);
            return Read(stream, stream.PeekStart(), options, cancellation);
        }
        catch (InvalidDataException failure)
        {
            throw Damage.Of("gzip file", failure);
        }
    }

    private static NumericTable Read(Stream stream, byte[] start, InputOptions options, CancellationToken cancellation)
    {
        bool isZip = start is [(byte)'P', (byte)'K', 3, 4, ..];
        if (isZip || start is [0xD0, 0xCF, 0x11, 0xE0, ..])
            return Workbook.Read(Seekable(stream, cancellation), isZip, options, cancellation);
        if (options.Sheet is not null)
            throw new InvalidInputException("--sheet is for workbooks, and this file is not one. Leave it out.");

        // A header may start with PAR1 too, but no control character follows it.
        if (start is not [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20 and not (9 or 10 or 13), ..])
            return TextFile.Read(stream, start, options, cancellation);
        if (options.Skip > 0 || options.Header == false)
            throw new InvalidInputException("A Parquet file names its own columns, so leave out --skip and --header.");
        return ParquetRows.ReadTable(Seekable(stream, cancellation), options, cancellation);
    }

    private static Stream Seekable(Stream stream, CancellationToken cancellation)
    {
        if (stream.CanSeek)
            return stream;
        var copy = new MemoryStream();
        var block = new byte[1 << 16];
        while (stream.Read(block, 0, block.Length) is > 0 and var read)
        {
            InputLimits.Check(copy.Length + read, InputLimits.BytesInMemory, "bytes to hold in memory");
            copy.Write(block, 0, read);
        }
        copy.Position = 0;
        return new GuardedStream(copy, packed: null, cancellation);
    }
}
