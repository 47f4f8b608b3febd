namespace Goodfit;

internal enum IntervalMethod
{
    /// <summary>Percentiles over the mirror images of refits: see <see cref="PivotForm"/>.</summary>
    Pivot,

    /// <summary>A likelihood-ratio test whose cutoff is simulated at each limit.</summary>
    SimulatedRatio,

    /// <summary>A likelihood-ratio test with the cutoff of the χ² law.</summary>
    ChiSquaredRatio,

    /// <summary>Bias-corrected percentiles of refits, where there is no likelihood to profile.</summary>
    Percentile,
}

/// <summary>How the intervals of a fit are obtained. The results, the tables and the methods paragraph all read it.</summary>
/// <param name="Method">The method.</param>
/// <param name="Replicates">The number of samples in each simulation.</param>
/// <param name="Alpha">One minus the coverage.</param>
/// <param name="Seed">The user's seed.</param>
internal sealed record IntervalPlan(IntervalMethod Method, int Replicates, double Alpha, long Seed)
{
    /// <summary>From this many informative values on, the χ² cutoff of a regular fit has been measured to hold.</summary>
    public const int LeastCountForChiSquared = 500;

    // Unless told otherwise, a very large sample gets fewer refits: about this many observations in all.
    private const double ObservationBudget = 5e7;
    private const int FewestRefits = 199;

    // A simulated cutoff takes at least this many replicates, and enough to expect this many beyond it.
    private const int FewestRatios = 999, RatiosBeyond = 20;

    /// <summary>The size of the simulated samples, where that is smaller than the data's.</summary>
    public int? StandInCount { get; private init; }

    /// <summary>
    /// Whether the parameters take the <see cref="NormalLimits"/>, so that only other figures need a simulation.
    /// </summary>
    public bool HasFormulas { get; private init; }

    /// <summary>The fewest replicates that leave one beyond each limit.</summary>
    public double NeededReplicates => Math.Ceiling(2 / Alpha) - 1;

    public bool HasEnoughReplicates => Method == IntervalMethod.ChiSquaredRatio || HasFormulas || Replicates >= NeededReplicates;

    public ulong Key => RandomStream.Key(Seed, "null");

    /// <summary>The cutoff of a likelihood ratio in a large sample from a regular family.</summary>
    public double LimitCutoff => Square(StandardNormal.Quantile(Alpha / 2));

    /// <summary>
    /// A smaller sample feels a bound from further away, which lowers its cutoff. So a stand-in may only raise it. On a plateau
    /// nearly every replicate has a ratio of about 0, and a value that fits as well as the estimate must still be accepted.
    /// </summary>
    public double LeastCutoff => Replicates == 0 || StandInCount is not null ? LimitCutoff : LimitCutoff / 10;

    /// <summary>Two Monte Carlo standard errors of the root of a simulated cutoff, but no more than 0.15.</summary>
    public double RootTolerance
    {
        get
        {
            double density = Math.Exp(-LimitCutoff / 2 - StandardNormal.LogRootTwoPi);
            return Math.Min(0.15, Math.Sqrt(Alpha * (1 - Alpha) / Replicates) / density);
        }
    }

    /// <summary>Null where no intervals are wanted, none would hold, or nothing was estimated.</summary>
    public static IntervalPlan? For(FitResult fit, DataSample data, AnalysisOptions options)
    {
        if (options.Replicates == 0 || fit.FreeParameters == 0 || fit.Family.Definition.WhyNoIntervals is not null)
            return null;
        var model = fit.Model;
        int refits = (int)Math.Clamp(ObservationBudget / data.Count, FewestRefits, AnalysisOptions.DefaultReplicates);
        if (fit.Family.Definition is MultivariateNormalFamily)
            return new IntervalPlan(IntervalMethod.Pivot, 0, options.Alpha, options.Seed) { HasFormulas = true };
        if (options.Replicates is null && NormalLimits.Suit(model))
            return Using(IntervalMethod.Pivot, Question.In(options).Any() ? refits : 0) with { HasFormulas = true };
        if (model.IntervalPivot is not null)
            return Using(IntervalMethod.Pivot, refits);
        if (!fit.Family.Definition.CanHoldParameters)
            return Using(IntervalMethod.Percentile, refits);
        if (options.Replicates is null && SuitsChiSquared(fit, data))
            return Using(IntervalMethod.ChiSquaredRatio, 0);
        double wanted = Math.Ceiling(RatiosBeyond / options.Alpha) - 1;
        int ratios = (int)Math.Clamp(wanted, FewestRatios, AnalysisOptions.DefaultReplicates);
        return Using(IntervalMethod.SimulatedRatio, ratios) with { StandInCount = model.StandInCount };

        IntervalPlan Using(IntervalMethod method, int replicates) =>
            new(method, options.Replicates ?? replicates, options.Alpha, options.Seed);
    }

    /// <summary>Words that follow "The intervals come from".</summary>
    /// <param name="replicates">The <see cref="Replicates"/> in words, or their range over several fits.</param>
    public string Source(string replicates) => this switch
    {
        { HasFormulas: true, Replicates: 0 } => "the t and χ² distributions",
        { Method: IntervalMethod.Pivot } => $"pivots, with {replicates} simulated samples",
        { Method: IntervalMethod.Percentile } => $"bias-corrected percentiles of the fits to {replicates} simulated samples",
        { Method: IntervalMethod.SimulatedRatio, StandInCount: { } count } =>
            $"the likelihood ratio, with the greater of its χ² cutoff and one from {replicates} samples of "
            + $"{Text.Whole(count)} values simulated at each limit",
        { Method: IntervalMethod.SimulatedRatio } =>
            $"the likelihood ratio, with its cutoff from {replicates} samples simulated at each limit",
        _ => "the likelihood ratio with its χ² cutoff, which holds in a sample this large",
    };

    private static bool SuitsChiSquared(FitResult fit, DataSample data)
    {
        // A corner in the density slows the approach to the χ² law.
        if (fit.Family.Kind == DataKind.Continuous && fit.Family.Fitter.HasKinks)
            return false;

        // The units that share the fullest value or row, or that are censored on the commoner side, say little.
        double informative = fit.Model.Scheme.IsExact
            ? data.Count - data.MostTies + 1
            : data.Count * fit.Model.Scheme.InformativeShare;
        return informative >= LeastCountForChiSquared
            && fit.Parameters.All(each => each is { IsFixed: true } or { StandardError: not null, IsEndPoint: false });
    }
}
