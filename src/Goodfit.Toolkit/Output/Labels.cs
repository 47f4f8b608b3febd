namespace Goodfit.Toolkit.Output;

/// <summary>The words and digits that results go by in more than one place.</summary>
internal static class Labels
{
    public static string? MethodName(this TestOutcome outcome) => outcome.Method switch
    {
        PValueMethod.Simulation => "simulation",
        PValueMethod.Formula => "formula",
        _ => null,
    };

    public static string InWords(this Estimator estimator) => estimator switch
    {
        Estimator.MaximumLikelihood => "maximum likelihood",
        Estimator.Penalised => "penalised likelihood",
        _ => $"the estimator {estimator.Name()}",
    };

    public static string Conclusion(this TestResult result) => result switch
    {
        { IsTested: false } => "not tested",
        { Rejected: true } => "rejected",
        { Passed: false } => "no verdict",
        _ => "not rejected",
    };

    /// <summary>What a comparison makes of one of its fitted families.</summary>
    public static string Standing(this Comparison comparison, Candidate candidate)
    {
        if (ReferenceEquals(candidate, comparison.Recommended))
            return "recommended";
        return comparison.Recommendation.ShortfallOf(candidate) switch
        {
            Shortfall.NotDetermined => "not determined",
            Shortfall.InfiniteMean => "infinite mean",
            _ => candidate.Result!.Conclusion(),
        };
    }

    /// <summary>An estimate or an end of its interval, with the digits that its standard error calls for.</summary>
    public static TableCell Cell(this ParameterEstimate parameter, double? value, DataSample data)
    {
        if (value is not { } number)
            return default;
        if (parameter.IsFixed)
            return TableCell.Number(number, Text.Exact(number));

        // Without a standard error, an estimate that lies among the data must still be told apart from them.
        double range = data.Sorted[^1] - data.Sorted[0];
        double fallback = Math.Abs(number - data.Sorted[0]) <= 10 * range ? range / 10 : double.NaN;
        double uncertainty = Math.Max(parameter.StandardError ?? fallback, Math.Abs(number - parameter.Estimate) / 10);
        return TableCell.Number(number, Figures.Beside(number, uncertainty));
    }

    /// <summary>"scale", or for an entry of a vector or matrix "scale[Ht, Wt]".</summary>
    public static string Label(this ParameterEstimate parameter, IReadOnlyList<string> columns) => parameter.Position.Count == 0
        ? parameter.Name
        : $"{parameter.Name}[{string.Join(", ", parameter.Position.Select(index => columns[index]))}]";
}
