namespace Goodfit;

/// <summary>
/// Simulates chosen order statistics of a very large refitted sample at a cost that does not grow with its size. In the middle
/// they are those of a smaller refitted sample, shrunk by the root of the ratio of sizes. In the tails, which that sample does
/// not reach, they are those of a known law: estimation matters little there, and ignoring it only widens a band.
/// </summary>
internal static class StandInRanks
{
    // The stand-in's outermost ranks are too skewed to pass for those of a larger sample.
    private const int Edge = 20;

    // From here on, a sum of exponentials is well drawn by Wilson and Hilferty's cube.
    private const int ManyTerms = 16;

    /// <summary>The log-odds at ascending <paramref name="ranks"/> of a sample of size <paramref name="count"/>.</summary>
    public static double[] LogOdds(RankedSample standIn, int[] ranks, int count, ref RandomStream random)
    {
        // Uniform order statistics are running sums of exponentials, over the sum of one more than the count.
        var sums = new double[ranks.Length];
        double total = 0;
        for (int i = 0; i < ranks.Length; i++)
        {
            int previous = i == 0 ? -1 : ranks[i - 1];
            total += SumOfExponentials(ranks[i] - previous, ref random);
            sums[i] = total;
        }
        total += SumOfExponentials(count - ranks[^1], ref random);

        double shrinkage = Math.Sqrt((double)standIn.Count / count);
        return [.. ranks.Select((rank, i) => Shrunk(rank) ?? Math.Log(sums[i] / (total - sums[i])))];

        double? Shrunk(int rank)
        {
            int twin = (int)((rank + 0.5) / count * standIn.Count);
            if (twin < Edge || twin >= standIn.Count - Edge)
                return null;
            double deviation = standIn.LogOdds(twin) - RankedSample.ExpectedLogOdds(twin, standIn.Count);
            return RankedSample.ExpectedLogOdds(rank, count) + shrinkage * deviation;
        }
    }

    private static double SumOfExponentials(int terms, ref RandomStream random)
    {
        if (terms >= ManyTerms)
        {
            double z = StandardNormal.Quantile(random.NextUniform());
            return terms * Math.Pow(1 - 1 / (9.0 * terms) + z / (3 * Math.Sqrt(terms)), 3);
        }
        double product = 1;
        for (int i = 0; i < terms; i++)
            product *= random.NextUniform();
        return -Math.Log(product);
    }
}
