using System.Globalization;

namespace Goodfit.Toolkit.Input;

/// <summary>The typed cells of workbooks, Parquet files and columns in memory.</summary>
internal static class StoredValue
{
    private static readonly string[] Digits = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];

    /// <summary>A cell of a column, with no boxing for the commonest types.</summary>
    public static Cell Parse(Array column, int row) => column switch
    {
        double[] numbers => Cell.Of(numbers[row]),
        double?[] numbers => Cell.Of(numbers[row] ?? double.NaN),
        _ => Parse(column.GetValue(row)),
    };

    /// <summary>A date, a time or a truth value is text, whatever number it is stored as.</summary>
    public static Cell Parse(object? value) => value switch
    {
        null => Cell.Missing,
        double number => Cell.Of(number),
        string text => NumberText.Parse(text),
        sbyte or byte or short or ushort or int or uint or long or ulong =>
            Cell.Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)),

        // By way of its digits, so that 0.1f is the 0.1 that its author meant.
        float or decimal => Cell.Of(double.Parse(Text(value), CultureInfo.InvariantCulture)),
        Half half => Cell.Of((double)half),
        _ => Cell.Text,
    };

    /// <summary>A cell of a column as text, which is quick for a code of one digit.</summary>
    public static string Text(Array column, int row) => column switch
    {
        string?[] texts => texts[row] ?? "",
        double[] numbers when numbers[row] is >= 0 and <= 9 && double.IsInteger(numbers[row]) => Digits[(int)numbers[row]],
        long?[] numbers when numbers[row] is >= 0 and <= 9 and long digit => Digits[digit],
        _ => Text(column.GetValue(row)),
    };
    public static string Text(object? value) => value switch
    {
        null => "",
        TimeSpan span when span >= TimeSpan.Zero => Duration(span),

        // A spreadsheet holds a time with no date as a time on its day zero.
        DateTime { Year: 1899, Month: 12, Day: >= 30 } time => Duration(time.TimeOfDay),
        DateTime { TimeOfDay.Ticks: 0 } date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        bool truth => truth ? "TRUE" : "FALSE",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Duration(TimeSpan span) =>
        string.Create(CultureInfo.InvariantCulture, $@"{(long)span.TotalHours:00}:{span:mm\:ss\.FFF}").TrimEnd('.');
}
