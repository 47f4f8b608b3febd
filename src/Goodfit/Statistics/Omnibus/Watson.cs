namespace Goodfit;

/// <summary>U² = W² − n(ū − ½)², computed without the subtraction as W² of the centred values.</summary>
internal sealed class Watson(ProbabilitySource source) : UniformityStatistic("watson", "Watson", source)
{
    public override double Compute(Probabilities probabilities) =>
        Goodfit.CramerVonMises.Of(probabilities.Lower, probabilities.Lower.Mean() - 0.5);

    internal override double? LimitScale(int count) => 1;
}
