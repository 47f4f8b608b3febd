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
/// Ends a simulation once more replicates could not change the decision, and leaves P(p ≤ α) ≤ α at every α. Stopping for large
/// p-values, with falling thresholds, does so as in Besag &amp; Clifford (1991).
/// </summary>
internal static class EarlyStopping
{
    // A p-value is clear of a level once one at that level would stray so far with a chance below e⁻¹⁰, or 1 in 22,000.
    private const double LeastSurprise = 10;

    // The first look late enough to show that a p-value is below 0.001.
    private const int SecondLook = 1999;

    /// <summary>The numbers of replicates after which a simulation may end.</summary>
    public static IReadOnlyList<int> Looks { get; } = [499, SecondLook, 4999, 9999, 39_999, 159_999, 639_999, 2_559_999];

    /// <param name="extendTo">Gives the null distribution of the first so many replicates.</param>
    /// <param name="replicates">The number in a whole run.</param>
    /// <param name="observed">The data's statistics.</param>
    /// <param name="alpha">The level.</param>
    /// <param name="areDear">Whether replicates cost so much that even the first look may stop for a small p-value.</param>
    /// <param name="looks">Some of the <see cref="Looks"/>; null for all.</param>
    public static NullDistribution Run(
        Func<int, NullDistribution> extendTo, int replicates, double[] observed, double alpha, bool areDear = false,
        IEnumerable<int>? looks = null)
    {
        double? floor = null;
        foreach (int look in (looks ?? Looks).TakeWhile(look => look < replicates))
        {
            var early = extendTo(look);
            double pValue = early.CombinedPValue(observed);
            if (pValue > alpha && IsClearOf(alpha, pValue, early.Replicates) && !early.IsBeyond(observed))
                return early with { Stop = Stop.ClearlyLarge };
            if (look < SecondLook && !areDear)
                continue;

            // No run may report less than it had at its first chance to stop, or small p-values would get a second one.
            floor ??= Math.Min(pValue, alpha / 2);
            if (pValue < alpha / 2 && IsClearOf(alpha / 2, pValue, early.Replicates))
                return early with { Stop = Stop.ClearlySmall, LeastCombinedPValue = floor.Value };
        }
        return extendTo(replicates) with { LeastCombinedPValue = floor.GetValueOrDefault() };
    }

    // Chernoff's bound on the share of the replicates that were as extreme as the data.
    private static bool IsClearOf(double level, double pValue, int replicates)
    {
        double share = (Math.Round(pValue * (replicates + 1)) - 1) / replicates;
        return replicates * (Term(share, level) + Term(1 - share, 1 - level)) >= LeastSurprise;
    }

    private static double Term(double share, double expected) => share == 0 ? 0 : share * Math.Log(share / expected);
}
