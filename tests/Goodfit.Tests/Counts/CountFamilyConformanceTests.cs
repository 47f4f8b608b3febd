namespace Goodfit.Tests.Counts;

public class CountFamilyConformanceTests
{
    private static readonly AnalysisOptions NoIntervals = new() { Replicates = 0 };

    private static readonly string[] Examples =
    [
        "poisson(0.4)", "poisson(5000)", "geometric(3)", "negative-binomial(4,0.5)", "negative-binomial(3000,0.2)",
        "zero-inflated-poisson(3,0.25)", "zero-inflated-negative-binomial(6,0.3,0.3)",
        "zero-inflated-negative-binomial(900,0.5,0.1)",
        "binomial(12,0.3)", "beta-binomial(12,0.3,0.2)", "beta-binomial(500,0.8,0.05)",
    ];

    public static TheoryData<string> Members => [.. Examples];

    [Fact]
    public void Every_family_has_an_example() =>
        Assert.Equal(Family.OfKind(DataKind.Counts).Select(family => family.Name), Examples.Select(NameOf).Distinct());

    [Theory, MemberData(nameof(Members))]
    public void No_point_of_a_grid_beats_the_fit_with_any_parameters_fixed(string notation)
    {
        var (law, family) = Member(notation);
        foreach (var partly in Subsets(law, family))
        {
            foreach (int size in new[] { 8, 60 })
            {
                double[] data = [.. law.FixedSample(size, seed: size), 1];
                var fit = GoodnessOfFit.Fit(data, partly, NoIntervals);
                Close.Relative(data.Sum(fit.Distribution.LogDensity), fit.LogLikelihood, 1e-12, $"{partly}");
                double best = Rivals(fit).Max(rival => data.Sum(rival.LogDensity));
                Assert.True(best <= fit.LogLikelihood + 1e-9, $"{fit} is {best - fit.LogLikelihood} short for {partly}");
            }
        }
    }

    [Theory, MemberData(nameof(Members))]
    public void Standard_errors_match_the_scatter_of_the_estimates(string notation)
    {
        const int Size = 3000, Samples = 200;

        var (law, family) = Member(notation);
        var workspace = Workspace.Create(new Model(family, Size), []);
        var squares = new double[law.Values.Length];
        for (int index = 0; index < Samples; index++)
        {
            var random = new RandomStream(5, index);
            workspace.Draw(law, ref random);
            Assert.True(workspace.Fit().Succeeded);
            foreach (int i in family.Free.Indices())
                squares[i] += Math.Pow(workspace.State.Parameters[i] - law.Values[i], 2);
        }

        // The scatter of 200 estimates is known to 5%.
        double[] errors = CountInformation.StandardErrors(family.Counts.Kernel, [.. law.Values], family.Free, Size);
        foreach (int i in family.Free.Indices())
            Close.Relative(errors[i], Math.Sqrt(squares[i] / Samples), 0.2, family.ParameterNames[i]);
    }

    [Theory, MemberData(nameof(Members))]
    public void A_replicate_never_fails_and_allocates_nothing(string notation)
    {
        var (law, family) = Member(notation);
        foreach (int size in new[] { 4, 50, 1_000_000 })
        {
            var model = new Model(family, size);
            Statistic[] tests = [.. Statistic.All.Where(test => test.Suits(family) && test.Obstacle(model) is null)];
            var (workspace, statistics) = (Workspace.Create(model, tests), new double[tests.Length]);
            var fit = new FitState(law.Values.Length);
            law.Values.CopyTo(fit.Parameters);
            int failed = 0;
            Assert.Equal(0, Allocation.Of(() =>
            {
                for (int index = 0; index < (size > 50 ? 2 : 60); index++)
                {
                    var random = new RandomStream(1, index);
                    workspace.DrawFromFit(fit, ref random);
                    failed += workspace.FitAndCompute(statistics) ? 0 : 1;
                }
            }));
            Assert.Equal(0, failed);
        }
    }

    [Theory, MemberData(nameof(Members))]
    public void A_held_tail_is_met_at_the_highest_likelihood(string notation)
    {
        var (law, family) = Member(notation);
        var fitted = FittedData.Create(DataSample.FromValues(law.FixedSample(80, seed: 2)), family, [], NoIntervals);
        var workspace = (CountWorkspace)fitted.Workspace;
        double k = fitted.Result.Distribution.Quantile(0.7);
        double own = fitted.Result.Distribution.Cdf(k);
        Assert.True(workspace.FitHolding(new HeldQuantile(k, own, 1 - own)).Succeeded);
        Close.Absolute(fitted.Result.LogLikelihood, workspace.LogLikelihood, 1e-5, "at its own tail");

        Assert.True(workspace.FitHolding(new HeldQuantile(k, 0.55, 0.45)).Succeeded);
        Close.Absolute(0.55, family.Counts.Kernel.With(workspace.State.Parameters).Cdf(k), 1e-8, "the held tail");
        Assert.True(workspace.LogLikelihood < fitted.Result.LogLikelihood);
    }

    [Theory, MemberData(nameof(Members))]
    public void A_study_measures_the_size_of_each_family(string notation)
    {
        var (law, family) = Member(notation);
        var options = new StudyOptions { Samples = 20, Replicates = 19, Threads = 1 };
        var cells = Study.Power(family, [law], [15], options);
        Assert.Equal(["ad", "dispersion", "chi-squared", "combined"], cells.Select(cell => cell.Test));
        Assert.All(cells, cell => Assert.True(cell is { Failed: 0, Power: <= 0.3 }, $"{cell}"));
        Assert.True(SizeCheck.IsSize(family.ToString(), notation, nullLaw: null));
    }

    private static string NameOf(string notation) => notation.Split('(')[0];

    private static (ParametricCounts Law, Family Family) Member(string notation)
    {
        var law = (ParametricCounts)Law.Parse(notation);
        var family = Family.Parse(NameOf(notation));
        return (law, family.LacksTrials ? family.Fix("trials", law.Values[0]) : family);
    }

    // Each is fixed at half its true value, so that the others have something to make up for.
    private static IEnumerable<Family> Subsets(ParametricCounts law, Family family) => family.Free.Indices()
        .Aggregate<int, List<Family>>(
            [family], (found, i) => [.. found, .. found.Select(each => each.Fix(family.ParameterNames[i], law.Values[i] / 2))])
        .Where(each => !each.Free.IsEmpty);

    private static IEnumerable<Distribution> Rivals(FitResult fit)
    {
        var kernel = fit.Family.Counts.Kernel;
        IEnumerable<double[]> points = [[]];
        foreach (int i in fit.Family.Free.Indices())
        {
            double estimate = fit.Parameters[i].Estimate;
            double[] values = [0, 1e-5, 0.05, 0.6, .. new[] { 0.5, 0.9999, 1, 1.0001, 1.5 }.Select(factor => factor * estimate)];
            points = points.SelectMany(point =>
                values.Where(kernel.Parameters[i].Range.Contains).Select(double[] (value) => [.. point, value]));
        }
        return points.Select(point => fit.Family.With(point));
    }
}
