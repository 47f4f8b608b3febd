namespace Goodfit;

/// <summary>A mixture or a shift of count laws. The formulas are those of any mixture or shift.</summary>
internal sealed class CombinedCounts(Distribution combined) : CountDistribution, IMixture
{
    public override double Minimum { get; } = combined.Minimum;

    public override double Maximum { get; } = combined.Maximum;

    public MixtureParts Parts => (combined as IMixture)?.Parts ?? new MixtureParts([(1, this)]);

    internal override IEnumerable<(string Name, double Value)> NamedValues => combined.NamedValues;

    private Distribution Combined => combined;

    public override Moments Moments() => combined.Moments();

    internal override string Identity => combined.Identity;

    public override string? ToString() => combined.ToString();

    public override bool Equals(object? obj) => obj is CombinedCounts other && other.Combined == combined;

    public override int GetHashCode() => combined.GetHashCode();

    internal override void Draw(ref RandomStream random, LaneArray values, Scratch scratch) =>
        combined.Draw(ref random, values, scratch);

    private protected override double LogMassWithin(double k) => combined.LogDensity(k);

    private protected override Tails TailsWithin(double k) => new(
        new Lanes(combined.Cdf(k)), new Lanes(combined.Survival(k)),
        new Lanes(combined.LogCdf(k)), new Lanes(combined.LogSurvival(k)));
}
