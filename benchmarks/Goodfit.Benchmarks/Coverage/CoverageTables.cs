using System.Diagnostics;

namespace Goodfit.Benchmarks.Coverage;

/// <summary>The tables of docs/intervals.md.</summary>
internal static class CoverageTables
{
    private static readonly int[] Counts = [30, 100];

    private static readonly string[] WithPivot =
    [
        "normal(0,1)", "lognormal(0,1)", "exponential(1)", "rayleigh(1)", "weibull(2,1)", "laplace(0,1)", "logistic(0,1)",
        "cauchy(0,1)", "gumbel(0,1)", "pareto(2,1)", "uniform(0,1)", "smallest-extreme-value(0,1)", "log-logistic(3,1)",
        "frechet(3,1)", "half-normal(1)", "threshold-exponential(1,0)",
    ];

    private static readonly string[] WithoutPivot =
    [
        "gamma(2,1)", "student-t(0,1,4)", "beta(2,5)", "skew-normal(0,1,2)", "sgn(0,1,0.3,2)", "apd(0,1,0.35,1.5)",
        "epd(0,1,1.5)", "skew-exponential-power(0,1,1,0.3)", "inverse-gaussian(1,3)", "birnbaum-saunders(0.5,1)", "gev(0,1,0.1)",
        "generalized-pareto(0,1,0.2)", "threshold-weibull(2,1,0)", "threshold-lognormal(0,0.5,0)", "pearson-iii(0,1,1)",
        "log-pearson-iii(0,0.5,-0.5)", "generalized-gamma(0,0.5,0.5)", "burr(3,2,1)", "johnson-su(0,1,-1,1.5)",
        "normal-mixture(0.4,0,1,4,1.5)",
    ];

    private static readonly CoverageCase[] OfCounts =
    [
        Case("poisson(3)"), Case("geometric(2)"), Case("negative-binomial(3,0.5)"), Case("binomial(12,0.3)").WithTrials(12),
        Case("beta-binomial(12,0.3,0.1)").WithTrials(12), Case("zero-inflated-poisson(3,0.3)"),
        Case("zero-inflated-negative-binomial(5,0.3,0.3)"),
    ];

    public static void Parameters() =>
        Print(new CoverageRun(), [.. WithPivot.Concat(WithoutPivot).Select(Case), .. OfCounts], ParametersOf, Counts);

    public static void Recordings()
    {
        CoverageCase[] cases =
        [
            Case("weibull(2,1)").HalfCensored(), Case("gamma(2,1)").HalfCensored(), Case("student-t(0,1,4)").HalfCensored(),
            Case("lognormal(0,0.5)").Binned(0.5), Case("gumbel(0,1)").TruncatedBelow(1),
            Case("lognormal(0,1)").TruncatedBelow(0.5), Case("normal(0,1)").Rounded(1), Case("uniform(0,1)").Rounded(0.01),
            Case("skew-normal(0,1,2)").By(Estimator.Penalised), Case("skew-normal(0,1,10)").By(Estimator.Penalised),
            Case("sgn(0,1,0.3,2)").By(Estimator.Penalised), Case("sgn(0,1,0.3,2)").By(Estimator.Lian),
            Case("threshold-weibull(0.7,1,0)"), Case("gev(0,1,-0.3)"), Case("epd(0,1,0.5)"), Case("sgn(0,1,0.3,0.8)"),
        ];
        Print(new CoverageRun(), cases, ParametersOf, Counts);
    }

    public static void Quantiles()
    {
        CoverageCase[] cases =
        [
            Case("weibull(2,1)"), Case("gamma(2,1)"), Case("gev(0,1,0.1)"), Case("threshold-weibull(2,1,0)"),
            Case("weibull(2,1)").HalfCensored(),
        ];
        var asked = cases.Select(each => each.Asking([0.1, 0.5, 0.99], below: 0.05, above: 0.01));
        Print(new CoverageRun(), asked, each => AnswersOf(each, isSimple: true), Counts);
    }

    public static void Capability()
    {
        CoverageCase[] cases =
        [
            Case("normal(0,1)").Asking([], below: 0.001, above: 0.001),
            Case("weibull(2,1)").Asking([], below: 0.001, above: 0.01),
            Case("gamma(4,1)").Asking([], below: 0.001, above: 0.001),
        ];
        var run = new CoverageRun(Samples: 500);
        Print(run, cases, each => AnswersOf(each, isSimple: false), Counts);
        var zeros = Case("weibull(0.8,1)").WithZeros(0.4).Asking([0.6, 0.99], below: 0.3, above: 0.01);
        var truncated = Case("lognormal(0,1)").TruncatedBelow(0.5).AskingLevel(100);
        var counts = Case("poisson(3)").Asking([0.9], below: 0.2, above: 0.01);
        Rows(run, [zeros, truncated, counts], each => AnswersOf(each, isSimple: true), Counts);
    }

    public static void LargeSamples()
    {
        var run = new CoverageRun { OnlyChiSquared = true };
        var smooth = WithoutPivot.Select(Case).Where(each => !each.Family.Fitter.HasKinks);
        var regular = smooth.Where(each => each.Family.Fitter.EndPoints(each.Family.Free).Lowest is null);
        Print(run, regular, ParametersOf, [IntervalPlan.LeastCountForChiSquared]);
        Console.WriteLine();

        // Enough that the counts other than the commonest are as many.
        Print(run, OfCounts, ParametersOf, [800]);
        Console.WriteLine();

        // These are not regular, and simulate their cutoffs at a smaller size.
        Print(new CoverageRun(), [Case("generalized-pareto(0,1,0.2)"), Case("sgn(0,1,0.3,2)")], ParametersOf, [3000]);
    }

