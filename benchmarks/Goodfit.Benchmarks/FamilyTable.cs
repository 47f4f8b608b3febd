namespace Goodfit.Benchmarks;

/// <summary>
/// Every family's replicate with its default tests: time, allocation, the gain from a second thread, and growth with n.
/// </summary>
internal static class FamilyTable
{
    private const int Small = 100, Large = 100_000;

    // The one fixed parameter that needs a search of its own. This is near its estimate.
    private const string FixedScale = "apd(scale=2.5)";

    public static void Print()
    {
        Markdown.Heading(
            "Family", "n = 100", "Bytes allocated", "Gain from a second thread", "n = 100,000", "Growth over n ln n");
        foreach (string family in Replicates.Families.Append(FixedScale))
        {
            var replicates = Replicates.Of(family);
            double small = replicates.Seconds(), gain = replicates.GainFromSecondThread();
            double large = Replicates.Of(family, count: Large).Seconds();
            double growth = Replicates.GrowthOverNLogN(Small, small, Large, large);
            Markdown.Row(
                $"`{family}`", Markdown.Time(small), $"{replicates.BytesAllocated()}", $"{gain:F2}",
                Markdown.Time(large), $"{growth:F2}");
        }
    }
}
