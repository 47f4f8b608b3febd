namespace Goodfit;

/// <summary>
/// Plans one family, law and size. Each test's method is chosen for that test alone, and the tests that share a method share
/// a simulation.
/// </summary>
internal sealed class RowPlanner
{
    private readonly StudyPlanner planner;
    private readonly StudyDesign design;
    private readonly StudyOptions options;
    private readonly Alternative? against;
    private readonly Model model;

    /// <summary>A row without an alternative is one of critical values.</summary>
    public RowPlanner(StudyPlanner planner, StudyDesign design, Alternative? against, int count)
    {
        this.planner = planner;
        this.design = design;
        this.against = against;
        options = design.Options;
        var family = design.FamilyFor(against?.Law ?? options.NullLaw);
        model = new Model(family, count, DimensionFor(family));
        int least = family.Definition.LeastCount(family, model.Dimension);
        if (count < least)
            throw new InvalidInputException($"{family} needs n of at least {least}, but n is {count}. Use larger samples.");
    }

    private long Samples => options.Samples ?? (against is null ? StudyLimits.DefaultNullSamples : StudyLimits.DefaultSamples);

    private long NullSamples =>
        against is null ? Samples : options.NullSamples ?? Math.Max(Samples, StudyLimits.DefaultNullSamples);

    public StudyRow Plan() => new(
        design.Block,
        design.FamilyName,
        model.Family.Estimator,
        against?.Label,
        options.NullLaw?.ToString(),
        model.Count,
        [.. options.Alphas.Distinct()],
        Entries());

    private int DimensionFor(Family family)
    {
        int dimension = against?.Law.Dimension ?? options.NullLaw?.Dimension ?? options.Dimension ?? 1;
        if ((options.NullLaw?.Dimension ?? dimension) != dimension || (options.Dimension ?? dimension) != dimension)
        {
            throw new InvalidInputException(
                "The laws of a study, and its dimension if given, must agree in their number of columns.");
        }
        if (family.IsMultivariate == dimension > 1)
            return dimension;
        throw new InvalidInputException(
            !family.IsMultivariate ? $"{family} describes one column, but the study has {dimension}. Choose another family."
            : against is not null ? $"{family} needs a multivariate law, not {Names.Shorten(against.Label)}."
            : $"{family} describes several columns. Give their number (--dimension), or a multivariate null law (--null).");
    }

    private StudyEntry[] Entries()
    {
        var (shown, members) = StudyTests.Resolve(options.Tests, model);
        var entries =
            shown.ToDictionary(test => test, test => new StudyEntry(test.Id, test.Tail) { Skipped = Obstacle(test, members) });
        var running = shown.Where(test => entries[test].Skipped is null).ToList();
        foreach (var group in running.GroupBy(test => MethodFor(test == StudyTests.Combined ? members : [test])))
        {
            var covered = group.Contains(StudyTests.Combined) ? members : [];
            List<Statistic> tests = [.. group.Where(test => test != StudyTests.Combined).Union(covered)];
            var first = Simulate(group.Key, tests, [.. covered.Select(test => tests.IndexOf(test))]);
            foreach (var test in group)
            {
                int column = test == StudyTests.Combined ? tests.Count : tests.IndexOf(test);
                entries[test] = first with
                {
                    Test = test.Id,
                    Tail = test.Tail,
                    Tested = Shift(first.Tested, column),
                    Null = Shift(first.Null, column),
                };
            }
        }
        return [.. shown.Select(test => entries[test])];

        static TallyColumn? Shift(TallyColumn? first, int offset) =>
            first is null ? null : first with { Column = first.Column + offset };
    }

    private string? Obstacle(Statistic test, IReadOnlyList<Statistic> members) =>
        model.Count < test.LeastCount ? $"{test.Id} needs n of at least {test.LeastCount}."
        : test == StudyTests.Combined && members.Count == 0 ? $"{test.Id} has no test that runs at n = {model.Count}."
        : null;

