namespace Goodfit;

/// <summary>What every family declares, whatever its kind.</summary>
internal abstract class FamilyDefinition
{
    public abstract DataKind Kind { get; }

    public abstract string Name { get; }

    public abstract string Description { get; }

    public abstract IReadOnlyList<string> ParameterNames { get; }

    /// <summary>The default comes first.</summary>
    public virtual IReadOnlyList<Estimator> Estimators => [Estimator.MaximumLikelihood];

    /// <summary>
    /// Whether it can be fitted by its likelihood with any one number held, as a likelihood-ratio interval needs.
    /// </summary>
    public virtual bool CanHoldParameters => false;

    /// <summary>The tests that it gets when none is named.</summary>
    public TestSet Tests { get; init; } = TestSet.General;

    /// <summary>Its place in a comparison for which no families are named.</summary>
    public Standing Standing { get; init; } = Standing.Uncommon;

    /// <summary>A parameter that such a comparison holds fixed.</summary>
    public (string Name, double Value)? FixedWhenCompared { get; init; }

    /// <summary>A better known family that such a comparison recommends in place of this one, if it does about as well.</summary>
    public Family? GivesWayTo { get; init; }

    /// <summary>A common family that this one holds as a special case, with one parameter fewer.</summary>
    public Family? Extends { get; init; }

    /// <summary>A family with the same members in other coordinates, which a comparison lists in place of this one.</summary>
    public Family? TwinOf { get; init; }

    /// <summary>Set by a family for which no method of intervals holds its level.</summary>
    public virtual string? WhyNoIntervals => null;

    /// <summary>Unless it <see cref="CanHoldParameters"/>: how its intervals fall short at this size, if they do.</summary>
    public virtual string? ShortfallOfIntervals(int count) => null;

    /// <summary>The family with the parameters that the notation fixes.</summary>
    public abstract Family Bind(Notation.Call call);

    /// <summary>One of a family's fixed parameters in the notation.</summary>
    public virtual string WriteFixed(ReadOnlySpan<double> values, int parameter) => Text.Exact(values[parameter]);

    /// <summary>The fewest observations that can be fitted and tested.</summary>
    public abstract int LeastCount(Family family, int dimension);

    /// <summary>
    /// Where the null distribution of the statistics is free of the parameters: a standard family and a member of it, whose
    /// simulation serves every sample of that size. Otherwise null.
    /// </summary>
    /// <param name="family">The family as the user fixed it.</param>
    /// <param name="dimension">The number of columns.</param>
    /// <param name="onlyProbabilities">Whether every statistic sees the data through u = F(x) alone.</param>
    public abstract (Family Family, Law Law)? Pivot(Family family, int dimension, bool onlyProbabilities);
}
