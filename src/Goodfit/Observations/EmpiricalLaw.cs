namespace Goodfit;

/// <summary>The distribution function of a <see cref="TurnbullEstimate"/>, to set beside a fitted one.</summary>
internal sealed class EmpiricalLaw
{
    private readonly double[] lowers, uppers, cumulated;

    public EmpiricalLaw(TurnbullEstimate estimate)
    {
        Masses = estimate.Masses;
        lowers = new double[Masses.Count];
        uppers = new double[Masses.Count];
        cumulated = new double[Masses.Count + 1];
        for (int i = 0; i < Masses.Count; i++)
        {
            (lowers[i], uppers[i]) = (Masses[i].Lower, Masses[i].Upper);
            cumulated[i + 1] = cumulated[i] + Masses[i].Probability;
        }
    }

    public IReadOnlyList<TurnbullMass> Masses { get; }

    /// <summary>The stretch beyond which the data say nothing of the law's shape.</summary>
    public (double Low, double High) Seen =>
        (double.IsFinite(lowers[0]) ? lowers[0] : uppers[0], double.IsFinite(uppers[^1]) ? uppers[^1] : lowers[^1]);

    /// <summary>The value or interval that holds the median.</summary>
    public TurnbullMass Median => Masses[OrderStatistics.CountBelow(cumulated, 0.5 - 1e-9) - 1];

    /// <summary>The probability of the masses before the one at this index.</summary>
    public double ShareBefore(int mass) => cumulated[mass];

    /// <summary>The share at or below a value. Within an interval that carries probability, only its limits are known.</summary>
    public (double Least, double Most) ShareAt(double value)
    {
        int ended = OrderStatistics.CountAtMost(uppers, value), begun = OrderStatistics.CountBelow(lowers, value);
        return (cumulated[ended], cumulated[Math.Max(ended, begun)]);
    }
}
