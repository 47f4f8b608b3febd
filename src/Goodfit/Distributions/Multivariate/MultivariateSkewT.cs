namespace Goodfit;

/// <summary>A skew-normal vector about its location, divided by √(χ²/df) (Azzalini and Capitanio 2003).</summary>
internal sealed class MultivariateSkewT(LocationAndScale frame, double[] slant, double df) : MultivariateDistribution
{
    private readonly double[] standardSlant = frame.StandardSlant(slant);

    public static LawEntry Entry { get; } =
        new("multivariate-skew-t", "Multivariate skew-t", ["location", "scale", "slant", "df"], Create);

    public override int Dimension => frame.Dimension;

    internal override IEnumerable<(string Name, double Value)> NamedValues =>
        [.. frame.NamedValues(Entry.Parameters), .. VectorNotation.Named("slant", slant), ("df", df)];

    public override string ToString() => $"{Entry.Name}({frame},{VectorNotation.Write(slant)},{Text.Exact(df)})";

    internal override void Draw(ref RandomStream random, ReadOnlySpan<LaneArray> columns, Scratch scratch)
    {
        MultivariateNormal.DrawStandard(ref random, columns);
        MultivariateSkewNormal.Skew(ref random, columns, standardSlant, scratch);

        using var temporaries = scratch.Open();
        var stretch = temporaries.Take();
        Variates.LogGamma(ref random, df / 2, stretch, scratch);
        double logMean = Math.Log(df / 2);
        for (int i = 0; i < stretch.Blocks; i++)
            stretch[i] = Exp(0.5 * (logMean - stretch[i]));
        foreach (var column in columns)
            Columns.Multiply(column, stretch, column);
        frame.Place(columns);
    }

    private protected override double LogDensityAt(ReadOnlySpan<double> point)
    {
        double[] z = frame.Standardise(point);
        double squaredNorm = SmallMatrix.Dot(z, z), half = df / 2, halfDimension = Dimension / 2.0, sum = half + halfDimension;

        // ln Γ(sum) − ln Γ(half) − (d/2) ln half, in a form that keeps its digits at a large df.
        double constant = (sum - 0.5) * Log1P(halfDimension / half) - halfDimension
            + GammaFunctions.StirlingError(sum) - GammaFunctions.StirlingError(half);
        double symmetric = constant - Dimension * StandardNormal.LogRootTwoPi - frame.LogVolume - sum * Log1P(squaredNorm / df);
        double predictor = SmallMatrix.Dot(standardSlant, z) * Math.Sqrt((df + Dimension) / (df + squaredNorm));
        return Ln2 + symmetric + StudentTKernel.Instance.With(0, 1, df + Dimension).LogCdf(predictor);
    }

    private static MultivariateSkewT Create(Notation.Call call)
    {
        var arguments = call.BindAll(Entry.Parameters);
        var frame = LocationAndScale.Read(call, Entry.Parameters);
        double[] slant = call.VectorIn(arguments[2], Parameter.Location("slant"), frame.Dimension);
        return new(frame, slant, Parameter.Shape("df").Check(call.NumberIn(arguments[3], "df"), call.Name));
    }
}
