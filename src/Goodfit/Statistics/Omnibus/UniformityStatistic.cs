namespace Goodfit;

/// <summary>A test of whether probabilities are uniform, which suits any continuous family. Large values reject.</summary>
internal abstract class UniformityStatistic(string id, string description, ProbabilitySource source)
    : UnivariateStatistic(id + source.IdSuffix, description + source.DescriptionSuffix)
{
    protected UniformityStatistic(string id, string description)
        : this(id, description, ProbabilitySource.Fitted)
    {
    }

    internal sealed override bool UsesOnlyProbabilities => true;

    public sealed override double Compute(FittedSample sample) => Compute(source.Read(sample));

    public abstract double Compute(Probabilities probabilities);

    internal sealed override bool IsTestOf(Family family) =>
        source.Law is null ? base.IsTestOf(family) : family.Kernel == source.Law;
}
