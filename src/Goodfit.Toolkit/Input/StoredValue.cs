using System.Globalization;

namespace Goodfit.Toolkit.Input;

/// <summary>The typed cells of workbooks and Parquet files.</summary>
internal static class StoredValue
{
    /// <summary>A date, a time or a truth value is text, whatever number it is stored as.</summary>
    public static Cell Parse(object? value) => value switch
    {
        null => Cell.Missing,
        double number => Cell.Of(number),
        string text => NumberText.Parse(text),
        sbyte or byte or short or ushort or int or uint or long or ulong =>
            Cell.Of(Convert.ToDouble(value, CultureInfo.InvariantCulture)),

        // By way of their digits, so that 0.1f is the 0.1 that its author meant and a decimal is rounded once.
        float or decimal => Cell.Of(double.Parse(Text(value), CultureInfo.InvariantCulture)),
        _ => Cell.Text,
    };

    public static string Text(object? value) => value switch
    {
        null => "",
        DateTime { TimeOfDay.Ticks: 0 } date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        DateTime time => time.ToString("yyyy-MM-dd HH:mm:ss.FFFFFFF", CultureInfo.InvariantCulture),
        bool truth => truth ? "TRUE" : "FALSE",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
