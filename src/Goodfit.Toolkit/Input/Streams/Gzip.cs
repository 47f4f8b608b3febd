using System.IO.Compression;

namespace Goodfit.Toolkit.Input;

/// <summary>
/// Unpacks gzip, whole or not at all. The runtime lets a truncated file end early in silence, unless a switch is set for the
/// whole process. So at the end of the file it is handed one more member, which it unpacks only if the last one was complete.
/// </summary>
internal sealed class Gzip : ReadingStream
{
    private readonly Packed packed;
    private readonly GZipStream unpacker;
    private long bytesUnpacked;
    private bool isChecked;

    public Gzip(Stream file)
    {
        packed = new Packed(file);
        unpacker = new GZipStream(packed, CompressionMode.Decompress);
    }

    private static ReadOnlySpan<byte> Probe => "the end"u8;

    public override int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            int read = isChecked ? 0 : unpacker.Read(buffer, offset, count);
            bytesUnpacked += read;
            InputLimits.CheckUnpacking(packed.BytesRead, bytesUnpacked);
            if (read == 0 && count > 0 && packed.HasEnded && !isChecked)
                CheckComplete();
            return read;
        }
        catch (InvalidDataException failure)
        {
            throw Damage.Of("gzip file", failure);
        }
    }

    protected override void Dispose(bool disposing)
    {
        unpacker.Dispose();
        packed.Dispose();
        base.Dispose(disposing);
    }

    private void CheckComplete()
    {
        isChecked = true;
        var member = new MemoryStream();
        using (var packer = new GZipStream(member, CompressionLevel.Optimal, leaveOpen: true))
            packer.Write(Probe);
        member.Position = 0;
        packed.Source = member;

        Span<byte> unpacked = stackalloc byte[Probe.Length + 1];
        int length = unpacker.ReadAtLeast(unpacked, unpacked.Length, throwOnEndOfStream: false);
        if (!unpacked[..length].SequenceEqual(Probe))
            throw new InvalidDataException("The last member is incomplete.");
    }

    private sealed class Packed(Stream file) : ReadingStream
    {
        public Stream Source { get; set; } = file;

        public long BytesRead { get; private set; }

        public bool HasEnded { get; private set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            int read = Source.Read(buffer, offset, count);
            BytesRead += read;
            HasEnded = read == 0;
            return read;
        }
    }
}
