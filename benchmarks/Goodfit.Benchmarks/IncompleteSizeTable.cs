namespace Goodfit.Benchmarks;

/// <summary>The true size of the default combined test on censored, binned, truncated and rounded samples.</summary>
internal static class IncompleteSizeTable
{
    private static readonly int[] Counts = [50, 200];

    // The dearer a fit, the fewer its samples.
    private static readonly (string Family, string Law, int Samples)[] Rows =
    [
        ("weibull", "weibull(1.5,1)", 8000),
        ("lognormal", "lognormal(0,1)", 8000),
        ("gamma", "gamma(2,1)", 8000),
        ("gumbel", "gumbel(0,1)", 8000),
        ("student-t", "student-t(0,1,5)", 4000),
        ("skew-normal", "skew-normal(0,1,3)", 2000),
        ("uniform", "uniform(0,1)", 4000),
        ("pareto", "pareto(3,1)", 4000),
        ("threshold-exponential", "threshold-exponential(1,1)", 4000),
        ("generalized-pareto", "generalized-pareto(1,1,0.1)", 2000),
        ("gev", "gev(0,1,0.1)", 2000),
        ("threshold-weibull", "threshold-weibull(2,1,1)", 2000),
        ("threshold-lognormal", "threshold-lognormal(0,0.5,1)", 2000),
        ("pearson-iii", "pearson-iii(0,1,1)", 2000),
    ];

    public static void Print()
    {
        Markdown.Heading(["Law", "Samples", .. Schemes.All.Select(scheme => scheme.Name), "Not tested (%)"]);
        foreach (var (family, notation, samples) in Rows)
        {
            var law = Distribution.Parse(notation);
            var options = new StudyOptions { Tests = [Study.Combined], Samples = samples };
            var cells = Schemes.All
                .Select(scheme => Study.Power(Family.Parse(family), [law], Counts, options with { Recording = scheme.For(law) }))
                .ToList();
            double mostFailed = cells.SelectMany(sizes => sizes).Max(cell => 100.0 * cell.Failed / cell.Samples);
            Markdown.Row([$"`{law}`", $"{samples:N0}", .. cells.Select(Percents), $"{mostFailed:F1}"]);
        }
    }

    private static string Percents(IReadOnlyList<PowerCell> sizes) =>
        string.Join(" / ", sizes.Select(cell => cell.Power is { } size ? $"{100 * size:F1}" : "–"));
}
