namespace Goodfit;

/// <summary>
/// Sums over all pairs of points. Each point meets the later blocks twice, for both orders of a pair, and its own block once.
/// </summary>
internal static class GaussianPairs
{
    /// <summary>The most points for which such a sum is quick enough for a default test.</summary>
    public const int MostCountByDefault = 1000;

    /// <summary>The sum of exp(−h |zⱼ − zₖ|²/2) over all j and k.</summary>
    public static double Total(ReadOnlySpan<LaneArray> z, double h, Scratch scratch)
    {
        using var frame = scratch.Open();
        LaneArray halves = frame.Take(), exponents = frame.Take();
        Columns.SquaredNorms(z, halves);
        for (int i = 0; i < halves.Blocks; i++)
            halves[i] *= -h / 2;

        var total = Lanes.Zero;
        for (int j = 0; j < halves.Count; j++)
        {
            int own = j / Lanes.Count;
            ((ReadOnlySpan<Lanes>)halves)[own..].CopyTo(((Span<Lanes>)exponents)[own..]);
            AddProducts(z, j, h, exponents);
            Lanes shift = new(halves.Padded[j]), sum = default;
            for (int i = own; i < exponents.Blocks; i++)
                sum += exponents.Live(i, Exp(exponents[i] + shift)) * (i == own ? 1 : 2);
            total += sum;
        }
        return Sum(total);
    }

    /// <summary>Adds factor · zⱼ·zₖ to entry k of the target, from the block of point j on.</summary>
    public static void AddProducts(ReadOnlySpan<LaneArray> z, int j, double factor, Span<Lanes> target)
    {
        int own = j / Lanes.Count;
        foreach (var column in z)
            Columns.AddScaled(target[own..], factor * column.Padded[j], ((ReadOnlySpan<Lanes>)column)[own..]);
    }
}
