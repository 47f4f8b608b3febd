namespace Goodfit;

/// <summary>A² = −n − (1/n) Σ [(2i − 1) ln uᵢ + (2n + 1 − 2i) ln(1 − uᵢ)].</summary>
internal sealed class AndersonDarling(ProbabilitySource source)
    : UniformityStatistic("ad", "Anderson-Darling", source), ICountStatistic
{
    public static double Of(Probabilities probabilities)
    {
        LaneArray logLower = probabilities.LogLower, logUpper = probabilities.LogUpper;
        Lanes step = new(2.0 / probabilities.Count), position = Lanes.Indices + 0.5, sum = Lanes.Zero;
        for (int i = 0; i < logLower.Blocks; i++, position += Lanes.Count)
        {
            var weight = position * step;
            sum -= logLower.Live(i, MultiplyAdd(2 - weight, logUpper[i], MultiplyAdd(weight, logLower[i], Lanes.One)));
        }
        return Sum(sum);
    }

    public override double Compute(Probabilities probabilities) => Of(probabilities);

    public double Compute(FittedCounts fitted) => CountDistances.AndersonDarling(fitted);

    internal override double? LimitScale(int count) => 1;
}