    // As in an analysis, the combined test is simulated unless formulas were asked for outright.
    private PowerMethod MethodFor(IReadOnlyList<Statistic> tests)
    {
        bool formulas = options.PValues == PValuePolicy.Formula
            || (options.PValues == PValuePolicy.Auto && tests is [var only] && only.TrustsFormula(model));
        bool haveFormulas = tests.All(test => test.FormulaPValue(0.5, model) is not null);
        return against is not null && formulas && haveFormulas ? PowerMethod.Formula
            : options.NullLaw is not null ? PowerMethod.Fixed
            : options.IsNested ? PowerMethod.Nested
            : options.Bootstrap == Bootstrap.Auto && PivotFor(tests) is not null ? PowerMethod.CriticalValues
            : PowerMethod.WarpSpeed;
    }

    private (Family Family, Law Law)? PivotFor(IReadOnlyList<Statistic> tests) =>
        model.Family.Definition.Pivot(model.Family, model.Dimension, tests.All(test => test.UsesOnlyProbabilities));

    // The entry of the first test; the others have the columns after it.
    private StudyEntry Simulate(PowerMethod method, List<Statistic> tests, int[] combined)
    {
        var entry = new StudyEntry(tests[0].Id, tests[0].Tail) { Method = method };
        string members = string.Join(' ', combined);
        if (method is PowerMethod.CriticalValues or PowerMethod.Fixed)
        {
            RequireEnough(NullSamples, StudyLimits.LeastBeyondCriticalValue, against is null ? "samples" : "null samples");
            var (family, law) = options.NullLaw is { } stated ? (model.Family, stated) : PivotFor(tests)!.Value;
            var nullSampler = new Sampler(model with { Family = family }, law, tests, options.Seed, IsNull: true);
            int source =
                planner.Share(new PooledSimulation(new NullSource(nullSampler, NullSamples, false, combined)), $"{members}");
            int? tested = against is null
                ? null
                : planner.Share(
                    new PooledSimulation(planner.SourceOf(source), SamplerFor(tests), Samples), $"judged by {source}");
            return entry with { Null = new(source, 0), Tested = tested is { } index ? new(index, 0) : null };
        }

        var sampler = SamplerFor(tests);
        if (method == PowerMethod.WarpSpeed)
        {
            RequireEnough(Samples, StudyLimits.LeastBeyondCriticalValue, "samples");
            var simulation = new PooledSimulation(new NullSource(sampler, Samples, true, combined));
            int both = planner.Share(simulation, $"warp speed {members}");
            return entry with { Tested = new(both, 0), Null = new(both, simulation.Columns / 2) };
        }

        int? replicates = method == PowerMethod.Nested ? options.Replicates ?? StudyLimits.DefaultReplicates : null;
        if (replicates is { } count)
            RequireEnough(count + 1, 1, "replicates");
        double[] levels = [.. options.Alphas.Distinct().Order()];
        int decided = planner.Share(
            new PValueSimulation(sampler, Samples, levels, combined, replicates ?? 0),
            $"{method} {replicates} {members} at {string.Join(' ', levels.Select(Text.Exact))}");
        return entry with { Tested = new(decided, 0), Replicates = replicates };
    }

    // Critical values without a pivot or a null law end up here, with nothing to draw from.
    private Sampler SamplerFor(List<Statistic> tests)
    {
        var family = model.Family;
        return against is not null
            ? new Sampler(model, against.Law, tests, options.Seed, IsNull: false)
            : throw new InvalidInputException($"The null distribution of {tests[0].Id} depends on the parameters of {family}. "
                + $"Give a law to draw from, as --null '{family.Name}({string.Join(",", family.ParameterNames)})' "
                + "with numbers for the names. The parameters are still fitted to every sample.");
    }

    private void RequireEnough(long count, int beyond, string what)
    {
        double alpha = options.Alphas.Min(), needed = Math.Ceiling(beyond / alpha);
        if (count < needed)
        {
            throw new InvalidInputException(
                $"There are too few {what} for alpha = {Text.Exact(alpha)}. Use at least {Text.Exact(needed)}.");
        }
    }
}
