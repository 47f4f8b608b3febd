namespace Goodfit.Toolkit.Input;

/// <summary>A stream that stops when cancelled, and can show its first bytes without using them up.</summary>
/// <param name="inner">The stream to read, which stays open.</param>
/// <param name="cancellation">Checked at every read, which also stops a library in the middle of a long call.</param>
internal sealed class GuardedStream(Stream inner, CancellationToken cancellation) : Stream
{
    // Enough text to tell its encoding.
    private const int StartLength = 1 << 16;
    private const int MostReadsAtEnd = 100;

    private ReadOnlyMemory<byte> unread;
    private int readsAtEnd;
    private long bytesRead;

    /// <summary>The gzip file that the inner stream unpacks, if it does.</summary>
    public GuardedStream? Packed { get; init; }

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

        // A terminal reports the end once for each Ctrl-D, so it is not asked again.
        int read = readsAtEnd > 0 && !CanSeek ? 0 : ReadInner(buffer, offset, count);
        bytesRead += read;
        InputLimits.CheckUnpacking(Packed?.bytesRead ?? bytesRead, bytesRead);

        // Given a damaged page, the Parquet library may ask for the byte after the last for ever.
        readsAtEnd = read == 0 && count > 0 ? readsAtEnd + 1 : 0;
        return readsAtEnd <= MostReadsAtEnd ? read : throw new EndOfStreamException();
    }

    // The Parquet library only reads asynchronously. Tasks that are complete at once need no second thread.
    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        Task.FromResult(Read(buffer, offset, count));

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        ValueTask.FromResult(Read(buffer.Span));

    public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private int ReadInner(byte[] buffer, int offset, int count)
    {
        try
        {
            return inner.Read(buffer, offset, count);
        }
        catch (InvalidDataException failure)
        {
            throw Damage.Of("gzip file", failure);
        }
        catch (IOException failure)
        {
            throw new ReadFailure(failure);
        }
    }
}
