namespace Goodfit;

/// <summary>The normal law with a given mean vector and covariance matrix.</summary>
internal sealed class MultivariateNormal(LocationAndScale frame) : MultivariateDistribution
{
    public static LawEntry Entry { get; } = new("multivariate-normal", "Multivariate normal", ["mean", "covariance"], Create);

    public override int Dimension => frame.Dimension;

    internal override IEnumerable<(string Name, double Value)> NamedValues => frame.NamedValues(Entry.Parameters);

    public static void DrawStandard(ref RandomStream random, ReadOnlySpan<LaneArray> columns)
    {
        foreach (var column in columns)
            Variates.Normal(ref random, column);
    }

    /// <summary>The log density at the point whose standard coordinates are z.</summary>
    public static double LogDensity(LocationAndScale frame, ReadOnlySpan<double> z) =>
        -0.5 * SmallMatrix.Dot(z, z) - z.Length * StandardNormal.LogRootTwoPi - frame.LogVolume;

    public override string ToString() => $"{Entry.Name}({frame})";

    internal override void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch)
    {
        DrawStandard(ref random, columns);
        frame.Place(columns);
    }

    private protected override double LogDensityAt(ReadOnlySpan<double> point) => LogDensity(frame, frame.Standardise(point));

    private static MultivariateNormal Create(Notation.Call call) => new(LocationAndScale.Read(call, Entry.Parameters));
}
