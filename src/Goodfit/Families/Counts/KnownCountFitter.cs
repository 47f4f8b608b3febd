namespace Goodfit;

/// <summary>The family whose only member is a mixture or a shift of count laws.</summary>
internal sealed class KnownCountFitter(CountDistribution law) : CountFitter(new KnownCountKernel(law))
{
    public override FitOutcome Fit(in CountProblem problem, Span<double> parameters) => FitOutcome.Fitted;
}
