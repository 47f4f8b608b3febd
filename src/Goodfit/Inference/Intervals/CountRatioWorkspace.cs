namespace Goodfit;

/// <summary>Likelihood ratios of counts, whose own solvers take any parameter or one tail held, and need no start.</summary>
internal sealed class CountRatioWorkspace(Model model) : RatioWorkspace
{
    private readonly CountWorkspace workspace = new(model, []);
    private readonly FitState source = new(model.Family.ParameterNames.Count);

    public static CountRatioWorkspace Holding(FitResult fit, DataSample data)
    {
        var holding = new CountRatioWorkspace(fit.Model);
        holding.workspace.Load(data);
        return holding;
    }

    public static CountRatioWorkspace Drawing(FitResult fit, double[] law, int count)
    {
        var drawing = new CountRatioWorkspace(fit.Model with { Count = count });
        law.CopyTo(drawing.source.Parameters, 0);
        return drawing;
    }

    public override void Draw(ref RandomStream random) => workspace.DrawFromFit(source, ref random);

    public override double HeightAt(ReadOnlySpan<double> parameters, Hypothesis? hypothesis = null)
    {
        parameters.CopyTo(workspace.State.Parameters);
        return workspace.LogLikelihood;
    }

    public override (FitOutcome Outcome, double Height) Fit(Span<double> parameters) => Take(workspace.Fit(), parameters);

    public override (FitOutcome Outcome, double Height) Fit(Hypothesis hypothesis, Span<double> parameters, Effort effort)
    {
        if (hypothesis.Parameter is (int index, double value))
            return Take(workspace.FitHolding(index, value), parameters);
        var outcome = workspace.FitHolding(hypothesis.Quantile!.Value);
        return Take(outcome.Succeeded ? outcome : FitOutcome.OutsideSupport, parameters);
    }

    public override Interval SearchRange(int index, ReadOnlySpan<double> parameters) =>
        model.Family.Counts.Kernel.Parameters[index].Range;

    private (FitOutcome Outcome, double Height) Take(FitOutcome outcome, Span<double> parameters)
    {
        workspace.State.Parameters.CopyTo(parameters);
        return (outcome, outcome.Succeeded ? workspace.LogLikelihood : double.NaN);
    }
}
