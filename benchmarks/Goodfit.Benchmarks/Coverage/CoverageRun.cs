using System.Text.RegularExpressions;

namespace Goodfit.Benchmarks.Coverage;

/// <summary>One quantity of a case, and its true value. It is a parameter or a question.</summary>
internal sealed record Target(string Name, double Truth, int Parameter, Question? Question);

/// <summary>
/// Counts how often 95% intervals hold the truth. The variable GOODFIT_CASES is a pattern that picks some of a table's rows, and
/// GOODFIT_SAMPLES replaces its number of samples.
/// </summary>
internal sealed record CoverageRun(int Samples = 1000)
{
    // Few, but such that the level is 5% exactly.
    private const int TestReplicates = 39, RefitReplicates = 199;

    /// <summary>
    /// Whether the true value is given to the test that the limits invert, in place of a search for the limits.
    /// </summary>
    public bool TestsTruth { get; init; } = true;

    public int RatioReplicates { get; init; } = TestReplicates;

    /// <summary>
    /// Whether fits that would by default simulate their cutoffs are left out, and the others take the χ² cutoff.
    /// </summary>
    public bool OnlyChiSquared { get; init; }

    public static IEnumerable<CoverageCase> Chosen(IEnumerable<CoverageCase> cases) =>
        cases.Where(each => Regex.IsMatch(each.Title, Environment.GetEnvironmentVariable("GOODFIT_CASES") ?? ""));

    /// <summary>For each target and sample, whether the truth was held; null where the sample was refused or left out.</summary>
    public bool?[][] Measure(CoverageCase chosen, IReadOnlyList<Target> targets, int count)
    {
        int samples = int.TryParse(Environment.GetEnvironmentVariable("GOODFIT_SAMPLES"), out int given) ? given : Samples;
        bool?[][] held = [.. targets.Select(_ => new bool?[samples])];

        // With zeros, and for the quantiles of counts, the limits are more than the inverse of one test.
        bool asksOfCounts = chosen.Family.Kind == DataKind.Counts && targets[0].Question is not null;
        bool mayTest = TestsTruth && chosen.ZeroShare == 0 && !asksOfCounts;
        Parallel.For(0, samples, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, sample =>
        {
            if (FinderFor(chosen, count, sample) is not { } finder)
                return;
            foreach (var (index, target) in targets.Index())
                held[index][sample] = Holds(finder, target, mayTest);
        });
        return held;
    }

    private static bool Holds(IntervalFinder finder, Target target, bool mayTest)
    {
        var ratio = mayTest ? finder as RatioIntervals : null;
        if (target.Question is not { } question)
            return ratio?.Accepts(target.Parameter, target.Truth) ?? finder.Of(target.Parameter)?.Contains(target.Truth) ?? false;
        return ratio is not null && question.AsQuantile(target.Truth) is not null
            ? ratio.Accepts(question, target.Truth)
            : finder.Of(question)?.Contains(target.Truth) ?? false;
    }

    private IntervalFinder? FinderFor(CoverageCase chosen, int count, int sample)
    {
        var options = chosen.Options with { Seed = sample, Threads = 1 };
        var data = Goodfit.Reading.WithStatedZeros(chosen.Draw(count, sample), options);
        FitResult fit;
        try
        {
            fit = FittedData.Create(data, chosen.Family, [], options).Result;
        }
        catch (InvalidInputException)
        {
            return null;
        }

        var plan = IntervalPlan.For(fit, data, options)!;
        if (OnlyChiSquared && plan.Method != IntervalMethod.ChiSquaredRatio)
            return null;
        if (plan.Replicates > 0)
            plan = plan with { Replicates = plan.Method == IntervalMethod.SimulatedRatio ? RatioReplicates : RefitReplicates };
        return IntervalFinder.For(fit, data, plan, new ReplicateLoop(Threads: 1));
    }
}
