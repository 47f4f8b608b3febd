namespace Goodfit.Cli;

/// <summary>
/// A pipe or a terminal, which may stay silent for ever, and a read of which cannot be cancelled. The read runs on another
/// thread, and Ctrl-C leaves it behind. Only a process that is about to end can afford that, so the toolkit does not do it.
/// </summary>
internal sealed class InterruptiblePipe(Stream pipe, CancellationToken cancellation) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count) =>
        Task.Run(() => pipe.Read(buffer, offset, count)).WaitAsync(cancellation).GetAwaiter().GetResult();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
