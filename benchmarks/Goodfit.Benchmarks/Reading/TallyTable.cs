using System.Text;
using Goodfit.Toolkit;

namespace Goodfit.Benchmarks.Reading;

/// <summary>What a frequency table costs, from its bytes to its text, at a hundred units and at a hundred million.</summary>
internal static class TallyTable
{
    private const int Million = 1_000_000;
    private const double SecondsOfEach = 0.5;

    private static readonly int[] Counts = [54, 33, 11, 2];
    private static readonly string[] Values = ["0", "1", "2", "3"], Bins = ["0,1", "1,2", "2,4", "4,"];

    public static void Print()
    {
        var poisson = Request.Fit(Family.Poisson);
        Markdown.Heading("Four rows", "100 units", "100,000,000 units", "allocated by the larger");
        Row("`fit -f poisson --replicates 0`", poisson.With("replicates", "0"), "x", Values);
        Row("`test -f poisson --replicates 999`", Request.Test(Family.Poisson).With("replicates", "999"), "x", Values);
        Row("`fit -f normal --replicates 0`", Request.Fit(Family.Normal).With("replicates", "0"), "x", Values);
        var binned = Request.Fit(Family.Weibull).With("lower", "from").With("upper", "to").With("replicates", "0");
        Row("bins, `fit -f weibull --replicates 0`", binned, "from,to", Bins);
    }

    private static void Row(string name, Request request, string headings, string[] rows)
    {
        request = request.With("count", "count").With("threads", "1");
        byte[] TableOf(int factor) => Encoding.UTF8.GetBytes(
            $"{headings},count\n" + string.Concat(rows.Zip(Counts, (row, count) => $"{row},{count * factor}\n")));

        var (few, many) = (Measure(request, TableOf(1)), Measure(request, TableOf(Million)));
        Markdown.Row(name, Markdown.Time(few.Seconds), Markdown.Time(many.Seconds), $"{many.Bytes / 1e6:F2} MB");
    }

    // The processor time and the bytes of one run, once the code is compiled.
    private static (double Seconds, long Bytes) Measure(Request request, byte[] table)
    {
        void Run() => new Runner().Run(request, Source.FromStream(new MemoryStream(table))).ToText();

        (double, long) Round()
        {
            var start = Environment.CpuUsage.TotalTime;
            long allocated = GC.GetTotalAllocatedBytes();
            int runs = 0;
            for (; (Environment.CpuUsage.TotalTime - start).TotalSeconds < SecondsOfEach; runs++)
                Run();
            double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
            return (seconds / runs, (GC.GetTotalAllocatedBytes() - allocated) / runs);
        }

        return Enumerable.Range(0, 4).Select(_ => Round()).Min();
    }
}
