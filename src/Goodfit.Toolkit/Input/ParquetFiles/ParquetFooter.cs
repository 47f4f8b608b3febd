using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Parquet.Meta;

namespace Goodfit.Toolkit.Input;

/// <summary>
/// Given a footer that breaks off, the library reads beyond its end for ever. Only its own parser is sure to take the same path
/// through the damage, so that is first tried on a stream that does end. It is internal, hence the exact version of the package.
/// </summary>
internal sealed class ParquetFooter(byte[] footer) : MemoryStream(footer)
{
    private const string Reader = "Parquet.Meta.Proto.ThriftCompactProtocolReader, Parquet";
    private const int TrailerLength = 8;

    /// <summary>Throws if the file's footer is damaged.</summary>
    public static void Check(Stream file)
    {
        var trailer = new byte[TrailerLength];
        file.Position = file.Length - TrailerLength;
        file.ReadExactly(trailer);
        int length = BinaryPrimitives.ReadInt32LittleEndian(trailer);
        if (!trailer.AsSpan().EndsWith("PAR1"u8) || length < 0 || length > file.Length - TrailerLength)
            throw new InvalidDataException("The file does not end in a footer.");

        var bytes = new byte[length];
        file.Position = file.Length - TrailerLength - length;
        file.ReadExactly(bytes);
        Parse(null, NewReader(new ParquetFooter(bytes)));
    }

    public override int ReadByte()
    {
        // Damage can nest lists without end.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Position < Length ? base.ReadByte() : throw new EndOfStreamException();
    }

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    [return: UnsafeAccessorType(Reader)]
    private static extern object NewReader(Stream stream);

    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod, Name = "Read")]
    private static extern FileMetaData Parse(FileMetaData? type, [UnsafeAccessorType(Reader)] object reader);
}
