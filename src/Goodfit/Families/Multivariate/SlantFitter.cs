namespace Goodfit;

/// <summary>
/// One thread's fit of the multivariate skew-normal to whitened points z. A fit is a unit direction u, an offset t and a width w:
/// (u·z + t)/w is skew-normal, and z is standard normal across u.
/// </summary>
internal sealed class SlantFitter
{
    /// <summary>The α* that stands in for infinity.</summary>
    public const double InfiniteSlant = SlantRules.StandIn;

    private const int StartsPerDimension = 4;

    private readonly int count, dimension;
    private readonly SlantObjective objective;
    private readonly SlantSearch search;
    private readonly NearestFacet? hull;
    private readonly FacetWalk? walk;
    private readonly double[] starts;
    private readonly double[] direction;
    private double offset, width, slant;

    public SlantFitter(int count, int dimension, Estimator estimator)
    {
        (this.count, this.dimension) = (count, dimension);
        bool penalised = estimator == Estimator.Penalised;
        objective = new SlantObjective(count, dimension, penalised);

        // A finite maximum rests on the gaps between the outermost points, which shrink like 1/n.
        double largestNorm = penalised ? InfiniteSlant : Math.Max(1e4, 100.0 * count);
        search = new SlantSearch(objective, count, dimension, StartsPerDimension * dimension, largestNorm);
        hull = penalised || dimension > NearestFacet.MostDimensions ? null : new NearestFacet(dimension);
        walk = penalised ? null : new FacetWalk(count, dimension);
        starts = new double[StartsPerDimension * dimension * dimension];
        direction = new double[dimension];
    }

    /// <summary>The log-likelihood of the latest fit above that of the normal fit, without any penalty.</summary>
    public double Gain { get; private set; }

    /// <summary>Whether the latest fit's search at infinite slant may have missed the supremum.</summary>
    public bool SearchWasBounded { get; private set; }

    /// <summary>Fits, overwrites z with its canonical coordinates, and moves <paramref name="fit"/> to them.</summary>
    public FitOutcome Fit(ReadOnlySpan<LaneArray> z, CanonicalFit fit, Scratch scratch)
    {
        var used = starts.AsSpan(0, dimension * SlantStarts.Choose(z, starts, scratch));
        objective.Load(z);
        search.Run(used);
        if (search.Height > 0)
            TakeMaximum(search.Best);
        else
            Take(used[..dimension], (0, 1, 0), 0);

        bool diverges = walk is not null && TryInfiniteSlant(z, used, scratch);
        if (!diverges && !search.Converged)
            return FitOutcome.Failed;
        fit.Slant = slant;
        CanonicalRotation.Apply(z, direction, offset, width, fit, scratch);
        return new FitOutcome(FitStatus.Fitted, ParameterSet.None.With(MultivariateFamily.Slant, diverges));
    }

    private void Take(ReadOnlySpan<double> along, (double Offset, double Width, double Slant) shape, double gain)
    {
        along.CopyTo(direction);
        SmallMatrix.Scale(direction, 1 / SmallMatrix.Norm(along));
        (offset, width, slant) = shape;
        Gain = gain;
    }

    private void TakeMaximum(ReadOnlySpan<double> theta)
    {
        double squaredSlant = objective.SquaredSlant(SmallMatrix.Dot(theta, theta)).Value;
        double root = Math.Sqrt(squaredSlant), eta = SmallMatrix.Norm(theta[1..]);
        Take(theta[1..], (theta[0] / eta, root / eta, root), search.Height + objective.Penalty(squaredSlant));
    }

    // At infinite slant the law is a half-normal along u, whose edge touches the hull at a distance t.
    // Then G = (n/2) ln(4/(1 + t²)).
    private bool TryInfiniteSlant(ReadOnlySpan<LaneArray> z, Span<double> directions, Scratch scratch)
    {
        double limit = Math.Sqrt(Math.Max(0, 4 * Math.Exp(-2 * search.Height / count) - 1));
        Span<double> normal = stackalloc double[dimension];
        bool? found = hull?.Find(z, limit, normal, scratch);
        SearchWasBounded = found is null;
        if (found == false)
            return false;
        if (found is null)
        {
            direction.CopyTo(directions);
            walk!.Search(z, directions, normal, scratch);
        }

        double distance = Columns.Deepest(z, normal, scratch).Depth / SmallMatrix.Norm(normal);
        if (!(distance < limit))
            return false;

        // Six standard deviations of the stand-in's soft edge keep the points on the facet inside it.
        distance += SlantRules.Clearance / InfiniteSlant * double.Hypot(1, distance);
        double stretch = double.Hypot(1, distance);
        Take(normal, (distance, stretch, InfiniteSlant), count * Math.Log(2 / stretch));
        return true;
    }
}
