using System.IO.Compression;
using System.Security.Cryptography;

namespace Goodfit.Toolkit;

/// <summary>
/// One unit's tally as bytes: a signature, the manifest's fingerprint, the deflated tally, and a checksum of all that.
/// </summary>
internal static class UnitFile
{
    private static ReadOnlySpan<byte> Signature => "GOODFIT\u0001"u8;

    private static int HeaderLength => Signature.Length + SHA256.HashSizeInBytes;

    public static byte[] Encode(byte[] fingerprint, StudyUnit unit, Tally tally)
    {
        using var bytes = new MemoryStream();
        bytes.Write([.. Signature, .. fingerprint]);
        using (var packed = new DeflateStream(bytes, CompressionLevel.Optimal, leaveOpen: true))
        using (var writer = new BinaryWriter(new BufferedStream(packed)))
        {
            long[] shape = [tally.Bins.Count, tally.Counts.Count, tally.Counts[0].Length];
            Array.ForEach([unit.Simulation, unit.Part, tally.Outside, .. shape], writer.Write7BitEncodedInt64);
            foreach (double number in tally.Bins.SelectMany(bins => new[] { bins.Centre, bins.Spread }))
                writer.Write(number);
            foreach (long[] column in tally.Counts)
                Array.ForEach(column, writer.Write7BitEncodedInt64);
        }
        bytes.Write(SHA256.HashData(bytes.ToArray()));
        return bytes.ToArray();
    }

    /// <summary>The fingerprint of the study that wrote these bytes; null if they are not a whole unit.</summary>
    public static byte[]? FingerprintIn(byte[] bytes) =>
        bytes.Length > HeaderLength + SHA256.HashSizeInBytes && bytes.AsSpan().StartsWith(Signature)
        && bytes.AsSpan().EndsWith(SHA256.HashData(bytes.AsSpan(..^SHA256.HashSizeInBytes)))
            ? bytes[Signature.Length..HeaderLength]
            : null;

    /// <summary>The tally in a whole unit of this study; null if it is not that of <paramref name="unit"/>.</summary>
    public static Tally? Decode(byte[] bytes, StudyUnit unit, SimulationLayout shape)
    {
        using var packed = new MemoryStream(bytes[HeaderLength..^SHA256.HashSizeInBytes]);
        using var reader = new BinaryReader(new BufferedStream(new DeflateStream(packed, CompressionMode.Decompress)));
        try
        {
            long[] header = Numbers(6);
            var (outside, binned, length) = (header[2], header[3], header[5]);
            bool fits = header[0] == unit.Simulation && header[1] == unit.Part && header[4] == shape.Columns
                && (binned == 0
                    ? length is > 1 and <= StudyLimits.MostAlphas + 1
                    : binned == shape.Columns && length == Bins.Count);
            if (!fits)
                return null;

            Bins[] bins = [.. Enumerable.Range(0, (int)binned).Select(_ => new Bins(reader.ReadDouble(), reader.ReadDouble()))];
            long[][] counts = [.. Enumerable.Range(0, shape.Columns).Select(_ => Numbers(length))];
            long samples = shape.FirstSampleOf(unit.Part + 1) - shape.FirstSampleOf(unit.Part);
            return outside >= 0 && counts.All(column => column.Min() >= 0 && column.Sum() <= samples - outside)
                ? new Tally(bins, counts) { Outside = outside }
                : null;
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or FormatException or OverflowException)
        {
            return null;
        }

        long[] Numbers(long count)
        {
            var numbers = new long[count];
            foreach (ref long number in numbers.AsSpan())
                number = reader.Read7BitEncodedInt64();
            return numbers;
        }
    }
}
