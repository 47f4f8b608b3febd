namespace Goodfit.Benchmarks;

/// <summary>What a comparison of the default families recommends for samples from known laws.</summary>
internal static class RecommendationTable
{
    private const int Samples = 300;

    // Few, since only the side of 5% on which each p-value falls matters here.
    private const int Replicates = 99;

    private static readonly (string Law, int Count)[] Cells =
    [
        ("normal(100,15)", 30), ("normal(100,15)", 100),
        ("lognormal(0,0.5)", 30), ("lognormal(0,0.5)", 100),
        ("gamma(3,1)", 30), ("gamma(3,1)", 100),
        ("weibull(2.5,1)", 30), ("weibull(2.5,1)", 100),
        ("gev(10,1,0.3)", 300), ("gev(100,30,0.3)", 300),
        ("normal-mixture(0.4,0,1,4,1)", 100),
    ];

    public static void Print()
    {
        Markdown.Heading("Law", "n", "True family (%)", "An uncommon family (%)", "None (%)", "Commonest other choice");
        foreach (var (notation, count) in Cells)
        {
            var law = (ParametricDistribution)Distribution.Parse(notation);
            var choices = Enumerable.Range(0, Samples).Select(seed => Recommend(law.FixedSample(count, seed), seed)).ToList();
            var others = choices.OfType<Family>().Where(family => family.Kernel != law.Kernel).CountBy(family => family.Name);
            var (other, times) = others.OrderByDescending(pair => pair.Value).FirstOrDefault();
            Markdown.Row(
                $"`{law}`",
                $"{count}",
                Percent(choices.Count(family => family?.Kernel == law.Kernel)),
                Percent(choices.Count(family => family is { Definition.Standing: not Standing.Common })),
                Percent(choices.Count(family => family is null)),
                other is null ? "–" : $"`{other}`, {Percent(times)}%");
        }
    }

    // The samples take the first seeds, so the replicates take others.
    private static Family? Recommend(double[] data, int seed)
    {
        var options = new AnalysisOptions { Replicates = Replicates, Seed = Samples + seed, Threads = 1 };
        return GoodnessOfFit.Compare(data, options: options).Recommended?.Family;
    }

    private static string Percent(int times) => $"{100.0 * times / Samples:F0}";
}
