namespace Goodfit;

/// <summary>A* = A² (1 + 0.75/n + 2.25/n²), on the scores with divisor n − 1.</summary>
internal sealed class ModifiedAndersonDarling()
    : NormalityStatistic("ad-star", "Anderson-Darling, modified for normality", leastCount: 8)
{
    protected override (int From, int To)? Trusted => (8, int.MaxValue);

    public override double Compute(FittedSample sample)
    {
        double n = sample.Count;
        return Goodfit.AndersonDarling.Of(StandardScores.ProbabilitiesOf(sample)) * (1 + (0.75 * n + 2.25) / (n * n));
    }

    internal override double? LimitScale(int count) => 1;

    // The last parabola would turn upwards, so it is cut off at a p-value of about 4e-24.
    protected override double? PValue(double statistic, double n) => statistic switch
    {
        < 0.2 => 1 - Math.Exp(Polynomial(statistic, -13.436, 101.14, -223.73)),
        < 0.34 => 1 - Math.Exp(Polynomial(statistic, -8.318, 42.796, -59.938)),
        < 0.6 => Math.Exp(Polynomial(statistic, 0.9177, -4.279, -1.38)),
        _ => Math.Exp(Polynomial(Math.Min(statistic, 10), 1.2937, -5.709, 0.0186)),
    };
}
