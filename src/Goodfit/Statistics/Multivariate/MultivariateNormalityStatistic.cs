namespace Goodfit;

/// <summary>A test of multivariate normality on the whitened sample, with an approximate p-value in closed form.</summary>
internal abstract class MultivariateNormalityStatistic(string id, string description, Tail tail)
    : Statistic(id, description, tail), IMultivariateStatistic
{
    public abstract double Compute(CanonicalSample sample);

    internal sealed override bool IsTestOf(Family family) => family.Definition is MultivariateNormalFamily;

    // The approximations allow for a fitted mean and covariance.
    internal sealed override double? FormulaPValue(double statistic, Model model) =>
        model.Family.HasFixed ? null : ApproximatePValue(statistic, model.Count, model.Dimension);

    // Mardia's limits are approached like d²/n. Beyond this, the kurtosis is biased by under 0.15 of its spread.
    protected static bool IsNearLimit(Model model) =>
        model.Count > Math.Max(Model.LargeSample, 25 * model.Dimension * (model.Dimension + 2));

    protected abstract double ApproximatePValue(double statistic, double n, double d);
}
