namespace Goodfit;

/// <summary>
/// The figures that a reader will recompute by hand. For a normal or lognormal fit those take the sample's sd, which divides by
/// n − 1. The fitted one divides by n, and would flatter every process.
/// </summary>
internal static class CustomaryFigures
{
    public static bool Suit(FitResult fit) => fit.Model.Scheme.IsComplete
        && fit.Family is { Kind: DataKind.Continuous, Free.Count: 2, Fitter.LocationScale.Law: StandardLaw.Normal };

    /// <summary>The fit behind Pp and Ppk. Those of a normal are of the recorded values, however they were rounded.</summary>
    public static FitResult ForCapability(FitResult fit) =>
        Suit(fit) && !fit.Model.Scheme.IsExact && !fit.Family.Fitter.LocationScale!.IsOnLogs
            ? FittedData.Create(fit.Data, fit.Model with { Scheme = Scheme.Exact }, [], new AnalysisOptions()).Result
            : fit;

    /// <summary>The answer that is reported for a fit.</summary>
    public static double Estimate(Question question, FitResult fit)
    {
        var population = Population.Of(fit, fit.Data);
        if (!Suit(fit))
            return question.Answer(population);
        double[] parameters = [.. fit.Parameters.Select(parameter => parameter.Estimate)];
        parameters[fit.Family.Fitter.LocationScale!.SpreadIndex!.Value] *= Math.Sqrt(fit.Model.Count / (fit.Model.Count - 1.0));
        return question.Answer(population with { Law = fit.Family.Kernel!.Fitted(parameters) });
    }
}
