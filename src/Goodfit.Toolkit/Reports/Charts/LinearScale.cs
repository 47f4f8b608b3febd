using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>An even axis. An offset and a power of ten that all labels share move into its title.</summary>
internal sealed class LinearScale : Scale
{
    private readonly double low, width, offset, unit;

    public LinearScale(string name, double low, double high)
        : base(name)
    {
        this.low = low;
        width = high - low;
        offset = OffsetFor(low, width);
        double largest = Math.Max(Math.Abs(low - offset), Math.Abs(high - offset));
        unit = largest is >= 1e6 or < 1e-3 ? PowerOfTenBelow(largest) : 1;
    }

    /// <summary>Whether the values are counts, which take whole ticks only.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Whether the values are fractions to show as percentages.</summary>
    public bool IsPercent { get; init; }

    public override string Suffix => OffsetText(offset) + (unit == 1 || IsPercent ? "" : $" (in units of {Label(unit)})");

    /// <summary>With a margin beyond both values, which may be equal.</summary>
    public static LinearScale Around(string name, double low, double high, bool isPercent = false, bool isWhole = false)
    {
        double aroundOneValue = low == 0 ? 1 : Math.Abs(low) / 10;
        double margin = high > low ? Padding * (high - low) : aroundOneValue;
        return new LinearScale(name, low - margin, high + margin) { IsPercent = isPercent, IsWhole = isWhole };
    }

    public override double PositionOf(double value) => (value - low) / width;

    public override double ValueAt(double position) => low + position * width;

    public override IEnumerable<Tick> Ticks(int count)
    {
        double step = Math.Max(Figures.RoundStep(width / count), IsWhole ? 1 : 0);
        double start = low - offset, first = Math.Floor(start / step);
        return Enumerable.Range(0, count + 2)
            .Select(i => (first + i) * step)
            .Select(value => new Tick((value - start) / width, IsPercent ? Label(100 * value) + "%" : Label(value / unit)));
    }
}
