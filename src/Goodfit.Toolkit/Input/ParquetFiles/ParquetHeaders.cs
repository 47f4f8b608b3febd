using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Parquet.Meta;

namespace Goodfit.Toolkit.Input;

/// <summary>Reads and writes a Parquet file's own structures with the library's code for them, which it keeps internal.</summary>
internal static class ParquetHeaders
{
    private const string Reader = "Parquet.Meta.Proto.ThriftCompactProtocolReader, Parquet";
    private const string Writer = "Parquet.Meta.Proto.ThriftCompactProtocolWriter, Parquet";

    /// <summary>
    /// Throws if the footer breaks off, where the library would read beyond its end for ever. Only the library's own parser is
    /// sure to take the same path through the damage, so it is tried on a stream that does end.
    /// </summary>
    public static void CheckFooter(Stream file)
    {
        const int TrailerLength = 8;

        var trailer = new byte[TrailerLength];
        file.Position = file.Length - TrailerLength;
        file.ReadExactly(trailer);
        int length = BinaryPrimitives.ReadInt32LittleEndian(trailer);
        if (!trailer.AsSpan().EndsWith("PAR1"u8) || length < 0 || length > file.Length - TrailerLength)
            throw new InvalidDataException("The file does not end in a footer.");

        var footer = new byte[length];
        file.Position = file.Length - TrailerLength - length;
        file.ReadExactly(footer);
        ReadFooter(null, NewReader(new FooterStream(footer)));
    }

    public static PageHeader ReadPage(Stream file) => ReadPage(null, NewReader(file));

    public static void WritePage(PageHeader page, Stream file) => WritePage(page, NewWriter(file));

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    [return: UnsafeAccessorType(Reader)]
    private static extern object NewReader(Stream stream);

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    [return: UnsafeAccessorType(Writer)]
    private static extern object NewWriter(Stream stream);

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod, Name = "Read")]
    private static extern FileMetaData ReadFooter(FileMetaData? type, [UnsafeAccessorType(Reader)] object reader);

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod, Name = "Read")]
    private static extern PageHeader ReadPage(PageHeader? type, [UnsafeAccessorType(Reader)] object reader);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "Write")]
    private static extern void WritePage(PageHeader page, [UnsafeAccessorType(Writer)] object writer);

    private sealed class FooterStream(byte[] footer) : MemoryStream(footer)
    {
        public override int ReadByte()
        {
            // Damage can nest lists without end.
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return Position < Length ? base.ReadByte() : throw new EndOfStreamException();
        }
    }
}
