namespace Goodfit.Benchmarks;

/// <summary>How often a test with no options rejects, or refuses, a true family whose values were rounded.</summary>
internal static class RoundedSizeTable
{
    private const int Samples = 4000;

    // A simulated p-value holds its level with any number of replicates, and these make the level exactly 5%.
    private const int Replicates = 199;

    private static readonly int[] Counts = [50, 200];

    // In standard deviations. Rounding starts to matter at 0.14 for n = 50, and at 0.07 for n = 200.
    private static readonly double[] Steps = [0.01, 0.03, 0.06, 0.12, 0.25, 0.5, 1];

    private static readonly string[] Laws =
    [
        "normal(10.3,1)", "lognormal(0,0.5)", "lognormal(0,1)", "weibull(0.8,1)", "weibull(2,1)", "exponential(1)",
        "uniform(0,1)",
    ];

    public static void Print()
    {
        Markdown.Heading(["Distribution", "n", .. Steps.Select(step => $"{step} sd"), "Most without a verdict"]);
        foreach (var (notation, count) in Laws.SelectMany(law => Counts.Select(count => (law, count))))
        {
            var law = (ParametricDistribution)Distribution.Parse(notation);
            var cells = Steps.Select(step => Decisions(law, count, step * Math.Sqrt(law.Moments().Variance))).ToList();
            var sizes = cells.Select(cell => Percent(cell.Count(rejected => rejected == true)));
            int undecided = cells.Max(cell => cell.Count(rejected => rejected is null));
            Markdown.Row([$"`{law}`", $"{count}", .. sizes, Percent(undecided)]);
        }
    }

    private static bool?[] Decisions(ParametricDistribution law, int count, double step)
    {
        var family = Family.Parse(law.Kernel.Name);
        var decisions = new bool?[Samples];
        Parallel.For(0, Samples, seed =>
        {
            // The samples take the first seeds, so the replicates take others.
            var options = new AnalysisOptions { Replicates = Replicates, Seed = Samples + seed, Threads = 1 };
            var rounded = law.Sample(count, seed).Select(value => Math.Round(value / step) * step);
            decisions[seed] = GoodnessOfFit.TestEach([rounded], family, options)[0].Result?.Decision;
        });
        return decisions;
    }

    private static string Percent(int times) => $"{100.0 * times / Samples:F1}";
}
