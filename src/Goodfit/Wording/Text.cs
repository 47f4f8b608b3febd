using System.Globalization;

namespace Goodfit;

/// <summary>Numbers and lists as they appear in messages, the same in every locale.</summary>
internal static class Text
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) => value switch
    {
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        _ => Tidy(value.ToString("R", CultureInfo.InvariantCulture)),
    };

    public static string Rounded(double value, int digits = 3) =>
        Exact(double.Parse(value.ToString("E" + (digits - 1), CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));

    public static string Whole(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Percent(double fraction) => Rounded(100 * fraction) + "%";

    /// <summary>"1 value", "2,000 values".</summary>
    public static string Count(long count, string noun) => $"{Whole(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    private static string Tidy(string number) => number.Replace("E+", "E").Replace('E', 'e');
}
