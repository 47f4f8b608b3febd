namespace Goodfit;

/// <summary>What the laws of positive values share at the ends of their range.</summary>
internal static class PositiveLaws
{
    /// <summary>ln xᵖ from ln x, with 0⁰ = 1.</summary>
    [MethodImpl(Inline)]
    public static Lanes LogOfPower(Lanes log, double power) => power == 0 ? Lanes.Zero : power * log;

    /// <summary>The limit of ln(factor · xᵖ) as x falls to 0.</summary>
    public static double LogAtZero(double logFactor, double power) => power == 0 ? logFactor : power * double.NegativeInfinity;

    /// <summary>Moves draws that underflowed or overflowed to the nearest value whose logarithm a fit can take.</summary>
    public static void KeepInRange(LaneArray draws)
    {
        for (int i = 0; i < draws.Blocks; i++)
            draws[i] = Min(Max(draws[i], SmallestNormal), double.MaxValue);
    }
}
