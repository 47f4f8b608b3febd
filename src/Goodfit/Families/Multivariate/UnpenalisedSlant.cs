namespace Goodfit;

/// <summary>What the slant of a penalised fit's skewed coordinate would be without the penalty.</summary>
internal static class UnpenalisedSlant
{
    /// <summary>From this size on, the penalty moves the slant too little to change a test's level.</summary>
    public const int LeastCountWithoutNeed = 200;

    // From this size on, one scoring step keeps the tests' level. The maximum itself often diverges, which costs them power.
    private const int LeastCountForOneStep = 50;

    // A strong slant α has a variance of about 2.3α³/n, and the penalty a slope of 2c₁/α. The step is their product.
    private const double StepPerSquare = 4;

    private static readonly SkewNormalFitter OfOneColumn = new();

    public static double Of(LaneArray skewed, double penalised, Scratch scratch)
    {
        double oneStep = penalised + StepPerSquare * penalised * penalised / skewed.Count;
        if (skewed.Count >= LeastCountForOneStep)
            return oneStep;

        using var frame = scratch.Open();
        var sorted = frame.Take();
        sorted.CopyFrom(skewed.Values);
        scratch.Sort(sorted);
        Span<double> parameters = [0, 1, 0];
        var problem = new FitProblem(sorted, ParameterSet.All(parameters.Length), Estimator.MaximumLikelihood, scratch);
        return OfOneColumn.Fit(problem, parameters).Succeeded ? Math.Abs(parameters[SkewFitter.Slant]) : oneStep;
    }
}
