using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Goodfit.Benchmarks.Coverage;

namespace Goodfit.Benchmarks;

/// <summary>
/// Prints the named tables, or runs BenchmarkDotNet with <c>micro</c> and its arguments. Run it from the checkout's root.
/// </summary>
internal static class Program
{
    private static readonly Dictionary<string, Action> Tables = new()
    {
        // It reports the peak memory of the whole process, so name it alone.
        ["reading"] = () => Reading.CsvReading.Run(Console.Out),
        ["tally"] = Reading.TallyTable.Print,
        ["peers"] = () =>
        {
            PeerTable.Print();
            Console.WriteLine();
            CommandTable.PrintBesidePeers();
        },
        ["families"] = FamilyTable.Print,
        ["schemes"] = SchemeTable.Print,
        ["floor"] = FloorTable.Print,
        [FloorTable.Counts] = FloorTable.PrintCounts,
        ["study"] = StudyTable.Print,
        ["commands"] = CommandTable.Print,
        ["large-sample-size"] = LargeSampleSizeTable.Print,
        ["incomplete-size"] = IncompleteSizeTable.Print,
        ["rounded-size"] = RoundedSizeTable.Print,
        ["recommendation"] = RecommendationTable.Print,
        ["stopping"] = StoppingTable.Print,
        ["dependence"] = DependenceTable.Print,
        ["bands"] = BandTable.Print,
        ["coverage"] = CoverageTables.Parameters,
        ["coverage-recorded"] = CoverageTables.Recordings,
        ["coverage-quantiles"] = CoverageTables.Quantiles,
        ["coverage-capability"] = CoverageTables.Capability,
        ["coverage-large"] = CoverageTables.LargeSamples,
        ["coverage-multivariate"] = CoverageTables.Multivariate,
        ["coverage-limits"] = CoverageTables.Agreement,
    };

    private static int Main(string[] arguments)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if (arguments is ["micro", .. var rest])
        {
            var config = DefaultConfig.Instance.AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance));
            BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(rest, config);
            return 0;
        }
        if (arguments.DefaultIfEmpty("").FirstOrDefault(name => !Tables.ContainsKey(name)) is { } unknown)
        {
            Console.Error.WriteLine(Names.Unknown("benchmark", unknown, [.. Tables.Keys, "micro"]));
            return 2;
        }

        Console.WriteLine($"{Processor()}, {Environment.ProcessorCount} cores, {8 * Vector<byte>.Count}-bit vectors, "
            + $"{RuntimeInformation.FrameworkDescription}");
        foreach (string name in arguments)
        {
            Console.WriteLine();
            Tables[name]();
        }
        return 0;
    }

    private static string Processor() =>
        (File.Exists("/proc/cpuinfo") ? File.ReadLines("/proc/cpuinfo") : [])
            .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim()
        ?? RuntimeInformation.ProcessArchitecture.ToString();
}
