namespace Goodfit;

internal enum IntervalMethod
{
    /// <summary>Percentiles over the mirror images of refits: see <see cref="PivotForm"/>.</summary>
    Pivot,

    /// <summary>Bias-corrected percentiles of refits.</summary>
    Percentile,
}

/// <summary>How the intervals of a fit are obtained. The results, the tables and the methods paragraph all read it.</summary>
/// <param name="Method">The method.</param>
/// <param name="Replicates">The number of samples in each simulation.</param>
/// <param name="Alpha">One minus the coverage.</param>
/// <param name="Seed">The user's seed.</param>
internal sealed record IntervalPlan(IntervalMethod Method, int Replicates, double Alpha, long Seed)
{
    // Unless told otherwise, a very large sample gets fewer replicates: about this many observations in all.
    private const double ObservationBudget = 5e7;
    private const int FewestReplicates = 199;

    /// <summary>The fewest replicates that leave one beyond each limit.</summary>
    public double NeededReplicates => Math.Ceiling(2 / Alpha) - 1;

    public bool HasEnoughReplicates => Replicates >= NeededReplicates;

    public ulong Key => RandomStream.Key(Seed, "null");

    /// <summary>Null where no intervals are wanted, or nothing was estimated.</summary>
    public static IntervalPlan? For(FitResult fit, DataSample data, AnalysisOptions options)
    {
        if (options.Replicates == 0 || fit.FreeParameters == 0)
            return null;
        int affordable = (int)Math.Clamp(ObservationBudget / data.Count, FewestReplicates, AnalysisOptions.DefaultReplicates);
        var method = fit.Model.IntervalPivot is null ? IntervalMethod.Percentile : IntervalMethod.Pivot;
        return new IntervalPlan(method, options.Replicates ?? affordable, options.Alpha, options.Seed);
    }

    /// <summary>Words that follow "The intervals come from".</summary>
    /// <param name="replicates">The <see cref="Replicates"/> in words, or their range over several fits.</param>
    public string Source(string replicates) => Method switch
    {
        IntervalMethod.Pivot => $"pivots, whose distribution is taken from {replicates} simulated samples",
        _ => $"bias-corrected percentiles of the fits to {replicates} simulated samples",
    };
}
