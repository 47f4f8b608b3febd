namespace Goodfit.Benchmarks;

/// <summary>
/// A replicate of every family that is compared by default, under every scheme: its time, and over all the schemes the most that
/// it allocates and the fastest that it grows with n.
/// </summary>
internal static class SchemeTable
{
    private const int Small = 100, Large = 10_000;

    public static void Print()
    {
        Markdown.Heading(["Family", .. Schemes.All.Select(scheme => scheme.Name), "Bytes allocated", "Growth over n ln n"]);
        foreach (var family in Family.ComparedByDefault(DataKind.Continuous))
        {
            var cells = Array.ConvertAll(Schemes.All, scheme => Measure(family, scheme.For));
            Markdown.Row(
            [
                $"`{family}`",
                .. cells.Select(cell => Markdown.Time(cell.Seconds)),
                $"{cells.Max(cell => cell.Bytes)}",
                $"{cells.Max(cell => cell.Growth):F2}",
            ]);
        }
    }

    private static (double Seconds, double Bytes, double Growth) Measure(Family family, Func<Distribution, RecordingPlan> scheme)
    {
        var replicates = Replicates.Recorded(family, scheme, Small);
        double small = replicates.Seconds(), large = Replicates.Recorded(family, scheme, Large).Seconds();
        return (small, replicates.BytesAllocated(), Replicates.GrowthOverNLogN(Small, small, Large, large));
    }
}
