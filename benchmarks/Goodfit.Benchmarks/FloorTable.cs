using System.Diagnostics;
using System.Globalization;
using Lanes = System.Numerics.Vector<double>;

namespace Goodfit.Benchmarks;

/// <summary>
/// The share of a replicate that its vector exponentials and logarithms would take at full throughput. A second build, in which
/// <see cref="CallCounts"/> is switched on, counts them.
/// </summary>
internal static class FloorTable
{
    /// <summary>The table's name under which the counting build prints its counts.</summary>
    public const string Counts = "call-counts";

    private const int Count = 100, Counted = 1000;

    private static IEnumerable<Family> Families => Family.ComparedByDefault(DataKind.Continuous);

    public static void PrintCounts()
    {
        foreach (var family in Families)
        {
            var worker = Replicates.Of($"{family}").CreateWorker();
            var (exponentials, logarithms) = (CallCounts.Exponentials, CallCounts.Logarithms);
            for (int index = 0; index < Counted; index++)
            {
                var random = new RandomStream(0, index);
                worker.Replicate(ref random);
            }
            Console.WriteLine($"{CallCounts.Exponentials - exponentials} {CallCounts.Logarithms - logarithms}");
        }
    }

    public static void Print()
    {
        string[] lines = Subprocess.Run(Tools.Named("GOODFIT_COUNTING_BENCHMARK"), [Counts]).Split('\n');
        double exponential = SecondsPerVector(Exponentials), logarithm = SecondsPerVector(Logarithms);
        Console.WriteLine($"One vector: exp {Text.Rounded(1e9 * exponential)} ns, log {Text.Rounded(1e9 * logarithm)} ns\n");

        Markdown.Heading("Family", "Vector exp", "Vector log", "Their share");
        foreach (var (family, line) in Families.Zip(lines.TakeLast(Families.Count())))
        {
            double[] calls = [.. line.Split(' ').Select(field => double.Parse(field, CultureInfo.InvariantCulture) / Counted)];
            double share = (calls[0] * exponential + calls[1] * logarithm) / Replicates.Of($"{family}").Seconds();
            Markdown.Row($"`{family}`", $"{calls[0]:F0}", $"{calls[1]:F0}", $"{100 * share:F0}%");
        }
    }

    private static void Exponentials(ReadOnlySpan<Lanes> x, Span<Lanes> y)
    {
        for (int i = 0; i < x.Length; i++)
            y[i] = VectorMath.Exp(x[i]);
    }

    private static void Logarithms(ReadOnlySpan<Lanes> x, Span<Lanes> y)
    {
        for (int i = 0; i < x.Length; i++)
            y[i] = VectorMath.OrdinaryLog(x[i]);
    }

    private static double SecondsPerVector(Action<ReadOnlySpan<Lanes>, Span<Lanes>> function)
    {
        const int Passes = 100_000, Runs = 100;

        LaneArray input = LaneArray.OfRanks(Count, rank => rank / 10.0), output = new(Count);
        return Enumerable.Range(0, Runs).Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            for (int pass = 0; pass < Passes; pass++)
                function(input, output);
            return Stopwatch.GetElapsedTime(start).TotalSeconds / Passes / input.Blocks;
        });
    }
}
