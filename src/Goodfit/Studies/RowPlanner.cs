namespace Goodfit;

/// <summary>
/// Plans one family, law and size. Each test's method is chosen for that test alone, and the tests that share a method share
/// a simulation.
/// </summary>
internal sealed class RowPlanner
{
    private const string OnTies = "The statistics of counts often tie. One that equals a critical value to the digits shown "
        + "does not reject, so the true size can be well below alpha.";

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
        model = design.ModelFor(against?.Law, count, DimensionFor(family));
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
        Entries())
    {
        Recording = options.Recording?.ToString(),
    };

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
        if (!family.IsMultivariate)
        {
            throw new InvalidInputException(
                $"{family} describes one column, but the study has {dimension}. Choose another family.");
        }
        if (against is not null)
            throw new InvalidInputException($"{family} needs a multivariate law, not {Names.Shorten(against.Label)}.");
        throw new InvalidInputException($"{family} describes several columns. Give their number (" + Phrase.Option("dimension")
            + "), or a multivariate null law (" + NullLaw() + ").");
    }

    private StudyEntry[] Entries()
    {
        var (shown, members) = StudyTests.Resolve(design, model);
        var entries =
            shown.ToDictionary(test => test, test => new StudyEntry(test.Id, test.Tail) { Skipped = Obstacle(test, members) });
        var running = shown.Where(test => entries[test].Skipped is null).ToList();
        foreach (var group in running.GroupBy(test => MethodFor(test, members)))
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

    private string? Obstacle(Statistic test, IReadOnlyList<Statistic> members)
    {
        if (model.Count < test.LeastCount)
            return $"{test.Id} needs n of at least {test.LeastCount}.";
        bool isEmpty = test == StudyTests.Combined && members.Count == 0;
        return isEmpty ? $"{test.Id} has no test that runs at n = {model.Count}." : test.Obstacle(model);
    }

    // Each test is judged as an analysis that ran it alone would judge it, and the combined test as one that ran its members.
    private Method MethodFor(Statistic test, IReadOnlyList<Statistic> members)
    {
        bool isCombined = test == StudyTests.Combined;
        var calibration = Calibrate(isCombined ? members : [test], isCombined ? options.CombinedPolicy : options.PValues);
        var kind = KindOf(calibration);
        return kind is PowerMethod.Formula or PowerMethod.Fixed
            ? new Method(kind, StandInCount: null, UndoesPenalty: false)
            : new Method(kind, calibration.StandInCount, calibration.UndoesPenalty);
    }

    private PowerMethod KindOf(Calibration calibration)
    {
        if (!calibration.Simulates)
            return PowerMethod.Formula;
        if (options.NullLaw is not null)
            return PowerMethod.Fixed;
        if (options.IsNested)
            return PowerMethod.Nested;
        if (options.Bootstrap == Bootstrap.Auto && calibration.Pivot is not null)
            return PowerMethod.CriticalValues;
        return model.Family.Kind == DataKind.Counts ? BootstrapOfCounts() : PowerMethod.WarpSpeed;
    }

    // Each fit's replicates tie in their own way, which one pool of them all would hide.
    private PowerMethod BootstrapOfCounts() => options.Bootstrap == Bootstrap.Auto
        ? PowerMethod.Nested
        : throw new InvalidInputException("The warp-speed bootstrap misjudges the ties of counts. Leave out "
            + Phrase.Option("bootstrap") + ", and each sample gets a bootstrap of its own.");

    private Calibration Calibrate(IReadOnlyList<Statistic> tests, PValuePolicy policy) => against is null
        ? Calibration.For(model, tests, PValuePolicy.Simulate)
        : Calibration.For(model, tests, policy, replicatesGiven: options.Replicates is not null);

    // The entry of the first test; the others have the columns after it.
    private StudyEntry Simulate(Method chosen, List<Statistic> tests, int[] combined)
    {
        var method = chosen.Kind;
        var calibration = Calibration.OfSimulation(model, tests) with
        {
            StandInCount = chosen.StandInCount,
            UndoesPenalty = chosen.UndoesPenalty,
        };
        var entry = new StudyEntry(tests[0].Id, tests[0].Tail) { Method = method, StandInCount = chosen.StandInCount };
        string members = string.Join(' ', combined);
        if (method is PowerMethod.CriticalValues or PowerMethod.Fixed)
        {
            RequireEnough(NullSamples, StudyLimits.LeastBeyondCriticalValue, against is null ? "samples" : "null samples");
            var (family, law) = options.NullLaw is { } stated ? (model.Family, stated) : calibration.Pivot!.Value;
            var nullSampler = Sampler.Under(family, law, calibration, options.Seed);
            int source =
                planner.Share(new PooledSimulation(new NullSource(nullSampler, NullSamples, false, combined)), $"{members}");
            int? tested = against is null
                ? null
                : planner.Share(
                    new PooledSimulation(planner.SourceOf(source), SamplerFor(calibration), Samples), $"judged by {source}");
            if (nullSampler.HasTies)
                entry = entry with { HasTies = true, Remark = against is null ? OnTies : null };
            return entry with { Null = new(source, 0), Tested = tested is { } index ? new(index, 0) : null };
        }

        var sampler = SamplerFor(calibration);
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
    private Sampler SamplerFor(Calibration calibration)
    {
        if (against is not null)
            return Sampler.Against(against.Law, calibration, options.Seed) with { Recording = options.Recording };
        var family = model.Family;
        string example = $"{family.Name}({string.Join(",", family.ParameterNames)})";
        throw new InvalidInputException(
            $"The null distribution of {calibration.Tests[0].Id} depends on the parameters of {family}. Give a law to draw from, "
            + "as " + NullLaw(example) + " with numbers for the names. The parameters are still fitted to every sample.");
    }

    private static Phrase NullLaw(string? notation = null) =>
        new Remedy("null", notation) { Code = notation is null ? "NullLaw" : $"NullLaw = Law.Parse(\"{notation}\")" };

    private void RequireEnough(long count, int beyond, string what)
    {
        double alpha = options.Alphas.Min(), needed = Math.Ceiling(beyond / alpha);
        if (count < needed)
        {
            throw new InvalidInputException(
                $"There are too few {what} for alpha = {Text.Exact(alpha)}. Use at least {Text.Exact(needed)}.");
        }
    }

    // Tests share a simulation when they agree in all of these.
    private sealed record Method(PowerMethod Kind, int? StandInCount, bool UndoesPenalty);
}
