namespace Goodfit.Cli;

/// <summary>
/// Turns every refusal of the system to write into an <see cref="IOException"/>. The runtime reports a closed descriptor as a
/// denial of access, and a limit on the size of files as a bad argument.
/// </summary>
/// <param name="inner">It must have no buffer of its own, and is left open. Null for one that could not be opened.</param>
internal sealed class OutputStream(Stream? inner) : Stream
{
    private const string Closed = "The output is closed, or not open for writing.";

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>Standard output and error. If the caller has closed one, that shows at its first write.</summary>
    public static (OutputStream Output, OutputStream Error) OpenStandard()
    {
        // Opening a stream copies its descriptor, and the copy would take the place of a closed one.
        var trial = TryOpen(Console.OpenStandardError);
        trial?.Dispose();
        var output = new OutputStream(TryOpen(Console.OpenStandardOutput));
        return (output, new OutputStream(trial is null ? null : TryOpen(Console.OpenStandardError)));
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            (inner ?? throw new IOException(Closed)).Write(buffer);
        }
        catch (UnauthorizedAccessException failure)
        {
            throw new IOException(Closed, failure);
        }
        catch (ArgumentOutOfRangeException failure)
        {
            throw new IOException("The file would be larger than the system allows.", failure);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private static Stream? TryOpen(Func<Stream> open)
    {
        try
        {
            return open();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
