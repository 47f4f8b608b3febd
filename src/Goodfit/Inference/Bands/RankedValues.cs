namespace Goodfit;

/// <summary>One column of exact values. An observation that defines an estimated end point has no rank.</summary>
internal sealed class RankedValues(Model model) : RankedSample
{
    private readonly UnivariateWorkspace workspace = (UnivariateWorkspace)Workspace.Create(model, []);
    private readonly (int? Lowest, int? Highest) ends = model.Family.Fitter.EndPoints(model.Family.Free);
    private (DataSample Data, FitResult Fit) loaded;

    public override int Count => workspace.Sample.Count;

    protected override Distribution Law => loaded.Fit.Distribution;

    public override void Load(DataSample data, FitResult fit)
    {
        workspace.Load(data);
        workspace.Fit();
        loaded = (data, fit);
    }

    public override bool Refit(FitState fit, ref RandomStream random)
    {
        workspace.DrawFromFit(fit, ref random);
        return workspace.Fit().Succeeded;
    }

    public override BandPoint[] Complete(IEnumerable<BandPoint> points) =>
        [.. EndPoint(ends.Lowest, 0), .. points, .. EndPoint(ends.Highest, 1)];

    protected override double UnboundedLogOdds(int rank) => workspace.Sample.LogCdf[rank] - workspace.Sample.LogSurvival[rank];

    protected override double ValueAt(int rank) => loaded.Data.Sorted[ends.Lowest is null ? rank : rank + 1];

    private BandPoint[] EndPoint(int? parameter, double probability) =>
        parameter is { } index ? [BandPoint.Pinned(new Quantile(loaded.Fit.Parameters[index].Estimate, probability))] : [];
}
