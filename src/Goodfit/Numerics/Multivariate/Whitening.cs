namespace Goodfit;

/// <summary>Writes points as y = mean + Lz, where z has mean 0 and the identity as its covariance (divisor n).</summary>
internal static class Whitening
{
    // With less of a column's range than this left beside the earlier columns, what is left is rounding error.
    private const double LeastResidual = 1e-13;

    /// <summary>
    /// Overwrites y with z by modified Gram-Schmidt. The covariance is never formed, so no digits are lost to squaring and any
    /// units will do. With <paramref name="aboutZero"/>, the mean is known to be zero.
    /// </summary>
    /// <returns>
    /// The number of columns done. If that is not all, the next one is constant, not finite or a combination of those before;
    /// in the last case its row of L is filled too.
    /// </returns>
    public static int Apply(ReadOnlySpan<LaneArray> columns, Span<double> mean, Span<double> lower, bool aboutZero = false)
    {
        lower.Clear();
        for (int k = 0; k < columns.Length; k++)
        {
            var column = columns[k];
            double origin = aboutZero ? 0 : column.First;
            double reach = Reach(column, origin);
            if (!double.IsNormal(reach))
                return k;
            Columns.ShiftAndScale(column, -origin, 1 / reach);
            double centre = aboutZero ? 0 : column.Mean();
            Columns.ShiftAndScale(column, -centre, 1);
            mean[k] = origin + reach * centre;

            var row = lower.Row(k, columns.Length);
            for (int j = 0; j < k; j++)
            {
                row[j] = column.Dot(columns[j]) / column.Count;
                Columns.AddScaled(column, -row[j], columns[j]);
            }
            double residual = Math.Sqrt(column.MeanSquareAbout(0));
            row[k] = residual;
            SmallMatrix.Scale(row, reach);
            if (!(residual > LeastResidual))
                return k;
            Columns.ShiftAndScale(column, 0, 1 / residual);
        }
        return columns.Length;
    }

    private static double Reach(ReadOnlySpan<Lanes> values, double origin)
    {
        var reach = Lanes.Zero;
        foreach (var value in values)
            reach = Max(reach, Abs(value - origin));
        return LargestLane(reach);
    }
}
