using System.Diagnostics;
using System.Globalization;

namespace Goodfit.Benchmarks;

/// <summary>The builds of the tool that run.sh has made, and a folder for their input files.</summary>
internal sealed class Tools : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("goodfit-benchmark");

    public static string Native => Named("GOODFIT_NATIVE_TOOL");

    public static string OnDotnet => Named("GOODFIT_DOTNET_TOOL");

    public static string Named(string variable) => Environment.GetEnvironmentVariable(variable)
        ?? throw new InvalidOperationException($"{variable} is not set. Run this table through benchmarks/run.sh.");

    /// <summary>The wall-clock time of a whole process.</summary>
    public static double Seconds(string program, params string[] arguments)
    {
        long start = Stopwatch.GetTimestamp();
        Subprocess.Run(program, arguments);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public (double Seconds, double Megabytes) SecondsAndMemory(string program, string[] arguments)
    {
        string figure = Path.Combine(folder.FullName, "kilobytes.txt");
        double seconds = Seconds("/usr/bin/time", ["-f", "%M", "-o", figure, program, .. arguments]);
        return (seconds, double.Parse(File.ReadAllText(figure), CultureInfo.InvariantCulture) / 1024);
    }

    /// <summary>Writes a file, and gives its path.</summary>
    public string Write(string name, string header, IEnumerable<string> lines)
    {
        string path = Path.Combine(folder.FullName, name);
        File.WriteAllLines(path, lines.Prepend(header));
        return path;
    }

    /// <summary>A file of some columns of the women in ais.csv.</summary>
    public string Women(params string[] columns)
    {
        double[][] values = Array.ConvertAll(columns, Examples.Women);
        var rows = values[0].Select((_, row) => string.Join(',', values.Select(column => Text.Exact(column[row]))));
        return Write($"{string.Join('-', columns)}.csv", string.Join(',', columns), rows);
    }

    public void Dispose() => folder.Delete(recursive: true);
}
