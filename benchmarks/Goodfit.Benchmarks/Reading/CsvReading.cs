using System.Diagnostics;
using System.Globalization;
using Goodfit.Toolkit.Input;

namespace Goodfit.Benchmarks.Reading;

/// <summary>Times the reading of one column of a large CSV file against pandas.</summary>
internal static class CsvReading
{
    private const string Column = "c";
    private const int Repeats = 3;

    // Only the call is timed, not Python's start or the import.
    private const string PandasScript = """
        import sys, time, pandas
        start = time.perf_counter()
        column = pandas.read_csv(sys.argv[1], usecols=[sys.argv[2]])[sys.argv[2]]
        print(time.perf_counter() - start, len(column), float(column.sum()))
        """;

    /// <summary>Writes the file, reads it with each reader in turn, checks that they agree and prints the best times.</summary>
    /// <remarks>The peak memory is the whole process's, so run this before any other benchmark.</remarks>
    public static ReadingTimes Run(TextWriter output, int rows = 10_000_000)
    {
        var folder = Directory.CreateTempSubdirectory("goodfit-reading-");
        try
        {
            string path = Path.Combine(folder.FullName, "table.csv");
            Write(path, rows);
            double ours = double.PositiveInfinity, theirs = double.PositiveInfinity;
            long peak = 0;
            for (int repeat = 0; repeat < Repeats; repeat++)
            {
                var (goodfit, pandas) = (ReadWithGoodfit(path), ReadWithPandas(path));
                if (goodfit.Rows != rows || pandas.Rows != rows || Math.Abs((goodfit.Sum / pandas.Sum) - 1) > 1e-9)
                    throw new InvalidOperationException($"The readers disagree: {goodfit} and {pandas}.");
                (ours, theirs) = (Math.Min(ours, goodfit.Seconds), Math.Min(theirs, pandas.Seconds));
                using var process = Process.GetCurrentProcess();
                peak = repeat == 0 ? process.PeakWorkingSet64 : peak;
            }

            var times = new ReadingTimes(rows, new FileInfo(path).Length, ours, theirs, peak);
            output.WriteLine(times);
            return times;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    // Doubles in full precision, as R and pandas write them, are the slowest kind to parse.
    private static void Write(string path, int rows)
    {
        var random = new Random(0);
        using var file = new StreamWriter(path);
        file.Write("a,b,c,d,e\n");
        Span<char> text = stackalloc char[32];
        for (long cell = 1; cell <= 5L * rows; cell++)
        {
            (100 * random.NextDouble()).TryFormat(text, out int length, provider: CultureInfo.InvariantCulture);
            file.Write(text[..length]);
            file.Write(cell % 5 == 0 ? '\n' : ',');
        }
    }

    private static Outcome ReadWithGoodfit(string path)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        using var file = File.OpenRead(path);
        var table = DataFile.Read(file, new InputOptions { Columns = [Column] }, CancellationToken.None);
        return new Outcome(Stopwatch.GetElapsedTime(start).TotalSeconds, table.RowCount, table.Columns[0].Values.Sum());
    }

    private static Outcome ReadWithPandas(string path)
    {
        string printed = Subprocess.Run(Subprocess.Python, ["-c", PandasScript, path, Column]);
        double[] figures = Array.ConvertAll(printed.Split(' '), figure => double.Parse(figure, CultureInfo.InvariantCulture));
        return new Outcome(figures[0], (int)figures[1], figures[2]);
    }

    private sealed record Outcome(double Seconds, int Rows, double Sum);
}

/// <summary>Each reader's best time, and this process's peak memory after its first read.</summary>
internal sealed record ReadingTimes(int Rows, long FileBytes, double GoodfitSeconds, double PandasSeconds, long PeakBytes)
{
    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture,
        $"One column of 5, {Rows:N0} rows, {FileBytes / 1e6:F0} MB: Goodfit {GoodfitSeconds:F2} s "
        + $"(peak memory {PeakBytes / 1e6:F0} MB), pandas {PandasSeconds:F2} s");
}
