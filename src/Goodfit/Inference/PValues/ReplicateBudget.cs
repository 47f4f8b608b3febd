namespace Goodfit;

/// <summary>How precise a p-value needs to be. A number of replicates that the user gives overrides it.</summary>
internal enum Precision
{
    /// <summary>At least the usual replicates.</summary>
    Full,

    /// <summary>Enough to be sure on which side of the level it lies: see <see cref="EarlyStopping"/>.</summary>
    Decisive,

    /// <summary>Just enough to be able to reject, for a family that cannot be recommended whatever its p-value.</summary>
    Rough,
}

/// <summary>How many replicates a simulated p-value gets.</summary>
internal static class ReplicateBudget
{
    // So many replicates are expected beyond the level. Each test has its own extremes, so many tests need more.
    private const int BeyondLevel = 20, BeyondLevelPerTest = 4;

    private const int FewestRough = 199;

    /// <summary>The number given, or else the usual one, raised to what the level needs if that is within reach.</summary>
    public static int For(AnalysisOptions options, int tests, Precision precision = Precision.Full)
    {
        if (options.Replicates is { } given)
            return given;
        int usual = Enough(options.Alpha, tests) ?? AnalysisOptions.DefaultReplicates;

        // Where more are needed, early stopping is the cheaper.
        double rough = Math.Max(FewestRough, Math.Ceiling(2 * tests / options.Alpha) - 1);
        return precision == Precision.Rough && rough < EarlyStopping.Looks[0] ? (int)rough : usual;
    }

    /// <summary>The way out, where the replicates could not reach the level.</summary>
    public static Phrase Advice(double alpha, int tests) => Enough(alpha, tests) is { } enough
        ? "Use " + Phrase.Option("replicates", Text.Exact(enough)) + "."
        : "No simulation reaches so small a level, so use a larger " + Phrase.Option("alpha") + ".";

    // Null where even the most replicates would leave fewer than one beyond the level for each tail of each test.
    private static int? Enough(double alpha, int tests)
    {
        double most = Math.Min(AnalysisOptions.MostReplicates, NullSimulator.MostValuesSimulated / tests);
        double wanted = Math.Ceiling(Math.Max(BeyondLevel, BeyondLevelPerTest * tests) / alpha) - 1;
        return most * alpha < 2 * tests ? null : (int)Math.Min(Math.Max(wanted, AnalysisOptions.DefaultReplicates), most);
    }
}
