using System.Globalization;

namespace Goodfit.Toolkit.Reports;

internal readonly record struct Tick(double Position, string Label);

/// <summary>
/// One axis of a chart. It maps values to positions from 0 to 1 and labels them, so that drawing never meets an offset
/// such as 1e9 or a unit such as 1e-150.
/// </summary>
internal abstract class Scale(string name)
{
    /// <summary>The share of an axis that is left free at each end, so that a marker there shows whole.</summary>
    protected const double Padding = 0.04;

    /// <summary>What is measured. It may be the user's text, and is shortened to fit.</summary>
    public string Name => name;

    /// <summary>
    /// What a reader needs to read the labels, such as " (log scale)". It follows the name and is never shortened.
    /// </summary>
    public virtual string Suffix => "";

    public abstract double PositionOf(double value);

    public abstract double ValueAt(double position);

    /// <summary>About <paramref name="count"/> ticks at round values. Some may lie beyond the ends.</summary>
    public abstract IEnumerable<Tick> Ticks(int count);

    protected static double PowerOfTenBelow(double value) => Math.Pow(10, Math.Floor(Math.Log10(value)));

    /// <summary>A round number to subtract from values that share many leading digits; otherwise 0.</summary>
    protected static double OffsetFor(double centre, double spread)
    {
        double unit = 100 * PowerOfTenBelow(spread);
        return Math.Abs(centre) > 1e4 * spread ? Math.Round(centre / unit) * unit : 0;
    }

    protected static string OffsetText(double offset) => offset switch
    {
        0 => "",
        > 0 => $" − {Label(offset, 15)}",
        _ => $" + {Label(-offset, 15)}",
    };

    /// <summary>A round value in few characters.</summary>
    protected static string Label(double value, int digits = 8)
    {
        string plain = Text.Rounded(value + 0.0, digits);
        string exponential = value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        bool isLong = plain.TrimStart('-').Length > 6 && exponential.Length < plain.Length;
        return (isLong ? exponential : plain).Replace('-', '−');
    }
}
