namespace Goodfit;

/// <summary>Directions in which whitened points look skewed. They turn with the points, so no column order is favoured.</summary>
internal static class SlantStarts
{
    private const double ClosestCosine = 0.8;

    // A point nearer the origin than this has no direction.
    private const double LeastNorm = 1e-8;

    /// <summary>
    /// Fills rows of <paramref name="directions"/> with unit vectors: first along mean(|z|²z), then ±zⱼ by falling skewness of
    /// the projection, leaving out any that is close to one already taken.
    /// </summary>
    /// <returns>The number of rows filled.</returns>
    public static int Choose(ReadOnlySpan<LaneArray> z, Span<double> directions, Scratch scratch)
    {
        using var frame = scratch.Open();
        LaneArray norms = frame.Take(), along = frame.Take(), against = frame.Take(), products = frame.Take();
        var direction = directions.Row(0, z.Length);
        Columns.SquaredNorms(z, norms);
        for (int k = 0; k < z.Length; k++)
            direction[k] = norms.Dot(z[k]);
        if (SmallMatrix.Norm(direction) == 0)
            direction[0] = 1;

        var taken = new Lanes(double.NegativeInfinity);
        Columns.MeanCubedProducts(z, along, scratch);
        for (int i = 0; i < norms.Blocks; i++)
        {
            norms[i] = Sqrt(norms[i]);
            var skewness = along[i] / (norms[i] * Square(norms[i]));
            var hasDirection = norms[i] > LeastNorm;
            along[i] = Select(hasDirection, skewness, taken);
            against[i] = Select(hasDirection, -skewness, taken);
        }

        for (int filled = 1; ; filled++)
        {
            SmallMatrix.Scale(direction, 1 / SmallMatrix.Norm(direction));
            if (filled * z.Length == directions.Length)
                return filled;
            Columns.Project(z, direction, products);
            for (int i = 0; i < norms.Blocks; i++)
            {
                along[i] = Select(products[i] > ClosestCosine * norms[i], taken, along[i]);
                against[i] = Select(products[i] < -ClosestCosine * norms[i], taken, against[i]);
            }

            double bestAlong = Columns.Largest(along);
            double best = Math.Max(bestAlong, Columns.Largest(against));
            if (!double.IsFinite(best))
                return filled;
            direction = directions.Row(filled, z.Length);
            var (skewnesses, sign) = bestAlong == best ? (along, 1) : (against, -1);
            Columns.CopyPoint(z, skewnesses.Values.IndexOf(best), direction);
            SmallMatrix.Scale(direction, sign);
        }
    }
}
