namespace Goodfit;

/// <summary>
/// A fitted multivariate law as y = Location + Axes · x. The coordinates of x are independent and standard normal, except that
/// the first is skew-normal with the given slant. This is a view of a flat array, which a replicate can copy and overwrite.
/// </summary>
internal readonly struct CanonicalFit(double[] values, int dimension)
{
    public int Dimension => dimension;

    /// <summary>α*, which is never negative.</summary>
    public ref double Slant => ref values[0];

    public Span<double> Location => values.AsSpan(1, dimension);

    /// <summary>The matrix B, row by row. The scale matrix is BB′.</summary>
    public Span<double> Axes => values.AsSpan(1 + dimension);

    public static int Size(int dimension) => 1 + dimension + dimension * dimension;

    /// <summary>Makes x the user's coordinates.</summary>
    public void Reset()
    {
        Array.Clear(values);
        SmallMatrix.SetIdentity(Axes, dimension);
    }

    /// <summary>Changes to new coordinates, given that the old ones are shift + matrix · new.</summary>
    public void Substitute(ReadOnlySpan<double> shift, ReadOnlySpan<double> matrix)
    {
        Span<double> old = stackalloc double[dimension];
        for (int i = 0; i < dimension; i++)
        {
            var row = Axes.Row(i, dimension);
            Location[i] += SmallMatrix.Dot(row, shift);
            row.CopyTo(old);
            row.Clear();
            for (int k = 0; k < dimension; k++)
                SmallMatrix.AddScaled(row, old[k], matrix.Row(k, dimension));
        }
    }

    /// <summary>The root of entry (i, i) of the scale matrix.</summary>
    public double Scale(int i) => SmallMatrix.Norm(Axes.Row(i, dimension));

    public void WriteScaleMatrix(Span<double> matrix)
    {
        for (int i = 0; i < dimension; i++)
        {
            for (int j = 0; j < dimension; j++)
                matrix[i * dimension + j] = SmallMatrix.Dot(Axes.Row(i, dimension), Axes.Row(j, dimension));
        }
    }

    /// <summary>
    /// Row <paramref name="k"/> of B⁻¹ times the scales: the weights that give xₖ from (y − location)/scale. For k = 0, α* times
    /// this is the slant vector.
    /// </summary>
    public void WriteWeights(int k, Span<double> weights)
    {
        // Gram-Schmidt on the unit rows gives B = LQ with orthonormal Q,
        // so that row k of the inverse is L′⁻¹ times column k of Q.
        Span<double> lower = stackalloc double[dimension * dimension], basis = stackalloc double[dimension * dimension];
        Axes.CopyTo(basis);
        for (int i = 0; i < dimension; i++)
        {
            var row = basis.Row(i, dimension);
            SmallMatrix.Scale(row, 1 / Scale(i));
            for (int j = 0; j < i; j++)
            {
                lower[i * dimension + j] = SmallMatrix.Dot(row, basis.Row(j, dimension));
                SmallMatrix.AddScaled(row, -lower[i * dimension + j], basis.Row(j, dimension));
            }
            lower[i * dimension + i] = SmallMatrix.Norm(row);
            SmallMatrix.Scale(row, 1 / lower[i * dimension + i]);
            weights[i] = row[k];
        }
        SmallMatrix.SolveLowerTransposed(lower, dimension, weights);
    }
}
