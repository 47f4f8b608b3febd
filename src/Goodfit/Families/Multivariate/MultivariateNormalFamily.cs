namespace Goodfit;

/// <summary>The mean vector, and the covariance matrix with divisor n.</summary>
internal sealed class MultivariateNormalFamily() : MultivariateFamily(MultivariateNormal.Entry)
{
    /// <summary>With fewer rows, the limits of a covariance between two columns do not hold their level.</summary>
    public const int LeastCountForCovariances = 6;

    protected override bool CanFitInPart => true;

    public override string? ShortfallOfIntervals(int count) => count < LeastCountForCovariances
        ? $"A covariance between two columns needs at least {LeastCountForCovariances} rows for an interval."
        : null;

    public override (Family Family, Law Law)? Pivot(Family family, int dimension, bool onlyProbabilities)
    {
        var standard = new MultivariateNormal(LocationAndScale.Standard(dimension));
        return (family.WithFixedValues(FlatValues(standard)), standard);
    }

    public override MultivariateDistribution Member(LocationAndScale frame, ReadOnlySpan<double> slant) =>
        new MultivariateNormal(frame);

    public override double[] StandardErrors(CanonicalFit fit, int count)
    {
        int d = fit.Dimension;
        double[] errors = new double[d + d * d];
        for (int i = 0; i < d; i++)
        {
            errors[i] = fit.Scale(i) / Math.Sqrt(count);
            for (int j = 0; j < d; j++)
            {
                double covariance = SmallMatrix.Dot(fit.Axes.Row(i, d), fit.Axes.Row(j, d));
                errors[d + i * d + j] = double.Hypot(fit.Scale(i) * fit.Scale(j), covariance) / Math.Sqrt(count);
            }
        }
        return errors;
    }
}
