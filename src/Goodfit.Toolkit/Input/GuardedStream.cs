namespace Goodfit.Toolkit.Input;

/// <summary>A stream that stops when cancelled, counts its bytes and can show its first bytes without using them up.</summary>
/// <param name="inner">The stream to read, which stays open.</param>
/// <param name="packed">The stream that <paramref name="inner"/> unpacks, if any.</param>
/// <param name="cancellation">Checked at every read, which also stops a library in the middle of a long call.</param>
internal sealed class GuardedStream(Stream inner, GuardedStream? packed, CancellationToken cancellation) : Stream
{
    private const int StartLength = 512;
    private const int MostReadsAtEnd = 100;
    private ReadOnlyMemory<byte> unread;
    private long bytesRead;
    private int readsAtEnd;

    public override bool CanRead => true;

    public override bool CanSeek => inner.CanSeek;

    public override bool CanWrite => false;

    public override long Length => inner.Length;

    public override long Position
    {
        get => inner.Position;
        set => inner.Position = value;
    }

    /// <summary>The first bytes, which later reads give again.</summary>
    public byte[] PeekStart()
    {
        var start = new byte[StartLength];
        start = start[..ReadAtLeast(start, StartLength, throwOnEndOfStream: false)];
        if (CanSeek)
            Position -= start.Length;
        else
            unread = start;
        return start;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        cancellation.ThrowIfCancellationRequested();
        if (!unread.IsEmpty)
        {
            count = Math.Min(count, unread.Length);
            unread.Span[..count].CopyTo(buffer.AsSpan(offset));
            unread = unread[count..];
            return count;
        }

        // A pipe or a terminal may stay silent for ever, and a read of it cannot be cancelled.
        int read = CanSeek || packed is not null
            ? inner.Read(buffer, offset, count)
            : ReadPipe(buffer, offset, count);
        bytesRead += read;

        // Given a damaged page, the Parquet library may ask for the byte after the last for ever.
        readsAtEnd = read == 0 && count > 0 ? readsAtEnd + 1 : 0;
        if (readsAtEnd > MostReadsAtEnd)
            throw new EndOfStreamException();
        if (packed is not null)
            InputLimits.CheckUnpacking(packed.bytesRead, bytesRead);
        return read;
    }

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    // A terminal reports the end once for each Ctrl-D, so it is not asked again.
    private int ReadPipe(byte[] buffer, int offset, int count) => readsAtEnd > 0
        ? 0
        : Task.Run(() => inner.Read(buffer, offset, count)).WaitAsync(cancellation).GetAwaiter().GetResult();
}
