namespace Goodfit;

/// <summary>A <see cref="Statistic"/> that has a formula for counts.</summary>
internal interface ICountStatistic
{
    /// <summary>Runs once per replicate, so it must not allocate.</summary>
    double Compute(FittedCounts fitted);

    /// <summary>What the statistic says about how the data depart. Runs for the data only.</summary>
    Explanation? Explain(FittedCounts fitted) => null;
}

/// <summary>A test of count families alone.</summary>
internal abstract class CountStatistic(string id, string description, Tail tail)
    : Statistic(id, description, tail), ICountStatistic
{
    public abstract double Compute(FittedCounts fitted);

    public virtual Explanation? Explain(FittedCounts fitted) => null;

    internal sealed override bool IsTestOf(Family family) => family.Kind == DataKind.Counts;
}
