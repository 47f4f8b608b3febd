namespace Goodfit;

/// <summary>The likelihood of the user's data: its highest point, and how far below that a hypothesis stays.</summary>
internal sealed class DataLikelihood
{
    // Beyond this size a second maximum is too rare to pay for a global search.
    private const int MostCountForGlobal = 2000;

    private readonly RatioWorkspace workspace;
    private readonly double top;
    private readonly bool hasOneParameter;

    public DataLikelihood(FitResult fit, DataSample data)
    {
        workspace = RatioWorkspace.OfData(fit, data);
        hasOneParameter = fit.Family.Free.Count == 1;
        Count = data.Count;
        WantsGlobalSearch = data.Count <= MostCountForGlobal
            && fit.Family.Kind == DataKind.Continuous
            && fit.Family.Fitter.CanHaveSeveralMaxima(fit.Family.Free);

        // The estimate is not the top where it comes from Lian's algorithm, or ignores the penalty on a moving end.
        Peak = fit.State.Parameters;
        top = workspace.HeightAt(Peak);
        double[] refit = [.. Peak];
        var (outcome, height) = workspace.Fit(refit);
        if (outcome.Succeeded && !(height <= top))
            (Peak, top) = (refit, height);
    }

    /// <summary>The parameters at the highest point, in standard units.</summary>
    public double[] Peak { get; }

    public int Count { get; }

    /// <summary>Whether a fit that follows on from its neighbour may be on a lower hill than another.</summary>
    public bool WantsGlobalSearch { get; }

    public Interval SearchRange(int index) => workspace.SearchRange(index, Peak);

    /// <summary>A second opinion on a held fit, by other ways than the usual one.</summary>
    public HeldFit HoldGlobally(Quantity quantity, double value, double distance, double[] start)
    {
        var near = Hold(quantity, value, distance, start, Effort.FromStart);
        var far = Hold(quantity, value, distance, start, Effort.FromScratch);
        return far.Ratio < near.Ratio ? far : near;
    }

    public HeldFit Hold(Quantity quantity, double value, double distance, double[] start, Effort effort = Effort.Usual)
    {
        double[] parameters = [.. start];
        var (outcome, height) = quantity.Holding(value, distance) is { } hypothesis
            ? workspace.Fit(hypothesis, parameters, effort)
            : (FitOutcome.OutsideSupport, double.NaN);

        // With nothing left to search for, a failure can only mean that the law cannot produce the data.
        if (!outcome.Succeeded && hasOneParameter)
            outcome = FitOutcome.OutsideSupport;
        double ratio = outcome.Succeeded ? Math.Max(0, 2 * (top - height)) : double.PositiveInfinity;
        return new HeldFit(distance, value, ratio, parameters, outcome);
    }
}