    public static void Multivariate()
    {
        string[] correlations = ["0", "0.5", "0.9"];
        var laws = correlations.Select(r => $"multivariate-normal([0,0],[[1,{r}],[{r},1]])");
        Print(new CoverageRun(Samples: 10_000), laws.Select(Case), EntriesOf, [6, .. Counts]);
    }

    /// <summary>The limits that a search finds, beside the test of the true value, on the same samples and replicates.</summary>
    public static void Agreement()
    {
        const int Count = 30;

        var replicates = new Dictionary<CoverageCase, int>
        {
            [Case("gamma(2,1)")] = 999,
            [Case("skew-normal(0,1,2)")] = 999,
            [Case("weibull(2,1)").HalfCensored().AskingLevel(100)] = 999,
            [Case("gev(0,1,0.1)").AskingLevel(100)] = 199,
            [Case("threshold-weibull(2,1,0)")] = 199,
            [Case("sgn(0,1,0.3,2)")] = 199,
            [Case("normal(0,1)").TruncatedBelow(1)] = 199,
            [Case("gumbel(0,1)").TruncatedBelow(1)] = 199,
        };
        Markdown.Heading("Law", "Of", "Replicates", "Test accepts", "Limits hold", "The two agree");
        foreach (var chosen in CoverageRun.Chosen(replicates.Keys))
        {
            var run = new CoverageRun(Samples: 200) { RatioReplicates = replicates[chosen] };
            var targets = chosen.Options.ReturnPeriods is null ? ParametersOf(chosen) : AnswersOf(chosen, isSimple: true);
            var tested = run.Measure(chosen, targets, Count);
            var searched = (run with { TestsTruth = false }).Measure(chosen, targets, Count);
            bool?[][] agreed = [.. tested.Zip(searched, (first, second) => first.Zip(second, (a, b) => !(a ^ b)).ToArray())];
            Markdown.Row(
                chosen.Title, NamesOf(targets), $"{run.RatioReplicates}", Percents(tested), Percents(searched), Percents(agreed));
        }
    }

    private static CoverageCase Case(string law) => new(law);

    private static void Print(
        CoverageRun run, IEnumerable<CoverageCase> cases, Func<CoverageCase, Target[]> targetsOf, int[] counts)
    {
        Markdown.Heading(["Law", "Of", .. counts.Select(count => $"n = {count}")]);
        Rows(run, cases, targetsOf, counts);
    }

    private static void Rows(
        CoverageRun run, IEnumerable<CoverageCase> cases, Func<CoverageCase, Target[]> targetsOf, int[] counts)
    {
        foreach (var chosen in CoverageRun.Chosen(cases))
        {
            var before = Process.GetCurrentProcess().TotalProcessorTime;
            var targets = targetsOf(chosen);
            var cells = counts.Select(count => Percents(run.Measure(chosen, targets, count)));
            Markdown.Row([chosen.Title, NamesOf(targets), .. cells]);
            Console.Error.WriteLine($"{(Process.GetCurrentProcess().TotalProcessorTime - before).TotalSeconds:F1} s of CPU");
        }
    }

    private static string NamesOf(Target[] targets) => string.Join(", ", targets.Select(target => target.Name));

    private static string Percents(bool?[][] held)
    {
        int used = held[0].Count(each => each is not null);
        string figures = string.Join(", ", held.Select(row => $"{100.0 * row.Count(each => each == true) / used:F1}"));
        return used == held[0].Length ? figures : $"{figures} (of {used})";
    }

    private static Target[] ParametersOf(CoverageCase chosen) =>
    [
        .. ((Distribution)chosen.Law).NamedValues.Select((each, index) => new Target(each.Name, each.Value, index, null))
            .Where(target => chosen.Family.Free.Contains(target.Parameter)),
    ];

    // The numbers of the notation come in the order of the entries.
    private static Target[] EntriesOf(CoverageCase chosen)
    {
        var fit = FittedData.Create(chosen.Draw(100, 0), chosen.Family, [], chosen.Options).Result;
        string[] truths = chosen.Notation.Split(['(', ')', '[', ']', ','], StringSplitOptions.RemoveEmptyEntries)[1..];
        return [.. fit.Parameters.Select(TargetOf).Where(target => fit.Parameters[target.Parameter].Position[0] == 0)];

        Target TargetOf(ParameterEstimate entry, int index) =>
            new($"{entry.Name}[{string.Join(",", entry.Position)}]", double.Parse(truths[index], null), index, null);
    }

    // The simple ones are the quantiles and single tails.
    private static Target[] AnswersOf(CoverageCase chosen, bool isSimple)
    {
        var truth = new Population((Distribution)chosen.Law, Units.Identity)
        {
            ZeroShare = chosen.ZeroShare,
            Window = new Interval(chosen.Threshold, double.PositiveInfinity),
        };
        return
        [
            .. Question.In(chosen.Options, chosen.Family)
                .Where(question => question.At is not null == isSimple)
                .Select(question => new Target(NameOf(question), question.Answer(truth), 0, question)),
        ];

        static string NameOf(Question question) => question.Kind switch
        {
            DerivedKind.Quantile => $"Q({question.At})",
            DerivedKind.ReturnLevel => $"{question.At}-year level",
            DerivedKind.Pp or DerivedKind.Ppk => question.Kind.ToString(),
            _ => question.Kind.ToString().ToLowerInvariant(),
        };
    }
}
