using System.Globalization;

namespace Goodfit.Benchmarks;

/// <summary>Whole commands of the installed tool, named by the variable GOODFIT, with start-up and reading included.</summary>
internal static class CommandTable
{
    public static void Print()
    {
        var folder = Directory.CreateTempSubdirectory("goodfit-benchmark");
        try
        {
            string hundred = Write("hundred.csv", "x", Examples.Women("BMI").Select(Text.Exact));
            string twoPeaks = Write("two-peaks.csv", "x", Draws("0.5*normal(10,1)+0.5*normal(18,1)", 100));
            string million = Write("million.csv", "x", Draws("gamma(9,2)", 1_000_000));
            int[] tenths = [.. Distribution.Parse("gamma(9,2)").Sample(1_000_000).Select(value => (int)Math.Round(10 * value))];
            string rounded = Write("rounded.csv", "x", tenths.Select(value => $"{value / 10.0}"));
            string binned = Write("binned.csv", "from,to", tenths.Select(value => $"{value / 10},{value / 10 + 1}"));
            string groups = Write(
                "groups.csv", "group,x", Draws("normal(0,1)", 50_000).Select((value, row) => $"g{row / 50},{value}"));

            Markdown.Heading("Command", "Data", "Time", "Peak memory");
            Row("women's BMI, 100 values", 7, hundred, "test");
            Row("women's BMI, 100 values", 3, hundred, "compare");
            Row("women's BMI, 100 values", 3, hundred, "test -f sgn");
            Row("women's BMI, 100 values", 3, hundred, "fit -f sgn");
            Row("100 values in two peaks, which no family fits", 3, twoPeaks, "compare");
            Row("BMI of 100 women and 102 men", 3, Examples.Athletes, "test -c BMI --by sex -f sgn");
            Row("1,000 groups of 50 values", 3, groups, "test --by group");
            Row("a million gamma values", 3, million, "test");
            Row("a million gamma values", 1, million, "compare");
            Row("the same, rounded to 0.1", 3, rounded, "test");
            Row("the same, rounded to 0.1", 3, rounded, "test --resolution 0.1");
            Row("the same, in bins of 1", 3, binned, "test --lower from --upper to");
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        string Write(string name, string header, IEnumerable<string> lines)
        {
            string path = Path.Combine(folder.FullName, name);
            File.WriteAllLines(path, lines.Prepend(header));
            return path;
        }

        void Row(string data, int runs, string file, string command)
        {
            string tool = Environment.GetEnvironmentVariable("GOODFIT") ?? "goodfit";
            string figures = Path.Combine(folder.FullName, "time.txt");
            var (seconds, kilobytes) = Enumerable.Range(0, runs).Select(_ =>
            {
                Subprocess.Run("/usr/bin/time", ["-f", "%e %M", "-o", figures, tool, .. command.Split(' '), file]);
                double[] fields =
                    [.. File.ReadAllText(figures).Split(' ').Select(field => double.Parse(field, CultureInfo.InvariantCulture))];
                return (fields[0], fields[1]);
            }).Order().ElementAt(runs / 2);
            Markdown.Row($"`{command}`", data, $"{seconds} s", $"{kilobytes / 1024:F0} MB");
        }
    }

    private static IEnumerable<string> Draws(string law, int count) => Distribution.Parse(law).Sample(count).Select(Text.Exact);
}
