namespace Goodfit;

/// <summary>
/// Takes whitened points to canonical coordinates. The model fixes only the first axis. The others are the eigenvectors of
/// mean(|g|² gg′) for the normal block g, by falling eigenvalue, each signed so that its third moment is not negative; any affine
/// image of the data then has the same coordinates.
/// </summary>
internal static class CanonicalRotation
{
    /// <summary>Overwrites z, whose first coordinate becomes (direction · z + offset)/width, and moves the fit along.</summary>
    public static void Apply(
        ReadOnlySpan<LaneArray> z, ReadOnlySpan<double> direction, double offset, double width, CanonicalFit fit, Scratch scratch)
    {
        int d = z.Length;
        using var frame = scratch.Open();
        var turned = frame.Take(d);
        var squares = frame.Take();
        Span<double> axes = stackalloc double[d * d], matrix = stackalloc double[d * d], shift = stackalloc double[d];
        CompleteBasis(direction, axes);
        for (int k = 1; k < d; k++)
            Columns.Project(z, axes.Row(k, d), turned[k]);
        Columns.AlignWithKurtosis(turned[1..], axes[d..], scratch);
        for (int k = 0; k < d; k++)
            Columns.Project(z, axes.Row(k, d), turned[k]);

        for (int k = 0; k < d; k++)
        {
            Columns.Multiply(turned[k], turned[k], squares);
            double sign = squares.Dot(turned[k]) < 0 ? -1 : 1;
            double unit = k == 0 ? width : sign;
            turned[k].Padded.CopyTo(z[k].Padded);
            Columns.ShiftAndScale(z[k], k == 0 ? offset : 0, 1 / unit);
            for (int i = 0; i < d; i++)
                matrix[i * d + k] = axes[k * d + i] * unit;
            shift[k] = -offset * direction[k];
        }
        fit.Substitute(shift, matrix);
    }

    // The rows of the Householder reflection that swaps the first axis with ± the direction.
    private static void CompleteBasis(ReadOnlySpan<double> direction, Span<double> axes)
    {
        int d = direction.Length;
        SmallMatrix.SetIdentity(axes, d);
        var mirror = axes.Row(0, d);
        direction.CopyTo(mirror);
        mirror[0] += Math.CopySign(1, direction[0]);
        for (int k = 1; k < d; k++)
            SmallMatrix.AddScaled(axes.Row(k, d), -mirror[k] / Math.Abs(mirror[0]), mirror);
        direction.CopyTo(mirror);
    }
}
