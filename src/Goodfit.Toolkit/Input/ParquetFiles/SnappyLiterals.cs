using System.Numerics;

namespace Goodfit.Toolkit.Input;

/// <summary>
/// Bytes as they are, in Snappy's form: their number, seven bits at a time, then literals that each follow a tag and a length.
/// </summary>
internal static class SnappyLiterals
{
    // In a browser the library misreads the tag with the longest length, so this takes the one with two bytes.
    private const byte Tag = 61 << 2;
    private const int Longest = 1 << 16;

    /// <summary>How many bytes <see cref="Write"/> makes of so many.</summary>
    public static int SizeOf(int length)
    {
        int ofNumber = BitOperations.Log2((uint)length) / 7 + 1;
        int literals = (int)(((long)length + Longest - 1) / Longest);
        return checked(ofNumber + literals * (sizeof(byte) + sizeof(ushort)) + length);
    }

    public static void Write(ReadOnlySpan<byte> bytes, MemoryStream target)
    {
        using var writer = new BinaryWriter(target, System.Text.Encoding.UTF8, leaveOpen: true);
        writer.Write7BitEncodedInt(bytes.Length);
        while (!bytes.IsEmpty)
        {
            int length = Math.Min(bytes.Length, Longest);
            writer.Write(Tag);
            writer.Write((ushort)(length - 1));
            target.Write(bytes[..length]);
            bytes = bytes[length..];
        }
    }
}
