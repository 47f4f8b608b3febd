namespace Goodfit.Toolkit.Input;

/// <summary>Reads columns of numbers from a user's file. Its first bytes tell the format; its name is never trusted.</summary>
internal static class DataFile
{
    /// <summary>Reads a file's bytes from the stream, which stays open.</summary>
    /// <exception cref="InvalidInputException">The file cannot be read, or can be read in more than one way.</exception>
    public static NumericTable Read(Stream file, InputOptions options, CancellationToken cancellation)
    {
        using var stream = new GuardedStream(file, cancellation);
        byte[] start = stream.PeekStart();
        if (start is not [0x1F, 0x8B, ..])
            return Read(stream, start, options, cancellation);

        using var gzip = new Gzip(stream);
        using var unpacked = new GuardedStream(gzip, cancellation);
        return Read(unpacked, unpacked.PeekStart(), options, cancellation);
    }

    private static NumericTable Read(Stream stream, byte[] start, InputOptions options, CancellationToken cancellation)
    {
        if (Workbook.Recognises(start))
            return Workbook.Read(Seekable(stream, cancellation), start, options, cancellation);
        if (options.Sheet is not null)
            throw new InvalidInputException(Phrase.Option("sheet") + " is for workbooks, and this is not one. Leave it out.");

        // A header may start with PAR1 too, but no control character follows it.
        if (start is not [(byte)'P', (byte)'A', (byte)'R', (byte)'1', < 0x20 and not (9 or 10 or 13), ..])
            return TextFile.Read(stream, start, options, cancellation);
        if (options.Skip > 0 || options.Header == false)
        {
            throw new InvalidInputException("A Parquet file names its own columns, so leave out "
                + Phrase.Option("skip") + " and " + Phrase.Option("header") + ".");
        }
        return ParquetRows.ReadTable(Seekable(stream, cancellation), options, cancellation);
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
