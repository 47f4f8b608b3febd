using Goodfit.Tests.Likelihood;
using MathNet.Numerics.Statistics;

namespace Goodfit.Tests.Conformance;

public class FamilyConformanceTests
{
    private static readonly AnalysisOptions NoIntervals = new() { Replicates = 0 };

    [Theory, MemberData(nameof(Examples.Members), MemberType = typeof(Examples))]
    public void The_fit_is_at_least_as_likely_as_the_truth_whatever_is_fixed(string notation)
    {
        var (law, family) = Member(notation);
        for (uint bits = 0; bits < 1u << law.Values.Length; bits++)
        {
            var partly = new ParameterSet(bits).Indices()
                .Aggregate(family, (so, i) => so.Fix(family.ParameterNames[i], law.Values[i]));
            foreach (int count in new[] { 25, 90 })
            {
                double[] data = law.FixedSample(count, seed: bits);
                var fit = GoodnessOfFit.Fit(data, partly, NoIntervals);
                Assert.True(fit.LogLikelihood >= data.Sum(law.LogDensity) - 1e-7, $"{partly}, n = {count}: {fit}");
                Close.Absolute(data.Sum(fit.Distribution.LogDensity), fit.LogLikelihood, 1e-6, $"{partly}");
                Assert.All(new ParameterSet(bits).Indices(), i => Assert.Equal(law.Values[i], fit.Parameters[i].Estimate));
            }
        }
    }

    [Theory, MemberData(nameof(Examples.Members), MemberType = typeof(Examples))]
    public void No_nearby_parameters_are_more_likely(string notation)
    {
        var (law, family) = Member(notation);
        double[] data = law.FixedSample(150, seed: 3);
        var fit = GoodnessOfFit.Fit(data, family, NoIntervals);
        foreach (var (parameter, index) in fit.Parameters.Select((parameter, index) => (parameter, index)))
        {
            double[] steps = parameter is { StandardError: { } error, IsEndPoint: false } ? [-0.02 * error, 0.02 * error] : [];
            foreach (double step in steps)
            {
                double[] moved = [.. fit.Parameters.Select(each => each.Estimate)];
                moved[index] += step;
                Assert.True(data.Sum(law.Kernel.With(moved).LogDensity) <= fit.LogLikelihood + 1e-7, parameter.Name);
            }
        }
    }

    [Theory, MemberData(nameof(Examples.Members), MemberType = typeof(Examples))]
    public void Results_do_not_change_with_the_units(string notation)
    {
        var (law, family) = Member(notation);
        var roles = law.Kernel.Parameters.Select(parameter => parameter.Role).ToList();
        double[] data = law.FixedSample(60, seed: 4);
        double range = data.Max() - data.Min();
        var options = new AnalysisOptions { Replicates = 39, Threads = 1 };
        var plain = GoodnessOfFit.Test(data, family, options);

        List<(double Factor, double Offset)> changes = roles.TrueForAll(role => role == Role.Shape)
            ? [(1, 0)]
            : [(1e150, 0), (1e-150, 0)];
        if (roles.Contains(Role.Location))
            changes.Add((1, 1e6 * range));
        foreach (var (factor, offset) in changes)
        {
            var changed = GoodnessOfFit.Test(data.Select(x => offset + factor * x), family, options);
            Close.Absolute(plain.Fit.LogLikelihood - data.Length * Math.Log(factor), changed.Fit.LogLikelihood, 1e-5);
            foreach (var (before, after) in plain.Tests.PairedWith(changed.Tests))
                Close.Relative(before.Statistic.Value, after.Statistic.Value, 1e-4, before.Id);
            Close.Absolute(plain.CombinedPValue, changed.CombinedPValue, 1.01 / 40);
        }
    }

    [Theory, MemberData(nameof(Examples.Members), MemberType = typeof(Examples))]
    public void Replicates_neither_fail_nor_allocate(string notation)
    {
        var (law, family) = Member(notation);
        foreach (var estimator in family.Definition.Estimators)
        {
            foreach (int count in new[] { 12, 101 })
            {
                var setting = new Model(family.WithEstimator(estimator), count);
                var tests = StatisticCatalogue.ParseList(["all"], family);
                var workspace = Workspace.Create(setting, tests);
                var statistics = new double[tests.Count];
                Assert.Equal(0, CountFailures(workspace, law, statistics));
                Assert.Equal(0, Allocation.Of(() => CountFailures(workspace, law, statistics)));
            }
        }
    }

    [Theory, MemberData(nameof(Examples.Members), MemberType = typeof(Examples))]
    public void Standard_errors_match_the_curvature_of_the_likelihood(string notation)
    {
        // In so fine a grid of quantiles, the observed information is the expected. Ends of the range are held still.
        const int Count = 3000;
        var (law, family) = Member(notation);
        var fitter = (Fitter)family.Definition;
        var (lowest, highest) = fitter.EndPoints(family.Free);
        var regular = family.Free.Indices().Where(i => i == lowest || i == highest)
            .Aggregate(family.Free, (set, i) => set.Without(i));
        var ideal = Recordings.Ideal(law, Count).ToSample();
        double[] observed = new LikelihoodFitter(family).StandardErrors(ideal, regular, law.Values, FitOutcome.Fitted);
        double[] expected = fitter.StandardErrors(law.Values, family.Free, Count);
        foreach (int i in regular.Indices())
            Close.Relative(observed[i], expected[i], 0.1, family.ParameterNames[i]);
    }

    [Theory, MemberData(nameof(Examples.MembersWithEndPoints), MemberType = typeof(Examples))]
    public void Standard_errors_of_end_points_match_the_spread_of_their_estimates(string notation)
    {
        const int Count = 200, Samples = 2000;
        var (law, family) = Member(notation);
        var fitter = (Fitter)family.Definition;
        double[] errors = fitter.StandardErrors(law.Values, family.Free, Count);
        var (lowest, highest) = fitter.EndPoints(family.Free);
        double[][] samples = [.. law.FixedSample(Count * Samples, seed: 5).Chunk(Count)];

        // An extreme is nearly exponential, so the sd of 2,000 has a standard error of 3.2%.
        if (lowest is { } low)
            Close.Relative(samples.Select(sample => sample.Min()).StandardDeviation(), errors[low], 0.13, "lowest");
        if (highest is { } high)
            Close.Relative(samples.Select(sample => sample.Max()).StandardDeviation(), errors[high], 0.13, "highest");
    }

    internal static int CountFailures(Workspace workspace, Law law, double[] statistics)
    {
        int failures = 0;
        for (int index = 0; index < 40; index++)
        {
            var random = new RandomStream(6, index);
            workspace.Draw(law, ref random);
            failures += workspace.FitAndCompute(statistics) ? 0 : 1;
            workspace.DrawFromFit(workspace.State, ref random);
            failures += workspace.FitAndCompute(statistics) ? 0 : 1;
        }
        return failures;
    }

    internal static (ParametricDistribution Law, Family Family) Member(string notation)
    {
        var law = (ParametricDistribution)Distribution.Parse(notation);
        return (law, Family.Parse(law.Kernel.Name));
    }
}
