namespace Goodfit;

/// <summary>A weighted mixture of multivariate laws.</summary>
internal sealed class MultivariateMixture(MixtureParts parts) : MultivariateDistribution, IMixture
{
    public override int Dimension => parts.Laws[0].Dimension;

    public MixtureParts Parts => parts;

    internal override IEnumerable<(string Name, double Value)> NamedValues => parts.NamedValues;

    public override string ToString() => parts.ToString();

    internal override void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch) =>
        parts.Draw(ref random, columns, scratch);

    private protected override double LogDensityAt(ReadOnlySpan<double> point)
    {
        var sum = new Lanes(double.NegativeInfinity);
        foreach (var (weight, law) in parts.Weights.Zip(parts.Laws.Cast<MultivariateDistribution>()))
            sum = LogAddExp(sum, new Lanes(Math.Log(weight) + law.LogDensity(point)));
        return sum[0];
    }
}
