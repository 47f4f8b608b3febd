namespace Goodfit;

/// <summary>
/// Linear algebra on short vectors and on square matrices stored row by row. It runs in every replicate, where Math.NET's
/// would allocate.
/// </summary>
internal static class SmallMatrix
{
    [MethodImpl(Inline)]
    public static Span<double> Row(this Span<double> matrix, int row, int size) => matrix.Slice(row * size, size);

    [MethodImpl(Inline)]
    public static ReadOnlySpan<double> Row(this ReadOnlySpan<double> matrix, int row, int size) => matrix.Slice(row * size, size);

    [MethodImpl(Inline)]
    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int i = 0; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }

    public static double Norm(ReadOnlySpan<double> vector) => Math.Sqrt(Dot(vector, vector));

    /// <summary>target += factor · source.</summary>
    [MethodImpl(Inline)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] += factor * source[i];
    }

    public static void Scale(Span<double> vector, double factor)
    {
        foreach (ref double entry in vector)
            entry *= factor;
    }

    public static void SetIdentity(Span<double> matrix, int size)
    {
        matrix.Clear();
        for (int i = 0; i < size; i++)
            matrix[i * size + i] = 1;
    }

    /// <summary>Overwrites the lower triangle of a symmetric matrix with L, where LL′ is the matrix.</summary>
    /// <returns>False unless the matrix is positive definite.</returns>
    public static bool Cholesky(Span<double> matrix, int size)
    {
        for (int j = 0; j < size; j++)
        {
            var known = matrix.Slice(j * size, j);
            double pivot = matrix[j * size + j] - Dot(known, known);
            if (!(pivot > 0))
                return false;
            double root = Math.Sqrt(pivot);
            double inverse = 1 / root;
            matrix[j * size + j] = root;
            for (int i = j + 1; i < size; i++)
                matrix[i * size + j] = (matrix[i * size + j] - Dot(known, matrix.Slice(i * size, j))) * inverse;
        }
        return true;
    }

    /// <summary>Overwrites the vector with L⁻¹ times it. The rows of L are <paramref name="stride"/> apart.</summary>
    public static void SolveLower(ReadOnlySpan<double> lower, int stride, Span<double> vector)
    {
        for (int i = 0; i < vector.Length; i++)
            vector[i] = (vector[i] - Dot(lower.Slice(i * stride, i), vector)) * (1 / lower[i * stride + i]);
    }

    /// <summary>Overwrites the vector with L′⁻¹ times it. The rows of L are <paramref name="stride"/> apart.</summary>
    public static void SolveLowerTransposed(ReadOnlySpan<double> lower, int stride, Span<double> vector)
    {
        for (int i = vector.Length - 1; i >= 0; i--)
        {
            vector[i] *= 1 / lower[i * stride + i];
            AddScaled(vector[..i], -vector[i], lower.Slice(i * stride, i));
        }
    }

    /// <summary>
    /// Diagonalises a symmetric matrix by Jacobi's rotations, with the eigenvalues falling, and turns the rows of
    /// <paramref name="axes"/> along with it.
    /// </summary>
    public static void Diagonalise(Span<double> matrix, int size, Span<double> axes)
    {
        const int MostSweeps = 40;

        bool turned = true;
        for (int sweep = 0; turned && sweep < MostSweeps; sweep++)
        {
            turned = false;
            for (int p = 0; p < size; p++)
            {
                for (int q = p + 1; q < size; q++)
                    turned |= Annihilate(matrix, size, p, q, axes);
            }
        }
    }

    private static bool Annihilate(Span<double> matrix, int size, int p, int q, Span<double> axes)
    {
        double first = matrix[p * size + p], second = matrix[q * size + q], cross = matrix[p * size + q];
        if (first >= second && Math.Abs(cross) <= 1e-15 * Math.Abs(first))
            return false;

        // Of the two angles that clear the entry, this one leaves the larger eigenvalue first.
        var (sine, cosine) = Math.SinCos(0.5 * Math.Atan2(2 * cross, first - second));
        int width = axes.Length / size;
        Turn(axes.Row(p, width), axes.Row(q, width), cosine, sine);
        Turn(matrix.Row(p, size), matrix.Row(q, size), cosine, sine);
        for (int row = 0; row < size; row++)
            Turn(matrix.Slice(row * size + p, 1), matrix.Slice(row * size + q, 1), cosine, sine);
        matrix[p * size + q] = 0;
        matrix[q * size + p] = 0;
        return true;
    }

    [MethodImpl(Inline)]
    private static void Turn(Span<double> first, Span<double> second, double cosine, double sine)
    {
        for (int i = 0; i < first.Length; i++)
            (first[i], second[i]) = (cosine * first[i] + sine * second[i], cosine * second[i] - sine * first[i]);
    }
}
