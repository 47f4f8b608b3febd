namespace Goodfit.Benchmarks;

/// <summary>How often a true family's p-value in a comparison, whose simulations stop early, is at most each level.</summary>
internal static class StoppingTable
{
    private const int Count = 50, Samples = 10_000;

    private static readonly double[] Levels = [0.002, 0.01, 0.025, 0.05, 0.1, 0.5];

    private static readonly (string Law, RecordingPlan Plan)[] Rows =
    [
        ("weibull(1.5,1)", new()),
        ("gamma(2,1)", new()),
        ("weibull(1.5,1)", new() { CensoredAbove = [1] }),
    ];

    public static void Print()
    {
        Markdown.Heading(["Law", .. Levels.Select(level => $"{100 * level}%"), "Mean replicates"]);
        foreach (var (notation, plan) in Rows)
        {
            var law = (ParametricDistribution)Distribution.Parse(notation);
            var results = new (double PValue, int Replicates)[Samples];
            new ReplicateLoop().Run(
                RandomStream.Key(0, "stopping"),
                0,
                Samples,
                () => new PlannedSamples(plan, law, Count),
                (PlannedSamples samples, long index, ref RandomStream random) =>
                {
                    var analyser = new Analyser(new AnalysisOptions { Seed = index, Threads = 1 });
                    var result = analyser.Compare(samples.Draw(ref random), [Family.Parse(law.Kernel.Name)]).Leading;
                    results[index] = (result.CombinedPValue, result.Null!.Replicates);
                });
            var shares = Levels.Select(level => $"{100.0 * results.Count(each => each.PValue <= level) / Samples:F2}");
            Markdown.Row([$"`{law}` {plan}".Trim(), .. shares, $"{results.Average(each => each.Replicates):N0}"]);
        }
    }
}
