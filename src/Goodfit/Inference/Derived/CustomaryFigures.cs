namespace Goodfit;

/// <summary>
/// The estimates that a reader will recompute by hand. For a normal or lognormal fit those take the sample's sd, which divides by
/// n − 1. The fitted one divides by n, and would flatter every process.
/// </summary>
internal static class CustomaryFigures
{
    public static bool Suit(FitResult fit) => fit.Model.Scheme.IsComplete
        && fit.Family is { Kind: DataKind.Continuous, Free.Count: 2, Fitter.LocationScale.Law: StandardLaw.Normal };

    /// <summary>The answer that is reported for a fit.</summary>
    public static double Estimate(Question question, FitResult fit)
    {
        var population = Population.Of(fit, fit.Data);
        if (!Suit(fit))
            return question.Answer(population);

        // The capability of a normal process is that of its recorded values, however they were rounded.
        var form = fit.Family.Fitter.LocationScale!;
        var source = question is CapabilityQuestion && !form.IsOnLogs && !fit.Model.Scheme.IsExact ? AsExact(fit) : fit;
        double[] parameters = [.. source.Parameters.Select(parameter => parameter.Estimate)];
        parameters[form.SpreadIndex!.Value] *= Math.Sqrt(fit.Model.Count / (fit.Model.Count - 1.0));
        return question.Answer(population with { Law = fit.Family.Kernel!.Fitted(parameters) });
    }

    private static FitResult AsExact(FitResult fit) =>
        FittedData.Create(fit.Data, fit.Model with { Scheme = Scheme.Exact }, [], new AnalysisOptions()).Result;
}
