namespace Goodfit.Benchmarks;

/// <summary>
/// The true size of the default combined test on a large sample, whose null distribution is simulated at a smaller size and
/// rescaled. The null comes from one large sample's fit, since the fits of all of them nearly agree.
/// </summary>
internal static class LargeSampleSizeTable
{
    private const int Count = 20_000, Samples = 2000;

    private static readonly string[] Laws =
    [
        "normal(0,1)", "lognormal(0,1)", "exponential(1)", "rayleigh(1)", "gamma(0.7,1)", "gamma(3,1)", "weibull(3,1)",
        "laplace(0,1)",
        "logistic(0,1)", "cauchy(0,1)", "gumbel(0,1)", "student-t(0,1,3)", "student-t(0,1,100)", "pareto(2,1)", "uniform(0,1)",
        "beta(0.8,2)", "skew-normal(0,1,1)", "skew-normal(0,1,5)", "sgn(0,1,-0.7,1.5)", "sgn(0,1,0,2)", "epd(0,1,1.3)",
        "skew-exponential-power(0,1,1,0.3)",
        "gev(0,1,0.3)", "generalized-pareto(0,1,-0.3)", "threshold-weibull(0.7,1,0)", "threshold-weibull(1.5,1,0)",
        "threshold-lognormal(0,1,0)", "pearson-iii(0,1,2.5)", "generalized-gamma(0,1,1)", "burr(3,2,1)", "johnson-su(0,1,-1,2)",
        "normal-mixture(0.3,0,1,4,1)",
    ];

    public static void Print()
    {
        Markdown.Heading("Law", "Rejected (%)");
        foreach (var law in Laws.Select(Distribution.Parse).Cast<ParametricDistribution>())
        {
            var result = GoodnessOfFit.Test(law.FixedSample(Count), Family.Parse(law.Kernel.Name));
            Statistic[] tests = [.. result.Tests.Select(outcome => outcome.Test)];
            var rejected = new bool[Samples];
            new ReplicateLoop().Run(
                RandomStream.Key(0, "large"),
                0,
                Samples,
                () => Workspace.Create(result.Fit.Model, tests),
                (Workspace workspace, long index, ref RandomStream random) =>
                {
                    var statistics = new double[tests.Length];
                    workspace.Draw(law, ref random);
                    rejected[index] = workspace.FitAndCompute(statistics)
                        ? result.Null!.CombinedPValue(statistics) <= result.Alpha
                        : throw new InvalidOperationException($"Sample {index} of {law} could not be fitted.");
                });
            Markdown.Row($"`{law}`", $"{100.0 * rejected.Count(each => each) / Samples:F1}");
        }
    }
}
