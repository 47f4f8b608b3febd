namespace Goodfit.Benchmarks;

/// <summary>How often the 95% band of a probability plot holds all the points of a sample that is not exact.</summary>
internal static class BandTable
{
    private const int Samples = 300;

    private static readonly Distribution Life = Distribution.Parse("weibull(1.5,10)");

    private static readonly Case[] Cases =
    [
        new("censored at one time", 50, (x, _) => Watched(x, 8)),
        new("censored at random times", 50, (x, other) => Watched(x, other)),
        new("mostly censored, at random times", 70, (x, other) => Watched(x, other / 3)),
        new("two detection limits", 25, (x, other) => Detected(x, other < 8 ? 3 : 6)),
        new("bins", 200, (x, _) => x > 18 ? Observation.Above(18) : Observation.Between(3 * (int)(x / 3), 3 * (int)(x / 3) + 3)),
        new("one inspection a unit", 200, (x, other) => Inspected(x, 3 * Math.Ceiling(other / 3))),
        new("truncated below", 80, (x, _) => Observation.Exact(x > 5 ? x : double.NaN)) { TruncatedBelow = 5 },
        new("rounded", 100, (x, _) => Observation.Exact(3 * Math.Round(x / 3))) { Resolution = 3 },
        new("rounded", 30_000, (x, _) => Observation.Exact(Math.Round(x))) { Resolution = 1 },
    ];

    public static void Print()
    {
        Markdown.Heading("Data", "n", "Samples wholly inside (%)");
        foreach (var each in Cases)
        {
            int inside = Enumerable.Range(0, Samples).Count(seed => BandOf(each, seed) is { Replicates: > 0, Outside: 0 });
            Markdown.Row(each.Name, Text.Whole(each.Count), $"{100.0 * inside / Samples:F1}");
        }
    }

    private static QuantileBand BandOf(Case scheme, int seed)
    {
        var rows = Life.FixedSample(scheme.Count, 2 * seed).Zip(Life.FixedSample(scheme.Count, 2 * seed + 1), scheme.Record);
        var data = DataSample.From(new IncompleteSample(rows).Truncate(scheme.TruncatedBelow));
        var options = new AnalysisOptions { Seed = seed, Resolution = scheme.Resolution };
        var fit = FittedData.Create(data, Family.Weibull, [], options).Result;
        return RecordedBand.Of(data, fit, options, new ReplicateLoop(Threads: 1), budget: 0);
    }

    private static Observation Watched(double x, double end) => x > end ? Observation.Above(end) : Observation.Exact(x);

    private static Observation Detected(double x, double limit) => x < limit ? Observation.Below(limit) : Observation.Exact(x);

    private static Observation Inspected(double x, double time) => x < time ? Observation.Below(time) : Observation.Above(time);

    // A life is recorded with the help of another, independent one.
    private sealed record Case(string Name, int Count, Func<double, double, Observation> Record)
    {
        public double TruncatedBelow { get; init; } = double.NegativeInfinity;

        public double? Resolution { get; init; }
    }
}
