namespace Goodfit;

/// <summary>
/// A test of one location-scale family that standardises the sample by its own location and scale. Fixing a parameter therefore
/// changes neither the statistic nor its null distribution, and the fixed value goes untested.
/// </summary>
internal abstract class ShapeStatistic(DistributionKernel law, string id, string description, int leastCount, Tail tail)
    : UnivariateStatistic(id, description, tail)
{
    internal sealed override int LeastCount => leastCount;

    internal sealed override bool SeesShapeAlone => true;

    /// <summary>The sample sizes at which the formula's size was found to be right; docs/tests.md has the figures.</summary>
    protected virtual (int From, int To)? Trusted => null;

    internal sealed override bool IsTestOf(Family family) => family.Kernel == law;

    internal sealed override double? FormulaPValue(double statistic, Model model) => PValue(statistic, model.Count);

    internal sealed override bool TrustsFormula(Model model) =>
        Trusted is { } sizes && model.Count >= sizes.From && model.Count <= sizes.To;

    /// <summary>
    /// The p-value from a closed form, or null where there is none. The size is a double, since its powers overflow.
    /// </summary>
    protected virtual double? PValue(double statistic, double n) => null;
}
