using System.Globalization;
using System.Text.Json;
using Goodfit.Toolkit;

namespace Goodfit.Cli.Worker;

/// <summary>A law's description, its draws, or one of its functions at many points. Every number goes in binary.</summary>
internal static class LawCall
{
    private delegate void ArrayFunction(ReadOnlySpan<double> arguments, Span<double> results);

    public static Answer Perform(Call call)
    {
        var law = Law.Parse(call.Frame.Header.RequiredText("law"));
        string function = call.Frame.Header.RequiredText("function");
        return function switch
        {
            "parameters" => Named(law, law.Parameters),
            "moments" => Named(law, MomentsOf(law)),
            "sample" => Unnamed(law, Draw(law, call)),
            _ => Unnamed(law, Evaluate(law, function, Points(call))),
        };
    }

    private static Answer Unnamed(Law law, double[] numbers) => new(json => Describe(json, law, []), numbers);

    private static Answer Named(Law law, IReadOnlyDictionary<string, double> figures) =>
        new(json => Describe(json, law, figures.Keys), [.. figures.Values]);

    private static void Describe(Utf8JsonWriter json, Law law, IEnumerable<string> names)
    {
        json.WriteString("law", law.ToString());
        json.WriteNumber("dimension", law.Dimension);
        json.WriteStartArray("names");
        foreach (string name in names)
            json.WriteStringValue(name);
        json.WriteEndArray();
    }

    private static OrderedDictionary<string, double> MomentsOf(Law law)
    {
        var moments = Univariate(law).Moments();
        return new()
        {
            ["mean"] = moments.Mean,
            ["variance"] = moments.Variance,
            ["skewness"] = moments.Skewness,
            ["excess_kurtosis"] = moments.ExcessKurtosis,
        };
    }

    private static Distribution Univariate(Law law) =>
        law as Distribution ?? throw new InvalidInputException("A multivariate law has only a density and draws.");

    private static double[] Draw(Law law, Call call)
    {
        int most = Protocol.MostNumbers / law.Dimension;
        long count = Whole(call, "n") ?? 0;
        if (count < 1 || count > most)
            throw new InvalidInputException($"n takes a whole number from 1 to {most}.");
        long seed = Whole(call, "seed") ?? Random.Shared.NextInt64();
        if (law is not MultivariateDistribution multivariate)
            return Univariate(law).Sample((int)count, seed);

        double[,] rows = multivariate.Sample((int)count, seed);
        var values = new double[rows.Length];
        Buffer.BlockCopy(rows, 0, values, 0, Buffer.ByteLength(rows));
        return values;
    }

    private static long? Whole(Call call, string option)
    {
        if (call.Option(option)?.Text is not { } text)
            return null;
        return long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out long value)
            ? value
            : throw new InvalidInputException($"{option} takes a whole number, not '{UserText.Shorten(text)}'.");
    }

    private static double[] Points(Call call) =>
        call.Data is [{ Values: double[] points }] ? points : throw new InvalidInputException("A law's functions take numbers.");

    private static double[] Evaluate(Law law, string function, double[] points)
    {
        if (law is MultivariateDistribution multivariate && function is "density" or "log_density")
        {
            var rows = points.Chunk(law.Dimension);
            return [.. rows.Select(row => function == "density" ? multivariate.Density(row) : multivariate.LogDensity(row))];
        }

        // A missing point has a missing result. Its stand-in is one that every function takes.
        double[] results = Array.ConvertAll(points, point => double.IsNaN(point) ? 0 : point);
        FunctionOf(Univariate(law), function)(results, results);
        for (int i = 0; i < points.Length; i++)
            results[i] = double.IsNaN(points[i]) ? double.NaN : results[i];
        return results;
    }

    private static ArrayFunction FunctionOf(Distribution law, string name) => name switch
    {
        "density" => law.Density,
        "log_density" => law.LogDensity,
        "cdf" => law.Cdf,
        "log_cdf" => law.LogCdf,
        "survival" => law.Survival,
        "log_survival" => law.LogSurvival,
        "quantile" => law.Quantile,
        "upper_quantile" => law.UpperQuantile,
        _ => throw Protocol.Refusal("function", "one of a law's functions, such as cdf"),
    };
}
