using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>
/// An axis that is even near its centre and logarithmic far out (asinh), so that outliers and the bulk both show.
/// </summary>
internal sealed class CompressedScale : Scale
{
    private readonly double centre, spread, start, width, offset;

    public CompressedScale(string name, double low, double high, double centre, double spread)
        : base(name)
    {
        this.centre = centre;
        this.spread = spread;
        offset = OffsetFor(centre, spread);
        double span = Compress(high) - Compress(low);
        start = Compress(low) - Padding * span;
        width = (1 + 2 * Padding) * span;
    }

    public override string Suffix => OffsetText(offset) + " (tails compressed)";

    public override double PositionOf(double value) => (Compress(value) - start) / width;

    public override double ValueAt(double position) => centre + spread * Math.Sinh(start + position * width);

    // The roundest value in each stretch of the axis, with one stretch about the centre.
    public override IEnumerable<Tick> Ticks(int count)
    {
        double stretch = 1.0 / count, reach = 0.3 * stretch;
        for (double position = PositionOf(centre) % stretch; position < 1; position += stretch)
        {
            double from = ValueAt(position - reach) - offset, to = ValueAt(position + reach) - offset;
            if (!double.IsFinite(to - from) || to <= from)
                continue;
            double value = Roundest(from, to);
            yield return new Tick(PositionOf(value + offset), Label(value));
        }
    }

    private static double Roundest(double from, double to)
    {
        if (from <= 0)
            return to >= 0 ? 0 : -Roundest(-to, -from);
        double step = PowerOfTenBelow(to);
        while (Math.Ceiling(from / step) * step > to)
            step = Figures.RoundStep(step / 2.6);
        double steps = Math.Ceiling(from / step);
        return step * (steps is 3 or 4 && 5 * step <= to ? 5 : steps);
    }

    private double Compress(double value) => Math.Asinh(Math.Clamp((value - centre) / spread, -1e300, 1e300));
}
