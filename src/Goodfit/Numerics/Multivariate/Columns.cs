namespace Goodfit;

/// <summary>Operations on n points z₁ … zₙ that are stored as one array per coordinate.</summary>
internal static class Columns
{
    public static LaneArray[] Create(int count, int dimension) =>
        [.. Enumerable.Range(0, dimension).Select(_ => new LaneArray(count))];

    public static void CopyPoint(ReadOnlySpan<LaneArray> z, int index, Span<double> point)
    {
        for (int k = 0; k < z.Length; k++)
            point[k] = z[k].Padded[index];
    }

    /// <summary>target += factor · source.</summary>
    public static void AddScaled(Span<Lanes> target, double factor, ReadOnlySpan<Lanes> source)
    {
        for (int i = 0; i < target.Length; i++)
            target[i] = MultiplyAdd(source[i], new Lanes(factor), target[i]);
    }

    /// <summary>x becomes (x + shift) · factor.</summary>
    public static void ShiftAndScale(Span<Lanes> values, double shift, double factor)
    {
        foreach (ref var value in values)
            value = (value + shift) * factor;
    }

    /// <summary>direction · zⱼ for every point.</summary>
    public static void Project(ReadOnlySpan<LaneArray> z, ReadOnlySpan<double> direction, Span<Lanes> result)
    {
        result.Clear();
        for (int k = 0; k < z.Length; k++)
            AddScaled(result, direction[k], z[k]);
    }

    /// <summary>|zⱼ|² for every point.</summary>
    public static void SquaredNorms(ReadOnlySpan<LaneArray> z, Span<Lanes> result)
    {
        result.Clear();
        foreach (ReadOnlySpan<Lanes> column in z)
        {
            for (int i = 0; i < result.Length; i++)
                result[i] = MultiplyAdd(column[i], column[i], result[i]);
        }
    }

    public static void Multiply(ReadOnlySpan<Lanes> first, ReadOnlySpan<Lanes> second, Span<Lanes> result)
    {
        for (int i = 0; i < result.Length; i++)
            result[i] = first[i] * second[i];
    }

    public static double Largest(ReadOnlySpan<Lanes> values)
    {
        var largest = values[0];
        foreach (var value in values)
            largest = Max(largest, value);
        return LargestLane(largest);
    }

    /// <summary>The point that lies farthest against <paramref name="direction"/>, and −direction · z there.</summary>
    public static (int Index, double Depth) Deepest(ReadOnlySpan<LaneArray> z, ReadOnlySpan<double> direction, Scratch scratch)
    {
        using var frame = scratch.Open();
        var depths = frame.Take();
        Project(z, direction, depths);
        ShiftAndScale(depths, 0, -1);
        double depth = Largest(depths);
        return (depths.Values.IndexOf(depth), depth);
    }

    /// <summary>The mean over k of (zⱼ · zₖ)³ for every point j, through the third moments and so in linear time.</summary>
    public static void MeanCubedProducts(ReadOnlySpan<LaneArray> z, Span<Lanes> result, Scratch scratch)
    {
        using var frame = scratch.Open();
        LaneArray pair = frame.Take(), third = frame.Take();
        Span<double> moments = stackalloc double[z.Length];
        result.Clear();
        for (int a = 0; a < z.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                Multiply(z[a], z[b], pair);
                for (int c = 0; c <= b; c++)
                {
                    moments[c] = Orderings(a, b, c) * pair.Dot(z[c]) / pair.Count;
                }
                Project(z[..(b + 1)], moments, third);
                for (int i = 0; i < result.Length; i++)
                    result[i] = MultiplyAdd(pair[i], third[i], result[i]);
            }
        }
    }

    /// <summary>
    /// Turns the rows of <paramref name="axes"/>, along which the points have the coordinates z, to the eigenvectors of
    /// mean(|z|² zz′). Up to their signs, the result does not depend on the axes given.
    /// </summary>
    public static void AlignWithKurtosis(ReadOnlySpan<LaneArray> z, Span<double> axes, Scratch scratch)
    {
        using var frame = scratch.Open();
        LaneArray norms = frame.Take(), weighted = frame.Take();
        Span<double> moments = stackalloc double[z.Length * z.Length];
        SquaredNorms(z, norms);
        for (int a = 0; a < z.Length; a++)
        {
            Multiply(norms, z[a], weighted);
            for (int b = 0; b <= a; b++)
            {
                double moment = weighted.Dot(z[b]);
                moments[a * z.Length + b] = moment;
                moments[b * z.Length + a] = moment;
            }
        }
        SmallMatrix.Diagonalise(moments, z.Length, axes);
    }

    // The number of ways to order three indices, a ≥ b ≥ c.
    private static int Orderings(int a, int b, int c)
    {
        if (a == c)
            return 1;
        return a == b || b == c ? 3 : 6;
    }
}
