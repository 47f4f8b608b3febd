namespace Goodfit;

/// <summary>W² = 1/(12n) + Σ(uᵢ − (i − ½)/n)².</summary>
internal sealed class CramerVonMises(ProbabilitySource source)
    : UniformityStatistic("cvm", "Cramér-von Mises", source), ICountStatistic
{
    /// <summary>W² of the values u − <paramref name="shift"/>.</summary>
    public static double Of(LaneArray u, double shift)
    {
        double step = 1.0 / u.Count;
        var sum = Lanes.Zero;
        for (int i = 0; i < u.Blocks; i++)
            sum += u.Live(i, Square(u[i] - shift - (u.Ranks(i) - 0.5) * step));
        return step / 12 + Sum(sum);
    }

    public override double Compute(Probabilities probabilities) => Of(probabilities.Lower, 0);

    public double Compute(FittedCounts fitted) => CountDistances.CramerVonMises(fitted);

    internal override double? LimitScale(int count) => 1;
}
