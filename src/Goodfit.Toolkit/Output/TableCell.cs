using System.Globalization;

namespace Goodfit.Toolkit.Output;

/// <summary>One cell of a <see cref="Table"/>. The default is empty.</summary>
/// <param name="Shown">What people see, unescaped.</param>
/// <param name="Exact">For a number, what CSV holds: all its digits. Null for text.</param>
internal readonly record struct TableCell(string? Shown, string? Exact = null)
{
    public bool IsNumber => Exact is not null;

    public static implicit operator TableCell(string? text) => new(text);

    public static implicit operator TableCell(double? value) =>
        value is { } number ? Number(number, Figures.Significant(number)) : default;

    public static implicit operator TableCell(double value) => (double?)value;

    public static implicit operator TableCell(int? count) =>
        count is { } whole ? new(Text.Whole(whole), whole.ToString(CultureInfo.InvariantCulture)) : default;

    public static implicit operator TableCell(int count) => (int?)count;

    public static implicit operator TableCell(bool? truth) => truth switch
    {
        true => new("true"),
        false => new("false"),
        null => default,
    };

    public static TableCell Decimals(double? value, int decimals) =>
        value is { } number ? Number(number, Figures.Decimals(number, decimals)) : default;

    /// <summary>A share, to a tenth of a percent or, if it is small, to two digits.</summary>
    public static TableCell Percent(double share)
    {
        string digits = share is > 1e-7 and < 0.01 ? Figures.Significant(100 * share, 2) : Figures.Decimals(100 * share, 1);
        return Number(share, digits + "%");
    }

    /// <summary>A number that people see as <paramref name="shown"/>. One that is not finite is empty in CSV.</summary>
    public static TableCell Number(double value, string shown) => new(shown, double.IsFinite(value) ? Text.Exact(value) : "");
}
