namespace Goodfit;

/// <summary>Why a simulation ended.</summary>
internal enum Stop
{
    /// <summary>Every replicate ran.</summary>
    Complete,

    /// <summary>The p-value was already clearly above the level.</summary>
    ClearlyLarge,

    /// <summary>The p-value was already clearly below the level.</summary>
    ClearlySmall,
}

/// <summary>
/// Ends a simulation once its p-value is clear, and leaves P(p ≤ α) ≤ α at every α. Stopping for large p-values, with falling
/// thresholds, does so as in Besag &amp; Clifford (1991).
/// </summary>
internal static class EarlyStopping
{
    // The last look also ends a simulation whose p-value is at most this share of alpha. The full run would have passed such a
    // family with a probability below 1e-15.
    private const double ClearRejection = 0.05;

    private static readonly (int Replicates, double Threshold)[] Looks = [(499, 0.25), (1999, 0.1)];

    /// <param name="extendTo">Gives the null distribution of the first so many replicates.</param>
    /// <param name="replicates">The number in a whole run, which is more than at any look.</param>
    /// <param name="observed">The data's statistics.</param>
    /// <param name="alpha">The level.</param>
    public static NullDistribution Run(Func<int, NullDistribution> extendTo, int replicates, double[] observed, double alpha)
    {
        double pValue = 1;
        foreach (var (look, threshold) in Looks)
        {
            var early = extendTo(look);
            pValue = early.CombinedPValue(observed);
            if (pValue > Math.Max(threshold, 2 * alpha))
                return early with { Stop = Stop.ClearlyLarge };
            if (look == Looks[^1].Replicates && pValue <= ClearRejection * Math.Min(alpha, 0.05))
                return early with { Stop = Stop.ClearlySmall };
        }

        // A run that goes on may not report less than it had, up to half of alpha, or small p-values would get a second chance.
        return extendTo(replicates) with { LeastCombinedPValue = Math.Min(pValue, alpha / 2) };
    }
}
