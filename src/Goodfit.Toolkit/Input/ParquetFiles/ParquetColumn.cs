using System.Buffers.Binary;
using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;

namespace Goodfit.Toolkit.Input;

/// <summary>
/// A column of a Parquet file. The library knows only some pairs of a logical type and an encoding, so it is asked for the
/// stored integers or bytes, and decimals, half floats and dates are made from them here.
/// </summary>
internal sealed class ParquetColumn
{
    private readonly int? decimalPlaces;
    private readonly bool isHalf, isDate;

    /// <summary>Takes note of the element's logical type, and removes it where the conversion is done here.</summary>
    public ParquetColumn(SchemaElement element)
    {
        Element = element;
        var logical = element.LogicalType;
        var converted = element.ConvertedType;
        if (logical?.DECIMAL is not null || converted == ConvertedType.DECIMAL)
            decimalPlaces = logical?.DECIMAL?.Scale ?? element.Scale ?? 0;
        isHalf = logical?.FLOAT16 is not null;
        isDate = logical?.DATE is not null || converted == ConvertedType.DATE;
        IsTime = isDate || logical is { TIME: not null } or { TIMESTAMP: not null } || element.Type == Parquet.Meta.Type.INT96
            || converted is ConvertedType.TIME_MILLIS or ConvertedType.TIME_MICROS
                or ConvertedType.TIMESTAMP_MILLIS or ConvertedType.TIMESTAMP_MICROS;
        if (decimalPlaces is not null || isHalf || isDate)
        {
            element.LogicalType = null;
            element.ConvertedType = null;
        }
    }

    public SchemaElement Element { get; }

    public bool IsTime { get; }

    /// <summary>Whether a row holds one value, rather than a list or a record.</summary>
    public bool IsFlat => Element.Type is not null && Element.RepetitionType != FieldRepetitionType.REPEATED;

    /// <summary>The library's view of a flat column.</summary>
    public DataField? Field { get; set; }

    /// <summary>The values in a row group, of the types that <see cref="StoredValue"/> knows. Null for any other type.</summary>
    public Array? Read(ParquetRowGroupReader group)
    {
        if (Field is not { } field)
            return null;
        var stored = ReadStored(group, field);
        if (decimalPlaces is { } places)
            return Map(stored!, value => ToDecimal(value, places));
        if (isHalf)
            return Map(stored!, value => ToHalf((byte[])value));
        if (isDate)
            return Map(stored!, value => ToDate((int)value));

        // The library gives some times as bare counts of their unit.
        return stored is byte[]?[] || (IsTime && field.ClrType.IsPrimitive) ? null : stored;
    }

    private static Array? ReadStored(ParquetRowGroupReader group, DataField field)
    {
        var type = field.ClrType;
        if (type == typeof(string) || type == typeof(ReadOnlyMemory<char>))
            return Fill<string?>(group, texts => group.ReadAsync(field, texts.AsMemory()));
        if (type == typeof(byte[]) || type == typeof(ReadOnlyMemory<byte>))
            return Fill<byte[]?>(group, bytes => group.ReadAsync(field, bytes.AsMemory()));
        return System.Type.GetTypeCode(type) switch
        {
            TypeCode.Double => Read<double>(group, field),
            TypeCode.Single => Read<float>(group, field),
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
            _ => null,
        };
    }

    private static Array Read<T>(ParquetRowGroupReader group, DataField field)
        where T : struct => field.IsNullable
        ? Fill<T?>(group, values => group.ReadAsync(field, values.AsMemory()))
        : Fill<T>(group, values => group.ReadAsync(field, values.AsMemory()));

    // The library is shown only pages that it reads without waiting, so the task is complete.
    private static T[] Fill<T>(ParquetRowGroupReader group, Func<T[], ValueTask> read)
    {
        var values = new T[group.RowCount];
        var task = read(values).AsTask();
        Debug.Assert(task.IsCompleted, "A browser has no second thread to wait for.");
        task.GetAwaiter().GetResult();
        return values;
    }

    private static double?[] Map(Array stored, Func<object, double> convert) =>
        [.. stored.Cast<object?>().Select(value => value is null ? (double?)null : convert(value))];

    private static string?[] Map(Array stored, Func<object, string> convert) =>
        [.. stored.Cast<object?>().Select(value => value is null ? null : convert(value))];

    // By way of its digits, so that it is rounded once.
    private static double ToDecimal(object stored, int places)
    {
        var digits = stored is byte[] bytes
            ? new BigInteger(bytes, isBigEndian: true)
            : Convert.ToInt64(stored, CultureInfo.InvariantCulture);
        return double.Parse(string.Create(CultureInfo.InvariantCulture, $"{digits}e{-places}"), CultureInfo.InvariantCulture);
    }

    // Unlike a float, a half is too coarse for its shortest digits to stand for it: 65504 would become 65500.
    private static double ToHalf(byte[] stored) => (double)BinaryPrimitives.ReadHalfLittleEndian(stored);

    // Databases write the largest integer for "never".
    private static string ToDate(int days)
    {
        long day = (long)days + DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber;
        if (day < 0 || day > DateOnly.MaxValue.DayNumber)
            return string.Create(CultureInfo.InvariantCulture, $"day {days}");
        return DateOnly.FromDayNumber((int)day).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
    }
}
