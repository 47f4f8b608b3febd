namespace Goodfit;

/// <summary>V = D⁺ + D⁻.</summary>
internal sealed class Kuiper(ProbabilitySource source) : UniformityStatistic("kuiper", "Kuiper", source)
{
    public override double Compute(Probabilities probabilities)
    {
        var (above, below) = Goodfit.KolmogorovSmirnov.Gaps(probabilities.Lower);
        return above + below;
    }

    internal override double? LimitScale(int count) => Math.Sqrt(count);
}
