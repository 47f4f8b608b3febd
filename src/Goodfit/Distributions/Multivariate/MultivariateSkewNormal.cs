namespace Goodfit;

/// <summary>The density 2 φ(y − ξ; Ω) Φ(α·(y − ξ)/ω) of Azzalini and Capitanio (1999).</summary>
internal sealed class MultivariateSkewNormal(LocationAndScale frame, double[] slant) : MultivariateDistribution
{
    private readonly double[] standardSlant = frame.StandardSlant(slant);

    public static LawEntry Entry { get; } =
        new("multivariate-skew-normal", "Multivariate skew-normal", ["location", "scale", "slant"], Create);

    public override int Dimension => frame.Dimension;

    internal override IEnumerable<(string Name, double Value)> NamedValues =>
        [.. frame.NamedValues(Entry.Parameters), .. VectorNotation.Named("slant", slant)];

    /// <summary>
    /// Makes standard normal points skew-normal: z is kept with probability Φ(slant · z), and otherwise becomes −z.
    /// </summary>
    public static void Skew(ref RandomStream random, ReadOnlySpan<LaneArray> z, ReadOnlySpan<double> slant, Scratch scratch)
    {
        using var frame = scratch.Open();
        LaneArray predictor = frame.Take(), threshold = frame.Take();
        Columns.Project(z, slant, predictor);
        Variates.Normal(ref random, threshold);
        foreach (var column in z)
        {
            for (int i = 0; i < column.Blocks; i++)
                column[i] = Select(predictor[i] > threshold[i], column[i], -column[i]);
        }
    }

    public override string ToString() => $"{Entry.Name}({frame},{VectorNotation.Write(slant)})";

    internal override void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch)
    {
        MultivariateNormal.DrawStandard(ref random, columns);
        Skew(ref random, columns, standardSlant, scratch);
        frame.Place(columns);
    }

    private protected override double LogDensityAt(ReadOnlySpan<double> point)
    {
        double[] z = frame.Standardise(point);
        var tails = StandardNormal.TailsAt(new Lanes(SmallMatrix.Dot(standardSlant, z)));
        return Ln2 + MultivariateNormal.LogDensity(frame, z) + tails.LogLower[0];
    }

    private static MultivariateSkewNormal Create(Notation.Call call)
    {
        var frame = LocationAndScale.Read(call, Entry.Parameters);
        return new(frame, call.VectorIn(call.BindAll(Entry.Parameters)[2], Parameter.Location("slant"), frame.Dimension));
    }
}
