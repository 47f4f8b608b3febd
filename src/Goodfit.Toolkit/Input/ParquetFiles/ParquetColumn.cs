using Parquet;
using Parquet.Schema;

namespace Goodfit.Toolkit.Input;

/// <summary>Asks the library for a column's values, in the type that it has chosen for them.</summary>
internal static class ParquetColumn
{
    private static readonly Task<Array?> Nothing = Task.FromResult<Array?>(null);

    /// <summary>The values in a row group, of the types that <see cref="StoredValue"/> knows. Null for any other type.</summary>
    public static Task<Array?> ReadAsync(ParquetRowGroupReader group, DataField field)
    {
        if (field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>))
            return Fill<string?>(group, texts => group.ReadAsync(field, texts.AsMemory()));

        // The library gives a time of day as a bare count of its unit.
        return field is TimeDataField ? Nothing : Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Double => Read<double>(group, field),
            TypeCode.Single => Read<float>(group, field),
            TypeCode.Decimal => Read<decimal>(group, field),
            TypeCode.Int64 => Read<long>(group, field),
            TypeCode.UInt64 => Read<ulong>(group, field),
            TypeCode.Int32 => Read<int>(group, field),
            TypeCode.UInt32 => Read<uint>(group, field),
            TypeCode.Int16 => Read<short>(group, field),
            TypeCode.UInt16 => Read<ushort>(group, field),
            TypeCode.SByte => Read<sbyte>(group, field),
            TypeCode.Byte => Read<byte>(group, field),
            TypeCode.Boolean => Read<bool>(group, field),
            TypeCode.DateTime => Read<DateTime>(group, field),
            _ => Nothing,
        };
    }

    private static Task<Array?> Read<T>(ParquetRowGroupReader group, DataField field)
        where T : struct => field.IsNullable
        ? Fill<T?>(group, values => group.ReadAsync(field, values.AsMemory()))
        : Fill<T>(group, values => group.ReadAsync(field, values.AsMemory()));

    private static async Task<Array?> Fill<T>(ParquetRowGroupReader group, Func<T[], ValueTask> read)
    {
        var values = new T[group.RowCount];
        await read(values).ConfigureAwait(false);
        return values;
    }
}
