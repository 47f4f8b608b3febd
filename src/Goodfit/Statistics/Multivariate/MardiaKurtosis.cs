namespace Goodfit;

/// <summary>(mean |z|⁴ − d(d + 2)) √(n/(8d(d + 2))), which tends to the standard normal.</summary>
internal sealed class MardiaKurtosis() : MultivariateNormalityStatistic("mardia-kurtosis", "Mardia's kurtosis", Tail.Both)
{
    public override double Compute(CanonicalSample sample)
    {
        using var frame = sample.Scratch.Open();
        var norms = frame.Take();
        Columns.SquaredNorms(sample.Coordinates, norms);
        double expected = sample.Dimension * (sample.Dimension + 2);
        return (norms.MeanSquareAbout(0) - expected) * Math.Sqrt(sample.Count / (8 * expected));
    }

    internal override bool TrustsFormula(Model model) => IsNearLimit(model);

    protected override double ApproximatePValue(double statistic, double n, double d) =>
        2 * StandardNormal.Cdf(-Math.Abs(statistic));
}
