namespace Goodfit;

/// <summary>
/// A user's family with an estimator of its own. Its parameters' roles are unknown, so it works in the data's own units. The
/// estimator takes only exact values, so for incomplete data it gives the start of a maximum-likelihood fit.
/// </summary>
internal sealed class CustomFitter(
    string name,
    IReadOnlyList<string> parameterNames,
    Func<ReadOnlySpan<double>, double[]> estimate,
    Func<ReadOnlySpan<double>, Distribution> create)
    : Fitter(new CustomKernel(
        name, [.. parameterNames.Select(each => new Parameter(each, Role.Shape, Interval.Real, 0))], create))
{
    public override bool CanHoldParameters => false;

    public override FitOutcome Fit(in FitProblem problem, Span<double> parameters)
    {
        double[] estimates = estimate(problem.Sorted.Values);
        if (estimates.Length != parameters.Length)
        {
            throw new InvalidInputException(
                $"The estimator of {Name} must return {Text.Count(parameters.Length, "value")}, not {estimates.Length}.");
        }
        estimates.CopyTo(parameters);
        return FitOutcome.Fitted;
    }

    public override string ShortfallOfIntervals(int count) =>
        "These intervals are approximate, and can be too narrow in a small sample. A family that is defined without an "
        + "estimator gets likelihood-ratio intervals, which hold their level better.";

    public override bool IsLaw(ReadOnlySpan<double> parameters) => ((CustomKernel)Kernel).Accepts(parameters);

    public override string? Objection(ReadOnlySpan<double> parameters, ParameterSet free) =>
        $"The parameters of {Name} cannot be fixed, because its estimator fits them all. "
        + "Define it without an estimator, or with fewer parameters.";

    // The information bound holds only for an efficient estimator, which a user's need not be.
    public override double[] StandardErrors(ReadOnlySpan<double> parameters, ParameterSet free, int count) =>
        [.. Enumerable.Repeat(double.NaN, parameters.Length)];
}
