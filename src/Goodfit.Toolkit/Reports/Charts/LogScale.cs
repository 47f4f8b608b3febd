using Goodfit.Toolkit.Output;

namespace Goodfit.Toolkit.Reports;

/// <summary>An axis on which equal distances are equal ratios.</summary>
internal sealed class LogScale(string name, double low, double high) : Scale(name)
{
    private readonly double start = Math.Log10(low), decades = Math.Log10(high) - Math.Log10(low);

    public override string Suffix => " (log scale)";

    /// <summary>With a margin beyond both values, which must differ.</summary>
    public static LogScale Around(string name, double low, double high)
    {
        double margin = Math.Exp(Padding * (Math.Log(high) - Math.Log(low)));
        return new LogScale(name, Math.Max(low / margin, double.Epsilon), Math.Min(high * margin, double.MaxValue));
    }

    public override double PositionOf(double value) => (Math.Log10(Math.Max(value, 0)) - start) / decades;

    public override double ValueAt(double position) => Math.Pow(10, start + position * decades);

    public override IEnumerable<Tick> Ticks(int count) => decades < 1 ? EvenTicks(count) : RatioTicks(count);

    // Less than a power of ten may hold no round ratio at all.
    private IEnumerable<Tick> EvenTicks(int count)
    {
        double step = Figures.RoundStep((ValueAt(1) - ValueAt(0)) / count), first = Math.Ceiling(ValueAt(0) / step);
        return Enumerable.Range(0, count + 1)
            .Select(i => (first + i) * step)
            .Where(double.IsFinite)
            .Select(value => new Tick(PositionOf(value), Label(value, 15)));
    }

    private IEnumerable<Tick> RatioTicks(int count)
    {
        double stride = Math.Max(1, Figures.RoundStep(decades / count)), first = Math.Floor(start / stride);
        double[] multiples = (count / decades) switch { >= 3 => [1, 2, 5], >= 2 => [1, 3], _ => [1] };
        return
            from i in Enumerable.Range(0, count + 2)
            from multiple in multiples
            let value = multiple * Math.Pow(10, (first + i) * stride)
            where double.IsFinite(value)
            select new Tick(PositionOf(value), Label(value, 2));
    }
}
