namespace Goodfit.Benchmarks;

/// <summary>
/// Every family's replicate with its default tests: time, allocation, the gain from a second thread, and growth with n.
/// </summary>
internal static class FamilyTable
{
    private const int Small = 100, Large = 100_000;

    public static void Print()
    {
        Markdown.Heading(
            "Family", "n = 100", "Bytes allocated", "Gain from a second thread", "n = 100,000", "Growth over n ln n");
        foreach (string family in Replicates.Families)
        {
            var replicates = Replicates.Of(family);
            double small = replicates.Seconds(), gain = replicates.GainFromSecondThread();
            double large = Replicates.Of(family, count: Large).Seconds();
            double growth = large / small / (Large * Math.Log(Large) / (Small * Math.Log(Small)));
            Markdown.Row(
                $"`{family}`", Markdown.Time(small), $"{replicates.BytesAllocated()}", $"{gain:F2}",
                Markdown.Time(large), $"{growth:F2}");
        }
    }
}
