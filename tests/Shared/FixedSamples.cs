namespace Goodfit;

/// <summary>
/// Data for tests and benchmarks, from a stream that depends on the seed alone. Laws then share their random numbers, and a
/// sample that was chosen as a hard case stays the same however its law is written.
/// </summary>
internal static class FixedSamples
{
    public static double[] FixedSample(this Distribution law, int count, long seed = 0) =>
        Distribution.Collect(count, law.DrawBatchesByKey(count, KeyOf(seed)));

    public static double[,] FixedSample(this MultivariateDistribution law, int count, long seed = 0) =>
        law.Collect(count, law.DrawBatchesByKey(count, KeyOf(seed)));

    private static ulong KeyOf(long seed) => RandomStream.Key(seed, "sample");
}
