namespace Goodfit;

/// <summary>The squared lengths of a multivariate sample's canonical coordinates, which are χ² whatever the slant.</summary>
internal sealed class RankedRadii(Model model) : RankedSample
{
    private readonly MultivariateWorkspace workspace = new(model, []);
    private readonly LaneArray radii = new(model.Count);

    public override int Count => radii.Count;

    protected override Distribution Law { get; } = Distribution.Parse($"chi-squared({model.Dimension})");

    public override void Load(DataSample data, FitResult fit)
    {
        workspace.Load(data);
        Fit();
    }

    public override bool Refit(FitState fit, ref RandomStream random)
    {
        workspace.DrawFromFit(fit, ref random);
        return Fit();
    }

    protected override double UnboundedLogOdds(int rank) => Law.LogCdf(ValueAt(rank)) - Law.LogSurvival(ValueAt(rank));

    protected override double ValueAt(int rank) => radii.Values[rank];

    private bool Fit()
    {
        if (!workspace.Fit().Succeeded)
            return false;
        Columns.SquaredNorms(workspace.Sample.Coordinates, radii);
        workspace.Sample.Scratch.Sort(radii);
        return true;
    }
}
