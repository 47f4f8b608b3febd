namespace Goodfit;

/// <summary>
/// A fitted sample as a probability plot sees it: ascending values, and their log-odds under the law that they should follow.
/// It holds either the data or one replicate after another.
/// </summary>
internal abstract class RankedSample
{
    public abstract int Count { get; }

    /// <summary>The law that the data's values should follow.</summary>
    protected abstract Distribution Law { get; }

    public static RankedSample Create(Model model) =>
        model.Family.IsMultivariate ? new RankedRadii(model) : new RankedValues(model);

    /// <summary>The log-odds of the plotting position (i − ½)/n, for a rank counted from 0.</summary>
    public static double ExpectedLogOdds(int rank, int count) => Math.Log((rank + 0.5) / (count - rank - 0.5));

    public abstract void Load(DataSample data, FitResult fit);

    /// <summary>Takes a replicate and fits it. False if the fit fails.</summary>
    public abstract bool Refit(FitState fit, ref RandomStream random);

    public double LogOdds(int rank) => Math.Clamp(UnboundedLogOdds(rank), -Quantile.FarthestLogOdds, Quantile.FarthestLogOdds);

    /// <summary>One of the data's points, given the log-odds of its limits if it has any.</summary>
    public BandPoint Point(int rank, (double Lower, double Upper)? limits)
    {
        double logOdds = LogOdds(rank);
        var expected = At(ExpectedLogOdds(rank, Count));
        var observed = new Quantile(ValueAt(rank), Quantile.ProbabilityAt(logOdds));
        if (limits is not { Lower: var lower, Upper: var upper })
            return new BandPoint(observed, expected, expected, expected, IsOutside: false);
        return new BandPoint(observed, expected, At(lower), At(upper), IsOutside: logOdds < lower || logOdds > upper);
    }

    /// <summary>The data's points, with any observations that have no rank.</summary>
    public virtual BandPoint[] Complete(IEnumerable<BandPoint> points) => [.. points];

    protected abstract double UnboundedLogOdds(int rank);

    /// <summary>The data's value, in the units of <see cref="Law"/>.</summary>
    protected abstract double ValueAt(int rank);

    private Quantile At(double logOdds) => Quantile.Of(Law, logOdds);
}
