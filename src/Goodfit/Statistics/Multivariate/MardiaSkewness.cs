namespace Goodfit;

/// <summary>n/6 times the mean of (zⱼ·zₖ)³ over all pairs, which tends to χ² with d(d + 1)(d + 2)/6 degrees of freedom.</summary>
internal sealed class MardiaSkewness() : MultivariateNormalityStatistic("mardia-skewness", "Mardia's skewness", Tail.Upper)
{
    public override double Compute(CanonicalSample sample)
    {
        using var frame = sample.Scratch.Open();
        var cubes = frame.Take();
        Columns.MeanCubedProducts(sample.Coordinates, cubes, sample.Scratch);
        return Math.Max(0, sample.Count * cubes.Mean() / 6);
    }

    internal override bool TrustsFormula(Model model) => IsNearLimit(model);

    protected override double ApproximatePValue(double statistic, double n, double d) =>
        ChiSquaredKernel.Instance.With(d * (d + 1) * (d + 2) / 6).Survival(statistic);
}
