using Goodfit.Tests.Conformance;

namespace Goodfit.Tests.Robustness;

/// <summary>A small sample, recorded in a random mix of ways, with a family to fit and questions to answer.</summary>
internal sealed record RandomCase(Family Family, Observation[] Rows, Interval Window, AnalysisOptions Options)
{
    private static readonly Family[] Families = [.. Family.All.Where(family => !family.IsMultivariate)];

    private static readonly string[] OtherLaws =
        ["lognormal(1,0.8)", "gamma(3,2)", "weibull(0.8,5)", "normal(20,3)", "0.7*normal(6,1)+0.3*normal(12,2)", "uniform(2,9)"];

    private static readonly string[] CountLaws =
        ["poisson(3)", "geometric(2)", "binomial(12,0.3)", "beta-binomial(12,0.3,0.2)", "zero-inflated-poisson(4,0.3)"];

    public IncompleteSample Sample => new IncompleteSample(Rows).Truncate(Window.Lower, Window.Upper);

    /// <summary>The number alone decides the case. Consecutive numbers take the families in turn.</summary>
    public static RandomCase Numbered(int number)
    {
        var random = new Dice(number);
        var family = Families[number % Families.Length];
        var made = family.Kind == DataKind.Counts ? OfCounts(family, random) : OfMeasurements(family, random);
        var options = made.Options with { Kind = family.Kind, DetectResolution = false, Threads = 1, Seed = number };
        return made with { Options = options };
    }

    /// <summary>The same data in other units, with one more row that holds no unit.</summary>
    public RandomCase In(Units units)
    {
        var parameters = Family.Kernel.Parameters;
        double[] held = [.. parameters.Select((each, i) => units.FromStandard(Family.FixedValues[i], each.Role))];
        var rows = Rows.Select(row => Observation.Between(Convert(row.Lower), Convert(row.Upper), row.Count)).ToList();
        if (rows.Exists(row => !row.IsExact))
            rows.Add(Observation.Above(units.Centre + 1e-3 * units.Spread, count: 0));
        var options = Options with { Resolution = Options.Resolution * units.Spread };
        return new(Family.WithFixedValues(held), [.. rows], new Interval(Convert(Window.Lower), Convert(Window.Upper)), options);

        double Convert(double value) => units.FromStandard(value);
    }

    public override string ToString() =>
        $"{Family} by {Family.Estimator}, window {Window.Lower} to {Window.Upper}, resolution {Options.Resolution}, "
        + $"zeros {Options.SeparateZeros}: {string.Join(", ", DistinctRows.Of(Rows, Interval.Real))}";

    private static RandomCase OfCounts(Family family, Dice random)
    {
        var law = Distribution.Parse(random.OneOf(CountLaws));
        double[] values = law.Sample(random.Between(5, 40), random.Seed());
        Observation[] rows = [.. values.Select(value => Observation.Exact(value, random.Between(0, 3)))];
        var options = Questions(law, random) with { Trials = family.LacksTrials ? (int)Math.Max(12, values.Max()) : null };
        return new(family, rows, Interval.Real, options);
    }

    private static RandomCase OfMeasurements(Family family, Dice random)
    {
        var members = Examples.All.Where(law => law.StartsWith(family.Name + "(", StringComparison.Ordinal)).ToArray();
        bool isMember = family == Family.Beta || random.Chance(0.5);
        var law = Distribution.Parse(random.OneOf(isMember ? members : OtherLaws));
        if (isMember && family.ParameterNames.Count > 1 && random.Chance(0.4))
        {
            int index = random.Between(0, family.ParameterNames.Count - 1);
            family = family.Fix(family.ParameterNames[index], ((ParametricDistribution)law).Values[index]);
        }
        if (random.Chance(0.2))
            family = family.WithEstimator(random.OneOf([.. family.Definition.Estimators]));

        double spread = law.Quantile(0.75) - law.Quantile(0.25);
        double? step = random.Chance(0.4) ? spread * random.OneOf([0.05, 0.3, 0.8]) : null;
        var window = new Interval(
            random.Chance(0.3) ? law.Quantile(random.OneOf([0.05, 0.3, 0.6])) : double.NegativeInfinity,
            random.Chance(0.1) ? law.Quantile(0.9) : double.PositiveInfinity);
        var values = law.Sample(400, random.Seed()).Select(value => step * Math.Round(value / step ?? 0) ?? value);
        var record = Recorder(law, random);
        bool hasCounts = random.Chance(0.25);
        var rows = values.Where(window.Contains).Take(random.Between(8, 40)).Select(record)
            .Select(row => new Observation(row.Lower, row.Upper, hasCounts ? random.Between(0, 5) : 1)).ToList();

        bool hasZeros = window.Lower < 0 && window.Upper > 0 && random.Chance(0.2);
        if (hasZeros)
            rows.Add(Observation.Exact(0, random.Between(1, 15)));
        return new(family, [.. rows], window, Questions(law, random) with { Resolution = step, SeparateZeros = hasZeros });
    }

    private static Func<double, Observation> Recorder(Distribution law, Dice random)
    {
        double low = law.Quantile(random.OneOf([0.1, 0.35])), high = law.Quantile(random.OneOf([0.45, 0.7, 0.85]));
        var sevenths = Enumerable.Range(1, 6).Select(i => law.Quantile(i / 7.0));
        double[] edges = [double.NegativeInfinity, .. sevenths, double.PositiveInfinity];
        return random.Between(0, 7) switch
        {
            0 => value => CensoredAbove(value, high),
            1 => value => CensoredAbove(value, law.Quantile(Math.Sqrt(random.Uniform()))),
            2 => value => value < low ? Observation.Below(low) : Observation.Exact(value),
            3 => value => value < low ? Observation.Below(low) : CensoredAbove(value, high),
            4 => value => Observation.Between(edges.Last(edge => edge < value), edges.First(edge => edge >= value)),
            _ => value => Observation.Exact(value),
        };

        static Observation CensoredAbove(double value, double limit) =>
            value > limit ? Observation.Above(limit) : Observation.Exact(value);
    }

    // Two limits are rare, because their indices cost the most.
    private static AnalysisOptions Questions(Distribution law, Dice random) => random.Between(0, 15) switch
    {
        0 => new() { Below = law.Quantile(0.02), Above = law.Quantile(0.99) },
        1 => new() { Below = law.Quantile(0.05) },
        2 => new() { Above = law.Quantile(0.95) },
        3 or 4 => new() { ReturnPeriods = [10, 100] },
        _ => new() { Quantiles = random.OneOf<double[]>([[0.1, 0.5], [0.5, 0.99], [0.01, 0.1], [0.1, 0.9]]) },
    };
}
