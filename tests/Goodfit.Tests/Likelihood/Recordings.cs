using System.Globalization;

namespace Goodfit.Tests.Likelihood;

/// <summary>The example data sets, and simulated ones, as they were recorded.</summary>
internal static class Recordings
{
    private const double Infinity = double.PositiveInfinity;

    public static IReadOnlyList<string> Schemes { get; } = ["right-censored", "detection limits", "bins", "truncated"];

    public static Recording Exact(IEnumerable<double> values) => new([.. values.Select(x => (x, x, 1))]);

    /// <summary>Exact values that follow the law as closely as so many can.</summary>
    public static Recording Ideal(Distribution law, int count) =>
        Exact(Enumerable.Range(0, count).Select(i => law.Quantile((i + 0.5) / count)));

    public static Recording Example(string name) => name switch
    {
        "fans" => Read(name, cells => (Number(cells[0]), cells[1] == "1" ? Number(cells[0]) : Infinity, 1)),
        "manganese" => Read(name, cells =>
            (cells[1].StartsWith('<') ? -Infinity : Number(cells[1]), Number(cells[1].TrimStart('<')), 1)),
        "cracks" or "wheels" => Read(name, cells =>
            (Number(cells[0], -Infinity), Number(cells[1], Infinity), (int)Number(cells[2]))),
        "salinity" => Read(name, cells => (Number(cells[0], -Infinity), Number(cells[1], Infinity), 1)),
        "heights" => Read(name, cells => (Number(cells[0]) - 0.5, Number(cells[0]) + 0.5, (int)Number(cells[1]))),
        _ => Exact(Repository.Column("danish.csv", "loss", group: name[^4..])) with { WindowLower = 1 },
    };

    /// <summary>A sample of the law, recorded under one of the <see cref="Schemes"/>.</summary>
    public static Recording Draw(Distribution law, string scheme, int count, int seed)
    {
        double[] values = law.FixedSample(count, seed);
        double[] shares = [0.04, 0.12, 0.25, 0.4, 0.55, 0.7, 0.82, 0.91, 0.97];
        double[] edges = [-Infinity, .. shares.Select(law.Quantile), Infinity];
        return scheme switch
        {
            "right-censored" => Merged(values.Select((x, i) => x > edges[4 + i % 7] ? (edges[4 + i % 7], Infinity) : (x, x))),
            "detection limits" => Merged(values.Select((x, i) => x < edges[2 + i % 3] ? (-Infinity, edges[2 + i % 3]) : (x, x))),
            "bins" => Merged(values.Select(x => (edges.Last(edge => edge < x), edges.First(edge => edge >= x)))),
            _ => Exact(values.Where(x => x > edges[2])) with { WindowLower = edges[2] },
        };
    }

    private static Recording Merged(IEnumerable<(double Lower, double Upper)> rows) =>
        new([.. rows.CountBy(row => row).Select(pair => (pair.Key.Lower, pair.Key.Upper, pair.Value))]);

    private static Recording Read(string name, Func<string[], (double, double, int)> row) =>
        new([.. File.ReadLines(Repository.DataPath(name + ".csv")).Skip(1).Select(line => row(line.Split(',')))]);

    private static double Number(string cell, double missing = double.NaN) =>
        cell.Length == 0 ? missing : double.Parse(cell, CultureInfo.InvariantCulture);
}
