namespace Goodfit;

/// <summary>The Pearson fit of the logarithms.</summary>
internal sealed class LogPearsonFitter() : PositiveFitter(LogPearsonKernel.Instance)
{
    private readonly PearsonFitter pearson = new();

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        using var frame = problem.Scratch.Open();
        return pearson.Fit(problem with { Sorted = Logarithms(problem.Sorted, 1, frame.Take()) }, parameters);
    }

    public override FitOutcome FindStart(in FitProblem problem, Span<double> parameters)
    {
        using var frame = problem.Scratch.Open();
        return pearson.FindStart(problem with { Sorted = Logarithms(problem.Sorted, 1, frame.Take()) }, parameters);
    }

    public override bool SolvesQuickly(ParameterSet free) => pearson.SolvesQuickly(free);

    public override bool HasMovingEnd(ParameterSet free) => true;

    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        pearson.StandardErrors(parameters, free, count);
}
