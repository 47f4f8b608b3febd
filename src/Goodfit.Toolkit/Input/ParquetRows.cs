using Parquet;
using Parquet.Schema;

namespace Goodfit.Toolkit.Input;

/// <summary>The rows of a Parquet file. Only the columns in use are unpacked, one row group at a time.</summary>
internal sealed class ParquetRows : RowSource
{
    private const string Format = "Parquet file";
    private readonly ParquetReader file;
    private readonly CancellationToken cancellation;
    private readonly Array?[] loaded;
    private IReadOnlyList<int> kept = [];
    private int nextGroup, groupLength, row;

    private ParquetRows(ParquetReader file, CancellationToken cancellation)
    {
        (this.file, this.cancellation) = (file, cancellation);
        FieldCount = file.Schema.Fields.Count;
        loaded = new Array?[FieldCount];
    }

    public override bool IsEditable => false;

    public static NumericTable ReadTable(Stream stream, InputOptions options, CancellationToken cancellation)
    {
        // A sound footer takes a fraction of a second. The library never finishes one that breaks off inside a number.
        var patience = TimeSpan.FromSeconds(5 + (stream.Length / 1e7));
        var file = Damage.Guard(Format, () => ParquetReader.CreateAsync(stream), patience, cancellation);
        var rows = Damage.Guard(Format, () => new ParquetRows(file, cancellation));
        InputLimits.Check(file.Metadata?.NumRows ?? 0, InputLimits.Rows, "rows");
        string[] headings = [.. file.Schema.Fields.Select(field => field.Name)];
        return TableReader.Read(rows, new TableLayout(headings, HasHeader: true, 1, null, null), options, [], cancellation);
    }

    public override void Keep(IReadOnlyList<int> fields) => kept = fields;

    public override bool Read()
    {
        for (row++; row >= groupLength; row = 0)
        {
            if (nextGroup == file.RowGroupCount)
                return false;
            groupLength = Damage.Guard(Format, LoadGroup);
        }
        Line++;
        return true;
    }

    public override ReadOnlySpan<char> Text(int field) =>
        loaded[field] is { } values ? StoredValue.Text(values.GetValue(row)) : "(not a plain value)";

    public override Cell Parse(int field) => loaded[field] switch
    {
        null => Cell.Text,
        double[] numbers => Cell.Of(numbers[row]),
        double?[] numbers => Cell.Of(numbers[row] ?? double.NaN),
        var values => StoredValue.Parse(values.GetValue(row)),
    };

    private int LoadGroup()
    {
        using var group = file.OpenRowGroupReader(nextGroup++);
        InputLimits.Check(Line + group.RowCount, InputLimits.Rows, "rows");
        InputLimits.Check(group.RowCount * kept.Count, InputLimits.Cells, "cells in the columns to read");
        long unpacked = 0;
        foreach (int index in kept)
        {
            if (file.Schema.Fields[index] is not DataField { IsArray: false } field)
                continue;
            var chunk = group.GetMetadata(field)!.MetaData!;
            if (chunk.NumValues != group.RowCount)
                throw new InvalidDataException("A column's length differs from its row group's.");
            unpacked += chunk.TotalUncompressedSize;
            InputLimits.Check(unpacked, InputLimits.BytesInMemory, "bytes in a row group once unpacked");
            loaded[index] = Load(group, field);
        }
        return (int)group.RowCount;
    }

    private Array? Load(ParquetRowGroupReader group, DataField field)
    {
        var type = field.ClrType;
        if (type == typeof(string) || type == typeof(ReadOnlyMemory<char>))
            return Fill<string?>(group, texts => group.ReadAsync(field, texts.AsMemory(), null, cancellation));

        // The library gives some times as bare counts of their unit.
        if (field.SchemaElement?.LogicalType is { TIME: not null } or { TIMESTAMP: not null } && type.IsPrimitive)
            return null;
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Double => Load<double>(group, field),
            TypeCode.Single => Load<float>(group, field),
            TypeCode.Decimal => Load<decimal>(group, field),
            TypeCode.Int64 => Load<long>(group, field),
            TypeCode.UInt64 => Load<ulong>(group, field),
            TypeCode.Int32 => Load<int>(group, field),
            TypeCode.UInt32 => Load<uint>(group, field),
            TypeCode.Int16 => Load<short>(group, field),
            TypeCode.UInt16 => Load<ushort>(group, field),
            TypeCode.SByte => Load<sbyte>(group, field),
            TypeCode.Byte => Load<byte>(group, field),
            TypeCode.Boolean => Load<bool>(group, field),
            TypeCode.DateTime => Load<DateTime>(group, field),
            _ => null,
        };
    }

    private Array Load<T>(ParquetRowGroupReader group, DataField field)
        where T : struct => field.IsNullable
        ? Fill<T?>(group, values => group.ReadAsync(field, values.AsMemory(), null, cancellation))
        : Fill<T>(group, values => group.ReadAsync(field, values.AsMemory(), null, cancellation));

    private static T[] Fill<T>(ParquetRowGroupReader group, Func<T[], ValueTask> read)
    {
        var values = new T[group.RowCount];
        read(values).AsTask().GetAwaiter().GetResult();
        return values;
    }
}
