namespace Goodfit;

/// <summary>
/// Says that x, or ln x, is a location plus a spread times a known law, and which parameters set the two. The ratio of a fitted
/// spread to the true one, and the error of the location in spreads, then have laws that are free of the parameters.
/// </summary>
internal abstract class PivotForm
{
    /// <summary>The parameters are the location and the spread themselves. One of them may be missing.</summary>
    public static PivotForm LocationAndSpread(int? location, int? spread) => new Plain(location, spread);

    /// <summary>On logarithms, the location is ln scale and the spread 1/shape.</summary>
    public static PivotForm ShapeAndScale(int shape, int scale) => new OnLogs(shape, scale);

    /// <summary>The parameters are the two ends of the range.</summary>
    public static PivotForm Ends(int lower, int upper) => new BetweenEnds(lower, upper);

    /// <summary>
    /// The form that the parameters' roles imply while the shapes are fixed, if there is only one way to read them.
    /// </summary>
    public static PivotForm? FromRoles(IReadOnlyList<Parameter> parameters)
    {
        int?[] locations = WithRole(Role.Location);
        int?[] scales = WithRole(Role.Scale);
        bool isPlain = locations.Length <= 1 && scales.Length <= 1 && WithRole(Role.LogScale).Length == 0;
        return isPlain ? LocationAndSpread(locations.FirstOrDefault(), scales.FirstOrDefault()) : null;

        int?[] WithRole(Role role) => [.. parameters.Index().Where(each => each.Item.Role == role).Select(each => each.Index)];
    }

    /// <summary>
    /// Replaces the refit of a sample drawn from <paramref name="fit"/> by its mirror image: the law that stands to the fit as
    /// the fit stands to the refit. Percentiles over such laws are exact limits for a parameter, a quantile or one tail.
    /// </summary>
    public abstract void Mirror(ReadOnlySpan<double> fit, Span<double> refit);

    private sealed class Plain(int? location, int? spread) : PivotForm
    {
        public override void Mirror(ReadOnlySpan<double> fit, Span<double> refit)
        {
            double ratio = 1;
            if (spread is { } s)
            {
                ratio = fit[s] / refit[s];
                refit[s] = fit[s] * ratio;
            }
            if (location is { } m)
                refit[m] = fit[m] - (refit[m] - fit[m]) * ratio;
        }
    }

    private sealed class OnLogs(int shape, int scale) : PivotForm
    {
        public override void Mirror(ReadOnlySpan<double> fit, Span<double> refit)
        {
            double ratio = refit[shape] / fit[shape];
            refit[shape] = fit[shape] / ratio;
            refit[scale] = fit[scale] * Math.Pow(fit[scale] / refit[scale], ratio);
        }
    }

    private sealed class BetweenEnds(int lower, int upper) : PivotForm
    {
        public override void Mirror(ReadOnlySpan<double> fit, Span<double> refit)
        {
            double ratio = (fit[upper] - fit[lower]) / (refit[upper] - refit[lower]);
            refit[lower] = fit[lower] - (refit[lower] - fit[lower]) * ratio;
            refit[upper] = fit[upper] - (refit[upper] - fit[upper]) * ratio;
        }
    }
}
