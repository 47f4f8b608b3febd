namespace Goodfit.Benchmarks;

/// <summary>How often the note on dependent rows appears, for independent samples and for series.</summary>
internal static class DependenceTable
{
    private const int Samples = 4000;

    private static readonly int[] Counts = [20, 50, 100, 200];

    // Each turns independent standard normal values into a sample.
    private static readonly (string Name, Func<double[], IEnumerable<double>> Make)[] Kinds =
    [
        ("independent", noise => noise),
        ("independent, rounded to 1 sd", noise => noise.Select(z => Math.Round(z))),
        ("independent, 80% zeros", noise => noise.Select(z => Math.Max(z - 0.8416, 0))),
        ("AR(1) with 0.5", noise => Autoregressive(noise, 0.5)),
        ("AR(1) with 0.8", noise => Autoregressive(noise, 0.8)),
        ("a drift of 2 sd from first to last", noise => noise.Select((z, i) => z + 2.0 * i / noise.Length)),
    ];

    public static void Print()
    {
        var normal = Distribution.Parse("normal(0,1)");
        Markdown.Heading(["Rows", .. Counts.Select(count => $"n = {count}")]);
        foreach (var (name, make) in Kinds)
        {
            var noted = Counts.Select(count => Enumerable.Range(0, Samples)
                .Count(seed => Dependence.Of(DataSample.FromValues(make(normal.Sample(count, new Random(seed))))) is not null));
            Markdown.Row([name, .. noted.Select(times => $"{100.0 * times / Samples:F1}")]);
        }
    }

    private static double[] Autoregressive(double[] values, double correlation)
    {
        for (int i = 1; i < values.Length; i++)
            values[i] = correlation * values[i - 1] + Math.Sqrt(1 - correlation * correlation) * values[i];
        return values;
    }
}
