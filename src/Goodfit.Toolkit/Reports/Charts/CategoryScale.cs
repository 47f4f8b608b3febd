namespace Goodfit.Toolkit.Reports;

/// <summary>A vertical list of names. Value 0 is the first, at the top.</summary>
internal sealed class CategoryScale(IReadOnlyList<string> names) : Scale("")
{
    public override double PositionOf(double value) => 1 - (value + 0.5) / names.Count;

    public override double ValueAt(double position) => (1 - position) * names.Count - 0.5;

    public override IEnumerable<Tick> Ticks(int count) => names.Select((name, i) => new Tick(PositionOf(i), name)).Reverse();
}
