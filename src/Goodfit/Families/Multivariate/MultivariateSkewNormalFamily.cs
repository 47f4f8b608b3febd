namespace Goodfit;

/// <summary>
/// The multivariate skew-normal. Its maximum likelihood slant is often infinite, so the default fit is penalised.
/// </summary>
internal sealed class MultivariateSkewNormalFamily() : MultivariateFamily(MultivariateSkewNormal.Entry)
{
    public override IReadOnlyList<Estimator> Estimators => [Estimator.Penalised, Estimator.MaximumLikelihood];

    protected override bool CanFitInPart => false;

    public override string WhyNoIntervals =>
        "No intervals are given: the location and the slant can make up for each other, and simulated intervals miss the truth "
        + "far more often than their level says. The standard errors are for large samples, and are no substitute.";

    public override int LeastCount(Family family, int dimension) => base.LeastCount(family, dimension) + 1;

    public override (Family Family, Law Law)? Pivot(Family family, int dimension, bool onlyProbabilities) =>
        family.Free.IsEmpty ? (family, FixedMember(family)) : null;

    public override SlantFitter CreateSlantFitter(int count, int dimension, Estimator estimator) =>
        new(count, dimension, estimator);

    public override MultivariateDistribution Member(LocationAndScale frame, ReadOnlySpan<double> slant) =>
        new MultivariateSkewNormal(frame, slant.ToArray());

    public override double[]? StandardErrors(CanonicalFit fit, int count) => SlantInformation.StandardErrors(fit, count);
}
